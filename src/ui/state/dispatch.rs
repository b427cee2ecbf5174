//! How controls and fields reach the reducer.

use yew::prelude::*;

use super::{Action, Input, Links, Problem, State, View};
use crate::orbits::Signature;
use crate::text::read::interpret_element;
use crate::text::read::quantity::Quantity;
use crate::text::write;
use crate::ui::widgets::{Binding, input_notice, text};

#[derive(Clone, PartialEq)]
pub struct Dispatch(pub UseReducerDispatcher<State>);

impl Dispatch {
    pub fn send(&self, action: impl Into<Action>) {
        self.0.dispatch(action.into());
    }

    /// A callback that sends `action`.
    pub fn on<Event>(&self, action: impl Into<Action>) -> Callback<Event> {
        let dispatch = self.clone();
        let action = action.into();
        Callback::from(move |_| dispatch.send(action.clone()))
    }

    /// A callback that shows its message at `input`.
    pub fn refusing(&self, input: Input) -> Callback<String> {
        self.with(move |message| Action::Report(Problem::new(input, message)))
    }

    /// A callback that sends the action for its value.
    pub fn with<T: 'static, A: Into<Action>>(
        &self,
        action: impl Fn(T) -> A + 'static,
    ) -> Callback<T> {
        let dispatch = self.clone();
        Callback::from(move |value| dispatch.send(action(value)))
    }
}

/// Binds fields to actions, and shows why one was refused.
#[derive(Clone, PartialEq)]
pub struct Inputs {
    pub problem: Option<Problem>,
    pub dispatch: Dispatch,
}

impl Inputs {
    pub fn is_refused(&self, input: Input) -> bool {
        self.problem
            .as_ref()
            .is_some_and(|problem| problem.input == input && problem.is_refusal)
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
            (may_change_n || element.n() == n).then(|| (write::element(element), act(element)))
        };
        let inputs = self.clone();
        let on_submit = Callback::from(move |typed: String| match interpret_element(&typed, n) {
            Ok(reading) => {
                inputs.dispatch.send(act(reading.element));
                if let Some(remark) = Problem::of_reading(input, reading, offer) {
                    inputs.dispatch.send(Action::Report(remark));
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
        let Some(problem) = self
            .problem
            .as_ref()
            .filter(|problem| problem.input == input)
        else {
            return Html::default();
        };
        let offer =
            |(label, action): (String, Action)| (label, on_offer.reform(move |_| action.clone()));
        input_notice(
            &problem.message,
            problem.is_refusal,
            problem.offers.iter().cloned().map(offer).collect(),
        )
    }
}

impl Links {
    /// The links on the card of the orbit of `element`, when the card is in the view `here`.
    pub fn ways_onward(&self, here: View, element: Signature) -> Html {
        let ways = self.onward_from(here, element).into_iter();
        let way = |(view, href): (View, String)| {
            let name = format!("In {}", view.label());
            html! { <a {href} aria-label={name}>{ text(view.label()) }</a> }
        };
        ways.map(way).collect()
    }
}

pub(super) fn read_number(
    typed: &str,
    input: Input,
    quantity: Quantity,
    act: impl Fn(u64) -> Action,
) -> Result<Action, Problem> {
    let offer = |value: u64| Some((write::grouped(value), act(value)));
    quantity
        .read(typed)
        .map(&act)
        .map_err(|refusal| Problem::offering(input, refusal, offer))
}
