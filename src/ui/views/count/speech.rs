//! The sum for a screen reader. Play is announced once, and the step again when it stops.

use crate::orbits::{Count, Radicand, last_term};
use crate::teaching::theorem::statement::{count_formula, worked_count};
use crate::teaching::theorem::term::{product, question};
use crate::teaching::theorem::written_sum::WrittenSum;
use crate::text::write::{counted, grouped};
use crate::ui::figures::theorem::summands::{Stage, progress};
use crate::ui::state::count::Player;
use crate::worker::queries::WorkedTerm;

/// A longer sum is hard to keep in mind, so it is folded.
const MOST_SPOKEN_CHARACTERS: usize = 34;

pub fn sentence(
    radicand: &Radicand,
    player: Player,
    stage: Stage,
    count: Option<Count>,
    worked: Option<&WorkedTerm>,
) -> Option<String> {
    let n = radicand.n();
    Some(match stage {
        _ if player.is_playing() => "Playing.".to_owned(),
        Stage::Asked => format!("{}. {}", opening(n, worked?), question(n, worked?.term)),
        Stage::Answered => step(n, worked?),
        Stage::Finished => ending(radicand, count?, worked?),
    })
}

fn spoken_sum(n: u64, worked: &WorkedTerm, stage: Stage) -> String {
    WrittenSum::new(progress(n, worked, stage), MOST_SPOKEN_CHARACTERS).formula()
}

/// The written sum, as far as the term that is `worked`.
pub fn equation(radicand: &Radicand, worked: &WorkedTerm, stage: Stage) -> String {
    let n = radicand.n();
    let to_come = match last_term(n) - progress(n, worked, stage).i {
        0 => String::new(),
        terms => format!(r#""{} to come""#, counted(terms, "term")),
    };
    let mut parts = vec![spoken_sum(n, worked, stage), to_come];
    parts.retain(|part| !part.is_empty());
    let d = grouped(radicand.factors().divisor_count());
    let sum = format!("({})", parts.join(" + "));
    format!(r#"$"Orbits" = {}$"#, count_formula(n, &d, &sum))
}

fn ending(radicand: &Radicand, count: Count, worked: &WorkedTerm) -> String {
    format!(
        "That ends the sum. {}. That is ${}$, so there are {}.",
        equation(radicand, worked, Stage::Finished),
        worked_count(count),
        counted(count.orbits(), "orbit")
    )
}

fn opening(n: u64, worked: &WorkedTerm) -> String {
    format!(
        "Term {i} of {last}: ${i}^2 + {n}$ is {product}, with {divisors}",
        i = grouped(worked.term.i),
        last = grouped(last_term(n)),
        product = product(n, worked.term),
        divisors = counted(worked.term.d, "divisor"),
        n = grouped(n),
    )
}

fn step(n: u64, worked: &WorkedTerm) -> String {
    let term = worked.term;
    format!(
        "{}, {small} of them at most {i}. The term is {value}. So far: ${sum}$, for a total of \
         {total}.",
        opening(n, worked),
        sum = spoken_sum(n, worked, Stage::Answered),
        i = grouped(term.i),
        small = grouped(term.d_up_to_i),
        value = grouped(term.value()),
        total = grouped(worked.position.running_total),
    )
}
