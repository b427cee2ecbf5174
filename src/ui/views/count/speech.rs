//! The sum for a screen reader. Play is announced once, and the step again when it stops.

use crate::orbits::{Count, Radicand, last_term};
use crate::teaching::theorem::statement::Statement;
use crate::text::formula;
use crate::text::write::{counted, grouped};
use crate::ui::figures::theorem::summands::written_sum;
use crate::ui::state::count::Player;
use crate::worker::queries::WorkedTerm;

/// More are hard to keep in mind, so the early ones become a subtotal.
const MOST_SPOKEN_SUMMANDS: usize = 6;

pub fn sentence(
    radicand: &Radicand,
    player: Player,
    count: Option<Count>,
    worked: Option<&WorkedTerm>,
) -> Option<String> {
    if player.is_playing() {
        Some("Playing.".to_owned())
    } else if player.is_at_ending {
        Some(ending(radicand, count?, worked?))
    } else {
        Some(step(radicand.n(), worked?))
    }
}

/// The written sum, as far as the term that is `worked`.
pub fn equation(radicand: &Radicand, worked: &WorkedTerm) -> String {
    let sum = written_sum(radicand.n(), worked, MOST_SPOKEN_SUMMANDS);
    let d = grouped(radicand.factors().divisor_count());
    let (before, after) = Statement::of(radicand).around_the_sum(&d);
    let to_come = match sum.terms_to_come {
        0 => String::new(),
        terms => format!(r#" + "{} to come""#, counted(terms, "term")),
    };
    format!(
        r#"$"Orbits" = {before}({}{to_come}){after}$"#,
        sum.formula()
    )
}

fn ending(radicand: &Radicand, count: Count, worked: &WorkedTerm) -> String {
    format!(
        "That ends the sum. {}. That is ${}$, so there are {}.",
        equation(radicand, worked),
        formula::worked_count(count),
        counted(count.orbits(), "orbit")
    )
}

fn step(n: u64, worked: &WorkedTerm) -> String {
    let term = worked.term;
    format!(
        "Term {i} of {last}: ${i}^2 + {n}$ is {product}, with {divisors}, {small} of them at most \
         {i}. The term is {value}. So far: ${sum}$, for a total of {total}.",
        sum = written_sum(n, worked, MOST_SPOKEN_SUMMANDS).formula(),
        i = grouped(term.i),
        last = grouped(last_term(n)),
        product = grouped(term.product(n) as i128),
        n = grouped(n),
        divisors = counted(term.d, "divisor"),
        small = grouped(term.d_up_to_i),
        value = grouped(term.value()),
        total = grouped(worked.position.running_total),
    )
}
