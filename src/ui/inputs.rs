//! Ties text fields to the state: what is typed becomes an action, or a message at the field.

use yew::prelude::*;

use crate::orbits::Signature;
use crate::orbits::limits::MAX_LISTED_N;
use crate::text::read::interpret_element;
use crate::text::read::quantity::Quantity;
use crate::text::write;
use crate::ui::state::lookup::{Lookup, orbit_number};
use crate::ui::state::{Action, Dispatch, Input, Offer, Problem, Remark, count, read_number};
use crate::ui::widgets::{Binding, refusal_notice, remark_notice};

type Reader = Callback<Vec<String>, Result<Vec<Action>, Problem>>;

/// Binds fields to actions, and shows why one was refused.
#[derive(Clone, PartialEq)]
pub struct Inputs {
    pub problems: Vec<Problem>,
    pub remark: Option<Remark>,
    pub dispatch: Dispatch,
}

impl Inputs {
    pub fn on_show_answer(&self) -> Callback<MouseEvent> {
        self.dispatch.on(count::Action::HideAnswer(false))
    }

    pub fn problem_at(&self, input: Input) -> Option<&Problem> {
        self.problems.iter().find(|problem| problem.input == input)
    }

    /// Whether any of these fields shows refused text, and not the value that results come from.
    pub fn refuses(&self, inputs: &[Input]) -> bool {
        inputs.iter().any(|&input| self.problem_at(input).is_some())
    }

    /// The id of the message that refuses `input`, if there is one.
    pub fn refusal(&self, input: Input) -> Option<String> {
        self.problem_at(input).map(|_| format!("problem-{input:?}"))
    }

    /// For a field of any number of boxes. `read` gives the actions that their texts ask for.
    pub fn bind_boxes(
        &self,
        input: Input,
        read: impl Fn(&[String]) -> Result<Vec<Action>, Problem> + 'static,
    ) -> Binding {
        self.bind_reader(
            input,
            Callback::from(move |typed: Vec<String>| read(&typed)),
        )
    }

    /// Not generic, so that the download holds it once.
    fn bind_reader(&self, input: Input, read: Reader) -> Binding {
        let dispatch = self.dispatch.clone();
        let on_submit = Callback::from(move |typed: Vec<String>| {
            let reading = read.emit(typed);
            let is_accepted = reading.is_ok();
            for action in reading.unwrap_or_else(|problem| vec![Action::Refuse(problem)]) {
                dispatch.send(action);
            }
            is_accepted
        });
        Binding {
            on_submit,
            on_withdraw: self.dispatch.on(Action::Withdraw(input)),
            refusal: self.refusal(input),
        }
    }

    pub fn bind(
        &self,
        input: Input,
        read: impl Fn(&str) -> Result<Action, Problem> + 'static,
    ) -> Binding {
        self.bind_boxes(input, move |typed| Ok(vec![read(&typed[0])?]))
    }

    pub fn number<A: Into<Action> + 'static>(
        &self,
        input: Input,
        quantity: Quantity,
        act: fn(u64) -> A,
    ) -> Binding {
        self.bind(input, move |typed| {
            read_number(typed, input, quantity, |value| act(value).into())
        })
    }

    /// An element of another n is offered only where `may_change_n`.
    pub fn element(
        &self,
        input: Input,
        n: u64,
        may_change_n: bool,
        act: fn(Signature) -> Action,
    ) -> Binding {
        let offer = move |element: Signature| {
            (may_change_n || element.n() == n)
                .then(|| Offer::to_use(&write::element(element), act(element)))
        };
        self.bind_boxes(input, move |typed| {
            let reading = interpret_element(&typed[0], n)
                .map_err(|refusal| Problem::offering(input, refusal, offer))?;
            let taken = act(reading.element);
            let remark = Remark::of_reading(input, reading, offer).map(Action::Remark);
            Ok([taken].into_iter().chain(remark).collect())
        })
    }

    /// `by_element`, except that plain digits are the number of an orbit. `total` is how many
    /// orbits have a number, once that is known.
    pub fn or_orbit_number(
        &self,
        input: Input,
        by_element: Binding,
        total: Option<u64>,
    ) -> Binding {
        let quantity = orbit_number(total.unwrap_or(MAX_LISTED_N));
        let by_number = self.bind(input, move |typed| {
            read_number(typed, input, quantity, |number| {
                Action::LookUp(Lookup { input, number })
            })
        });
        by_number.when(|typed| typed.parse::<u128>().is_ok(), by_element)
    }

    /// The message about the input at `input`, if there is one.
    pub fn notice(&self, input: Input) -> Html {
        self.notice_sending_to(input, &self.dispatch.with(|action: Action| action))
    }

    /// The same, but an offer that the reader takes goes to `on_offer`.
    pub fn notice_sending_to(&self, input: Input, on_offer: &Callback<Action>) -> Html {
        let button = |Offer { label, action }| {
            let dispatch = self.dispatch.clone();
            let take = move |_| {
                dispatch.send(Action::Withdraw(input));
                Action::clone(&action)
            };
            (label, on_offer.reform(take))
        };
        let buttons = |offers: &[Offer]| offers.iter().cloned().map(button).collect();
        match (self.problem_at(input), &self.remark) {
            (Some(problem), _) => refusal_notice(
                self.refusal(input),
                &problem.message,
                buttons(&problem.offers),
            ),
            (_, Some(remark)) if remark.input == input => {
                remark_notice(&remark.message, buttons(remark.offer.as_slice()))
            }
            _ => Html::default(),
        }
    }
}
