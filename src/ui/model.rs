//! What every view is drawn from: the state, and what follows from n alone.

use std::rc::Rc;

use yew::prelude::*;

use super::address::{Address, use_history};
use super::browser::fragment;
use super::jobs::{Job, use_job};
use super::state::{Action, Problem, Spot, State};
use crate::orbits::limits::{MAX_AUTO_SUMMED_N, MAX_LISTED_N, MAX_SUMMED_N};
use crate::orbits::{Count, Radicand, ZeroPair};
use crate::worker::queries::{CountOf, SumOf, WarmUp};

#[derive(Clone, PartialEq)]
pub struct Model {
    pub state: UseReducerHandle<State>,
    pub radicand: Rc<Radicand>,
    pub zero_pairs: Rc<Vec<ZeroPair>>,
    pub count: Job<Count>,
    pub sum: Job<u64>,
}

#[derive(PartialEq, Properties)]
pub struct ModelProps {
    pub model: Model,
}

#[hook]
pub fn use_model() -> Model {
    let state = use_reducer(|| State::opened_at(fragment()));
    use_history(&state);
    let n = state.address.n;
    let radicand = use_memo(n, |&n| Radicand::new(n).expect("an address holds a valid n"));
    let zero_pairs = use_memo(n, |_| radicand.zero_pairs());
    let count = use_job(Some(CountOf { n }));
    let sum_limit = if state.wants_sum { MAX_SUMMED_N } else { MAX_AUTO_SUMMED_N };
    let sum = use_job((n <= sum_limit).then_some(SumOf { n }));
    let is_warm = use_mut_ref(|| false);
    let is_idle = count.answer().is_some() && sum.answer().is_some();
    let warm_up = use_job((is_idle && !*is_warm.borrow()).then_some(WarmUp));
    *is_warm.borrow_mut() |= warm_up.answer().is_some();
    Model { state, radicand, zero_pairs, count, sum }
}

impl Model {
    pub fn address(&self) -> &Address {
        &self.state.address
    }

    pub fn n(&self) -> u64 {
        self.address().n
    }

    /// n, if its y-orbits can be listed.
    pub fn listed_n(&self) -> Option<u64> {
        Some(self.n()).filter(|&n| n <= MAX_LISTED_N)
    }

    pub fn count(&self) -> Option<Count> {
        self.count.answer().copied()
    }

    pub fn problem_at(&self, spot: Spot) -> Option<&Problem> {
        self.state.problem.as_ref().filter(|problem| problem.spot == spot)
    }

    pub fn dispatch(&self, action: impl Into<Action>) {
        self.state.dispatch(action.into());
    }

    /// A callback that dispatches `action`.
    pub fn on<Event>(&self, action: impl Into<Action>) -> Callback<Event> {
        let (dispatcher, action) = (self.state.dispatcher(), action.into());
        Callback::from(move |_| dispatcher.dispatch(action.clone()))
    }
}
