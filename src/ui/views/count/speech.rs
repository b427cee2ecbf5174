//! The sum for a screen reader. Play is announced once, and the step again when it stops.

use crate::orbits::{Count, last_term};
use crate::text::write::{counted, grouped};
use crate::ui::state::count::Player;
use crate::worker::queries::WorkedTerm;

pub fn sentence(
    n: u64,
    player: Player,
    count: Option<Count>,
    worked: Option<&WorkedTerm>,
) -> Option<String> {
    if player.is_playing() {
        Some("Playing.".to_owned())
    } else if player.is_at_ending {
        count.map(ending)
    } else {
        worked.map(|worked| step(n, worked))
    }
}

fn ending(count: Count) -> String {
    let signatures = counted(count.a_plus(), "signature");
    let y_orbits = counted(count.y_orbits(), "y-orbit");
    let pairs = counted(count.zero_pairs(), "pair");
    let orbits = counted(count.orbits(), "orbit");
    format!(
        "That ends the sum: {signatures} in {y_orbits}. \
         With the mirrors and {pairs}, there are {orbits}."
    )
}

fn step(n: u64, worked: &WorkedTerm) -> String {
    let term = worked.term;
    format!(
        "Term {i} of {last}: {i} squared plus {n} is {product}, with {divisors}, \
         {small} of them at most {i}. The term is {value}, and the running total {total}.",
        i = grouped(term.i),
        last = grouped(last_term(n)),
        n = grouped(n),
        product = grouped(term.product(n) as i128),
        divisors = counted(term.d, "divisor"),
        small = grouped(term.d_up_to_i),
        value = grouped(term.value()),
        total = grouped(worked.position.running_total),
    )
}
