//! The end of the sum, and its comparison with Theorem 1.

use yew::prelude::*;

use crate::orbits::last_term;
use crate::orbits::limits::{MAX_AUTO_SUMMED_N, MAX_SUMMED_N};
use crate::text::write::{counted, grouped};
use crate::ui::frame::count_formula;
use crate::ui::model::Model;
use crate::ui::state::Action;
use crate::ui::widgets::{button, figure, job_notice, para, past_limit, prose};

/// The last step: the total put into the formula. Only a sum from divisors is said to check anything.
pub fn closing(model: &Model, running_total: u64) -> Html {
    let Some(count) = model.count() else { return Html::default() };
    let summed = model.sum.answer().copied();
    let total = summed.unwrap_or(running_total);
    let formula = count_formula(count, &grouped(count.d()), &grouped(total));
    let orbits = grouped(count.orbits());
    let text = match summed {
        _ if total != count.a_plus() => {
            format!("${formula}$ is not {orbits}: the theorems disagree, so this program is at fault.")
        }
        Some(_) => format!("${formula} =$**{orbits} orbits**, which agrees with Theorem 1."),
        None => format!("${formula} =$**{orbits} orbits**, with the total read from the list of $y$-orbits."),
    };
    para("closing", &text)
}

pub fn whole_sum(model: &Model) -> Html {
    let n = model.n();
    if n > MAX_SUMMED_N {
        return past_limit("The whole sum is checked from divisors", MAX_SUMMED_N);
    }
    if n > MAX_AUTO_SUMMED_N && !model.state.wants_sum {
        let note = format!("All {} from their divisors take a few seconds.", counted(last_term(n), "term"));
        return html! {
            <div class="row note">
                <span>{ note }</span>
                { button("", "Compute the whole sum", model.on(Action::AskForSum)) }
            </div>
        };
    }
    let Some(&sum) = model.sum.answer() else {
        return job_notice("Adding up the whole sum", &[model.sum.status]);
    };
    let verdict = match model.count().map(|count| count.a_plus() == sum) {
        Some(true) => ", which agrees with Theorem 1.",
        Some(false) => ", which **disagrees** with Theorem 1.",
        None => ".",
    };
    html! {
        <p class="note">{ "The whole sum, from divisors: " }{ figure("sum-total", sum) }{ prose(verdict) }</p>
    }
}
