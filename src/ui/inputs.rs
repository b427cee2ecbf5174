//! Ties text fields to the state: what is typed becomes an action, or a message at the field.

use yew::prelude::*;

use crate::orbits::Signature;
use crate::text::read::interpret_element;
use crate::text::read::quantity::Quantity;
use crate::text::write;
use crate::ui::state::{Action, Dispatch, Input, Offer, Problem, Remark, read_number};
use crate::ui::widgets::{Binding, refusal_notice, remark_notice};

/// Binds fields to actions, and shows why one was refused.
#[derive(Clone, PartialEq)]
pub struct Inputs {
    pub problem: Option<Problem>,
    pub remark: Option<Remark>,
    pub dispatch: Dispatch,
}

impl Inputs {
    pub fn is_refused(&self, input: Input) -> bool {
        self.problem
            .as_ref()
            .is_some_and(|problem| problem.input == input)
    }

    /// Sends the action or the refusal, and returns whether the input was accepted.
    pub fn settle(&self, reading: Result<Action, Problem>) -> bool {
        let is_accepted = reading.is_ok();
        self.dispatch.send(reading.unwrap_or_else(Action::Report));
        is_accepted
    }

    pub fn bind(
        &self,
        input: Input,
        read: impl Fn(&str) -> Result<Action, Problem> + 'static,
    ) -> Binding {
        let inputs = self.clone();
        let on_submit = Callback::from(move |typed: String| inputs.settle(read(&typed)));
        Binding {
            on_submit,
            is_refused: self.is_refused(input),
        }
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

    /// A number that goes to `on_value`, and not into the state.
    pub fn local_number(
        &self,
        input: Input,
        quantity: Quantity,
        on_value: Callback<u64>,
    ) -> Binding {
        self.bind(input, move |typed| {
            on_value.emit(
                quantity
                    .read(typed)
                    .map_err(|refusal| Problem::new(input, refusal.message))?,
            );
            Ok(Action::Accept)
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
        let inputs = self.clone();
        let on_submit = Callback::from(move |typed: String| match interpret_element(&typed, n) {
            Ok(reading) => {
                inputs.dispatch.send(act(reading.element));
                if let Some(remark) = Remark::of_reading(input, reading, offer) {
                    inputs.dispatch.send(Action::Remark(remark));
                }
                true
            }
            Err(refusal) => inputs.settle(Err(Problem::offering(input, refusal, offer))),
        });
        Binding {
            on_submit,
            is_refused: self.is_refused(input),
        }
    }

    /// `by_element`, except that plain digits are the number of an orbit and go to `on_number`.
    /// `total` is how many orbits have a number, if any do.
    pub fn or_orbit_number(
        &self,
        input: Input,
        by_element: Binding,
        total: Option<u64>,
        on_number: Callback<u64>,
    ) -> Binding {
        let Some(total) = total else {
            return by_element;
        };
        let quantity = Quantity::counting("an orbit’s number", total);
        let by_number = self.local_number(input, quantity, on_number);
        let is_refused = by_element.is_refused;
        let on_submit = Callback::from(move |typed: String| {
            let is_number = typed.trim().parse::<u128>().is_ok();
            let binding = if is_number { &by_number } else { &by_element };
            binding.on_submit.emit(typed)
        });
        Binding {
            on_submit,
            is_refused,
        }
    }

    /// The message about the input at `input`, if there is one.
    pub fn notice(&self, input: Input) -> Html {
        self.notice_sending_to(input, &self.dispatch.with(|action: Action| action))
    }

    /// The same, but an offer that the reader takes goes to `on_offer`.
    pub fn notice_sending_to(&self, input: Input, on_offer: &Callback<Action>) -> Html {
        let buttons = |offers: &[Offer]| {
            let button =
                |Offer { label, action }| (label, on_offer.reform(move |_| Action::clone(&action)));
            offers.iter().cloned().map(button).collect()
        };
        match (&self.problem, &self.remark) {
            (Some(problem), _) if problem.input == input => {
                refusal_notice(&problem.message, buttons(&problem.offers))
            }
            (_, Some(remark)) if remark.input == input => {
                remark_notice(&remark.message, buttons(remark.offer.as_slice()))
            }
            _ => Html::default(),
        }
    }
}
