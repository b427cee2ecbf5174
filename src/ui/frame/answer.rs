//! The answer as a sentence, with the theorem that gives it.

use yew::prelude::*;

use crate::teaching::theorem::statement::{around_a_plus, count_name, n_in_formulas};
use crate::text::write::{counted, grouped};
use crate::ui::figures::assumption::assumption;
use crate::ui::platform::jobs::Status;
use crate::ui::widgets::*;
use crate::worker::queries::Total;

const ORBIT: &str = "An orbit is all that one number reaches by [$x(z) = −1 // z$](x) and \
    [$y(z) = 1 − 1 // z$](y)";

/// "8 orbits", with what it assumes, for places that hold only words.
pub fn orbits_in_words(total: Total) -> String {
    counted(total.orbits, "orbit")
        + if total.is_conditional {
            " under GRH"
        } else {
            ""
        }
}

/// `found` is the total so far and the status of its job, or `None` while it must not be shown.
/// Count writes out its own theorem, so there the answer is followed by what an orbit is.
pub fn answer(n: u128, found: Option<(Option<Total>, Status)>, is_in_count: bool) -> Html {
    let (total, status) = found.unwrap_or((None, Status::Quiet));
    let spoken_answer =
        total.map(|total| format!("n = {} has {}.", grouped(n as i128), orbits_in_words(total)));
    let name = n_in_formulas(n);
    html! {
        <section class="answer" aria-label="The answer">
            <h2 class="sentence">
                { prose("The [numbers](numbers) ") }
                { part("numbers", prose(format!("$(a + √(−{name})) // c$, with $c$ dividing $a^2 + {name}$,"))) }
                { text(" fall into ") }
                <strong data-part="count">
                    if let Some(total) = total {
                        { figure("orbit-count", total.orbits) }
                        { prose(" [orbits](orbit)") }
                        { assumption(total.is_conditional) }
                    } else if found.is_none() {
                        { prose("how many [orbits](orbit)?") }
                    }
                </strong>
            </h2>
            if total.is_none() {
                { job_notice("Counting the orbits", &[status]) }
            }
            <p
                class="note"
            >
                if is_in_count {
                    { prose(ORBIT) }
                } else if let Some(total) = total {
                    { theorem(total) }
                }
            </p>
            { spoken(spoken_answer) }
        </section>
    }
}

fn theorem(total: Total) -> Html {
    let (before, after) = around_a_plus(total.n, &grouped(total.d));
    html! {
        <>
            { prose(format!("By {}: ", count_name(total.is_square_free))) }
            <span dir="ltr">
                { symbols(before) }
                { figure("a-plus-count", total.a_plus) }
                { symbols(format!("{after} = {}", grouped(total.orbits))) }
            </span>
        </>
    }
}
