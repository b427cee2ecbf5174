//! An element for Walk to start from: in any orbit, and a few moves above its base.

use crate::orbits::{Descent, Move, Signature};

/// Every orbit of an n up to 67,500 has a denominator this small.
const LARGEST_DENOMINATOR: i128 = 300;
const MOST_TURNS: usize = 3;

/// `below` returns a random number under its argument. The climb from the base stops before an
/// element that is not `is_short`.
pub fn random_start(
    n: u64,
    mut below: impl FnMut(usize) -> usize,
    is_short: impl Fn(Signature) -> bool,
) -> Option<Signature> {
    let pairs = (1..=LARGEST_DENOMINATOR).flat_map(|c| (-c / 2..=c / 2).map(move |a| (a, c)));
    let mut reduced: Vec<Signature> = pairs
        .filter_map(|(a, c)| Signature::new(n, a, c).ok())
        .collect();
    reduced.retain(|&element| element == element.reduced());
    let members = Descent::from(*reduced.get(below(reduced.len()))?)
        .landing()
        .members();
    let member = *members.get(below(members.len()))?;
    let member = if below(4) == 0 {
        member.mirror()
    } else {
        member
    };
    // A triangle is left by x, and a pair by a turn.
    let mut here = member.apply(Move::X)?;
    for _ in 0..MOST_TURNS {
        let turn = [Move::Y, Move::YSquared][below(2) % 2];
        let next = here.apply(turn)?.apply(Move::X)?;
        if here.a() != 0 && !is_short(next) {
            break;
        }
        here = next;
    }
    Some(here)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::orbits::Landing;

    #[test]
    fn it_starts_in_every_orbit_above_the_base_and_stops_while_the_numbers_are_short() {
        for n in [1, 3, 11, 12, 26, 58] {
            let mut state = n;
            let mut below = |bound: usize| {
                state = state * 48_271 % 2_147_483_647;
                state as usize / 7 % bound
            };
            let mut orbits = BTreeSet::new();
            for _ in 0..150 {
                let start = random_start(n, &mut below, |next| next.norm() < 60).unwrap();
                assert!(
                    start.norm() < 60 && Landing::at(start).is_none(),
                    "{start:?}"
                );
                orbits.insert((start.reduced(), start.c() < 0));
            }
            assert_eq!(
                orbits.len() as u64,
                crate::count(n).unwrap().orbits(),
                "n = {n}"
            );
        }
    }
}
