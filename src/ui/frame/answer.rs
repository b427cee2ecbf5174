//! The answer as a sentence, with the theorem that gives it.

use yew::prelude::*;

use crate::orbits::{Count, Radicand};
use crate::text::write::{counted, grouped};
use crate::ui::platform::jobs::Job;
use crate::ui::widgets::*;

pub fn answer(radicand: &Radicand, job: &Job<Count>, is_secret: bool) -> Html {
    let count = job.answer().copied().filter(|_| !is_secret);
    // A long n would not leave the sentence its line; the field above shows it.
    let n = if radicand.n() < 10_000 { grouped(radicand.n()) } else { "n".to_owned() };
    let sentence =
        count.map(|count| format!("n = {} has {}.", grouped(count.n()), counted(count.orbits(), "orbit")));
    html! {
        <section class="answer" aria-label="The answer">
            <p class="sentence">
                { prose(format!("The numbers $(a + √(−{n})) // c$, with $c$ dividing $a^2 + {n}$, fall into ")) }
                <strong>
                    if let Some(count) = count {
                        { figure("orbit-count", count.orbits()) }
                        { text(" orbits") }
                    } else if is_secret {
                        { text("how many orbits?") }
                    }
                </strong>
            </p>
            <p class="note moves">
                <span class="wide">{ text("An orbit is all that one number can reach ") }</span>
                { prose("under $x(z) = −1 // z$ and $y(z) = 1 − 1 // z$") }
                <span class="wide">{ text(", which make up the modular group.") }</span>
            </p>
            <div class="theorem">
                if let Some(count) = count {
                    { theorem(count, radicand) }
                } else {
                    { job_notice("Counting the orbits", &[job.status]) }
                }
            </div>
            { spoken(sentence) }
        </section>
    }
}

/// In words, as no symbol has been explained yet.
fn theorem(count: Count, radicand: &Radicand) -> Html {
    let (name, aside) = match radicand.n() {
        _ if !radicand.factors().is_square_free() => ("General formula", ", as $n$ is not square-free"),
        1 | 3 => ("Theorem 1", ", a special case"),
        _ => ("Theorem 1", " of the paper"),
    };
    let fixed_by_x = if count.fixed_by_x().is_some() { " + 1" } else { "" };
    let (open, close) = if count.fixed_by_y().is_some() { ("(", " + 2)") } else { ("", "") };
    html! {
        <p>
            <span class="caption">{ text(name) }<span class="wide">{ prose(aside) }</span></span>
            <span>
                { prose(format!("{} of $n${fixed_by_x} + ⅔ of {open}", counted(count.d(), "divisor"))) }
                { figure("a-plus-count", count.a_plus()) }
                { text(format!(" {}{close}", if count.a_plus() == 1 { "signature" } else { "signatures" })) }
            </span>
        </p>
    }
}
