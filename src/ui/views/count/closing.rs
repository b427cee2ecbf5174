//! The end of the sum, and its comparison with Theorem 1.

use yew::prelude::*;

use crate::orbits::limits::{MAX_AUTO_SUMMED_N, MAX_SUMMED_N};
use crate::orbits::{Count, last_term};
use crate::text::formula;
use crate::text::write::{counted, grouped};
use crate::ui::platform::jobs::Job;
use crate::ui::state::Dispatch;
use crate::ui::state::count::Action;
use crate::ui::widgets::*;

/// The last step: the total put into the formula. Only a sum from divisors is said to check anything.
pub fn closing(count: Option<Count>, summed: Option<u64>, running_total: u64) -> Html {
    let Some(count) = count else { return Html::default() };
    let total = summed.unwrap_or(running_total);
    let formula = formula::count(count, &grouped(count.d()), &grouped(total));
    let orbits = grouped(count.orbits());
    let text = match summed {
        _ if total != count.a_plus() => {
            format!("${formula}$ is not {orbits}: the theorems disagree, so this program is at fault.")
        }
        Some(_) => format!("${formula} =$**{orbits} orbits**, which agrees with Theorem 1."),
        None => format!("${formula} =$**{orbits} orbits**, with the total read from the list of $y$-orbits."),
    };
    html! { <p class="closing">{ prose(text) }</p> }
}

pub fn whole_sum(n: u64, count: Option<Count>, sum: &Job<u64>, is_wanted: bool, dispatch: &Dispatch) -> Html {
    if n > MAX_SUMMED_N {
        return past_limit("The whole sum is checked from divisors", MAX_SUMMED_N);
    }
    if n > MAX_AUTO_SUMMED_N && !is_wanted {
        let note = format!("All {} from their divisors take a few seconds.", counted(last_term(n), "term"));
        return html! {
            <div class="row note">
                { text(note) }
                { button("Compute the whole sum", dispatch.on(Action::AskForSum)) }
            </div>
        };
    }
    let Some(&sum) = sum.answer() else {
        return job_notice("Adding up the whole sum", &[sum.status]);
    };
    let verdict = match count.map(|count| count.a_plus() == sum) {
        Some(true) => ", which agrees with Theorem 1.",
        Some(false) => ", which **disagrees** with Theorem 1.",
        None => ".",
    };
    html! {
        <p class="note">
            { text("The whole sum, from divisors: ") }
            { figure("sum-total", sum) }
            { prose(verdict) }
        </p>
    }
}
