//! The answer as a sentence, with the theorem that gives it.

use yew::prelude::*;

use crate::text::write::{counted, grouped};
use crate::ui::figures::assumption::assumption;
use crate::ui::figures::theorem::naming::{count_name, n_in_formulas};
use crate::ui::platform::jobs::Status;
use crate::ui::widgets::*;
use crate::worker::queries::Total;

const ORBIT: &str = "An **orbit** is all that one number can reach by the moves \
     $x(z) = −1 // z$ and $y(z) = 1 − 1 // z$. ";

/// "8 orbits", with what it assumes, for places that hold only words.
pub fn orbits_in_words(total: Total) -> String {
    counted(total.orbits, "orbit")
        + if total.is_conditional {
            " under GRH"
        } else {
            ""
        }
}

/// From here on n is no newcomer's choice, and Count needs the space for controls of its own.
const NEWCOMERS_BELOW: u128 = 10_000;

/// `found` is the total so far and the status of its job, or `None` while it must not be shown.
/// `lesson` is the address of the lesson's start. Count writes out its own theorem, so there the
/// answer is followed by what an orbit is.
pub fn answer(
    n: u128,
    found: Option<(Option<Total>, Status)>,
    lesson: String,
    is_in_count: bool,
) -> Html {
    let (total, status) = found.unwrap_or((None, Status::Quiet));
    let spoken_answer =
        total.map(|total| format!("n = {} has {}.", grouped(n as i128), orbits_in_words(total)));
    let name = n_in_formulas(n);
    let opening = format!(
        "The numbers $(a + √(−{name})) // c$, with $c$ dividing $a^2 + {name}$, fall into "
    );
    html! {
        <section class="answer" aria-label="The answer">
            <h2 class="sentence">
                { prose(opening) }
                <strong>
                    if let Some(total) = total {
                        { figure("orbit-count", total.orbits) }
                        { text(" orbits") }
                        { assumption(total.is_conditional) }
                    } else if found.is_none() {
                        { text("how many orbits?") }
                    }
                </strong>
            </h2>
            <div class="reason">
                if total.is_none() {
                    { job_notice("Counting the orbits", &[status]) }
                }
                if let Some(total) = total.filter(|_| !is_in_count) {
                    { theorem(total) }
                }
            </div>
            <p class={classes!("note", "help", is_in_count.then_some("moves"))}>
                if is_in_count {
                    { prose(ORBIT) }
                    if n < NEWCOMERS_BELOW {
                        { link("New to this? Start here.", lesson) }
                    }
                } else {
                    { link("What is an orbit?", lesson) }
                }
            </p>
            { spoken(spoken_answer) }
        </section>
    }
}

fn theorem(total: Total) -> Html {
    let (before, after) = match (total.x_fixes, total.y_fixes) {
        (true, _) => ("1 + ⅔ · ", ""),
        (_, true) => ("⅔ · (", " + 2)"),
        _ => ("⅔ · ", ""),
    };
    html! {
        <p>
            <span class="note">{ text(format!("By {}: ", count_name(total.is_square_free))) }</span>
            <span dir="ltr">
                { symbols(format!("{} + {before}", grouped(total.d))) }
                { figure("a-plus-count", total.a_plus) }
                { symbols(format!("{after} = {}", grouped(total.orbits))) }
            </span>
            { assumption(total.is_conditional) }
        </p>
    }
}
