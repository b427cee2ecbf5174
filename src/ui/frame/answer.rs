//! The sentence that a view opens with, and one quieter line.

use yew::prelude::*;

use crate::teaching::theorem::statement::n_in_formulas;
use crate::text::write::{counted, grouped};
use crate::ui::figures::assumption::assumption;
use crate::ui::figures::theorem::count_line::count_line;
use crate::ui::platform::jobs::Status;
use crate::ui::state::Content;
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
/// `way_to_answer` is given where the view has no button of its own to show a hidden answer.
pub fn answer(
    n: u128,
    found: Option<(Option<Total>, Status)>,
    content: &Content,
    way_to_answer: Option<Html>,
) -> Html {
    let (total, status) = found.unwrap_or((None, Status::Quiet));
    let spoken_answer =
        total.map(|total| format!("n = {} has {}.", grouped(n as i128), orbits_in_words(total)));
    let (before, after) = around_the_count(&n_in_formulas(n), content);
    html! {
        <section class="answer" aria-label="The answer">
            <h2 class="sentence">
                { before }
                <strong data-part="count">
                    if let Some(total) = total {
                        { figure("orbit-count", total.orbits) }
                        { prose(" [orbits](orbit)") }
                        { assumption(total.is_conditional) }
                    } else if found.is_none() {
                        { prose("how many [orbits](orbit)?") }
                    } else {
                        { prose("… [orbits](orbit)") }
                    }
                </strong>
                { prose(after) }
            </h2>
            if total.is_none() {
                { job_notice("Counting the orbits", &[status]) }
            }
            if let Some(way) = way_to_answer {
                { way }
            } else {
                <p class="note second-line">{ second_line(total, content) }</p>
            }
            { spoken(spoken_answer) }
        </section>
    }
}

/// What stands before "8 orbits", and after it.
fn around_the_count(n: &str, content: &Content) -> (Html, &'static str) {
    let number = format!("$(a + √(−{n})) // c$");
    match content {
        Content::Picture(_) => (
            prose(format!(
                "Each point is a [number](numbers) {number}, in one of "
            )),
            "",
        ),
        Content::Walk(_) => (
            prose("Every [number](numbers) walks down to the [base](base) of one of "),
            "",
        ),
        Content::Classes => (
            text("The "),
            " are [classes](class) of [quadratic forms](form), and their [mirrors](mirror)",
        ),
        Content::Paper(_) => (
            prose("The paper’s argument, worked for this $n$, leads to "),
            "",
        ),
        _ => {
            let numbers = format!("{number}, with $c$ dividing $a^2 + {n}$,");
            let opening = html! {
                <>
                    { prose("The [numbers](numbers) ") }
                    { part("numbers", prose(numbers)) }
                    { text(" fall into ") }
                </>
            };
            (opening, "")
        }
    }
}

/// Count writes out a formula of its own.
fn second_line(total: Option<Total>, content: &Content) -> Html {
    match (content, total) {
        (Content::Count(_) | Content::Hidden, _) | (Content::Practice(_), None) => prose(ORBIT),
        (_, None) => Html::default(),
        (Content::Picture(_), Some(total)) => html! {
            <>
                { prose("The shaded region holds [$A^+$](a-plus), of size ") }
                { figure("a-plus-count", total.a_plus) }
                { prose(below_the_line(total)) }
            </>
        },
        (_, Some(total)) => count_line(total),
    }
}

/// In the words of Count's line of bases.
fn below_the_line(total: Total) -> String {
    let y_orbits = total.a_plus.div_ceil(3);
    let pairs = total.orbits - 2 * y_orbits;
    let plural = if y_orbits == 1 { "" } else { "s" };
    format!(
        ". Below the real line are {} [mirror{plural}](mirror), and {} of the {} [pairs](pair)",
        grouped(y_orbits),
        grouped(pairs / 2),
        grouped(pairs)
    )
}
