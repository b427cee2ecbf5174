//! Some n that are worth a look.

use yew::prelude::*;

use crate::orbits::Radicand;
use crate::orbits::limits::MAX_N;
use crate::text::write::{grouped, round_limit};
use crate::ui::state::{Action, Dispatch, Input, Problem, Subject};
use crate::ui::widgets::*;

const EXAMPLES: [(u128, &str); 7] = [
    (11, "the paper’s example"),
    (26, "a good second try"),
    (3, "a fixed point"),
    (12, "a square factor"),
    (58, "no y-orbits"),
    (71, "many orbits"),
    (1_000_003, "a long sum"),
];

pub fn examples(subject: &Subject, dispatch: &Dispatch) -> Html {
    let previous = neighbour(subject, dispatch, Radicand::previous_square_free);
    let next = neighbour(subject, dispatch, Radicand::next_square_free);
    html! {
        <>
            { for EXAMPLES.map(|(n, why)| example(n, why, n == subject.n(), dispatch)) }
            { button("Previous square-free n", previous) }
            { button("Next square-free n", next) }
        </>
    }
}

fn example(n: u128, why: &str, is_current: bool, dispatch: &Dispatch) -> Html {
    html! {
        <button
            type="button"
            class="closes"
            aria-current={is_current.then_some("true")}
            onclick={dispatch.on(Action::SetN(n))}
        >
            <b>{ symbols(grouped(n as i128)) }</b>
            { text(format!(" {why}")) }
        </button>
    }
}

/// The search waits for the click, as it factors numbers.
fn neighbour(
    subject: &Subject,
    dispatch: &Dispatch,
    find: fn(&Radicand) -> Option<u64>,
) -> Option<Callback<MouseEvent>> {
    let radicand = subject.radicand()?;
    Some(dispatch.with(move |_| match find(&radicand) {
        Some(n) => Action::SetN(n.into()),
        None => {
            let limit = round_limit(MAX_N);
            let message = format!("There is no such square-free n from 1 to {limit}.");
            Action::Report(Problem::new(Input::Address, message))
        }
    }))
}
