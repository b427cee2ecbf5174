//! How controls reach the reducer.

use yew::prelude::*;

use super::{Action, Input, Problem, State};
use crate::ui::platform::drawing::draw_before_next_event;

#[derive(Clone, PartialEq)]
pub struct Dispatch(pub UseReducerDispatcher<State>);

impl Dispatch {
    pub fn send(&self, action: impl Into<Action>) {
        draw_before_next_event();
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
