//! The whole sum from divisors alone, set against the count.

use yew::prelude::*;

use crate::orbits::limits::MAX_SUMMED_N;
use crate::orbits::{Count, Radicand};
use crate::text::write::round_limit;
use crate::ui::figures::theorem::naming::count_name;
use crate::ui::platform::jobs::Job;
use crate::ui::state::Dispatch;
use crate::ui::state::count::{Action, WholeSum};
use crate::ui::widgets::*;

pub fn check(
    radicand: &Radicand,
    count: Option<Count>,
    sum: &Job<u64>,
    whole_sum: WholeSum,
    dispatch: &Dispatch,
) -> Html {
    let check = match (whole_sum, sum.answer()) {
        (WholeSum::PastLimit, _) => note(format!(
            "The whole sum is checked from divisors for $n$ up to `{}`.",
            round_limit(MAX_SUMMED_N)
        )),
        (WholeSum::Offered, _) => offer(dispatch.on(Action::AskForSum)),
        (WholeSum::Runs, Some(&sum)) => comparison(radicand, count, sum),
        (WholeSum::Runs, None) => job_notice("Adding up the whole sum", &[sum.status]),
    };
    html! { <div class="cross-check">{ check }</div> }
}

fn offer(on_ask: Callback<MouseEvent>) -> Html {
    html! {
        <p class="note">
            { button("Compute the whole sum", on_ask).class("inline") }
            { text(" It takes some seconds.") }
        </p>
    }
}

fn comparison(radicand: &Radicand, count: Option<Count>, sum: u64) -> Html {
    let name = count_name(radicand.factors().is_square_free());
    let verdict = match count.map(|count| count.a_plus() == sum) {
        Some(true) => format!(", which agrees with {name}."),
        Some(false) => format!(", which **disagrees** with {name}, so this program is at fault."),
        None => ".".to_owned(),
    };
    html! {
        <p class="note">
            { text("Check: from divisors alone the whole sum is ") }
            { figure("sum-total", sum) }
            { prose(verdict) }
        </p>
    }
}
