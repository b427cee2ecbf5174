//! Numbers for a student to walk down by hand, and the way that each goes.
//!
//! Stored records and printed sets rely on getting the same numbers in every release.

use crate::orbits::{Descent, Landing, Move, Signature};
use crate::text::formula::step_name;
use crate::text::write::{grouped, signature, unbroken};

pub const MOVES: &str = "$x$ takes $(a, b, c)$ to $(−a, c, b)$, and $y$ takes it to \
    $(b − a, b + c − 2a, b)$.";
pub const RULE: &str = "If $a < 0$, apply $x$. If $a ≥ b$, apply $y$. If $a ≥ c$, apply $y$ twice, \
    which is $y^2$. Otherwise stop.";

const MOST_BASES: usize = 6;
const LARGEST_DENOMINATOR: i128 = 30;

/// The members of a few bases that have a small c > 0. The first is the pair with c = 1.
pub fn small_bases(n: u64) -> Vec<Vec<Signature>> {
    let mut bases = Vec::new();
    for c in 1..=LARGEST_DENOMINATOR {
        for a in 0..c {
            let base = Signature::new(n, a, c).ok().and_then(Landing::at);
            let members = base.map(Landing::members);
            bases.extend(members.filter(|members| !bases.contains(members)));
        }
    }
    bases.truncate(MOST_BASES);
    bases
}

/// Leaves a base by x and then a turn, once for each of `turns`.
pub fn climb(member: Signature, turns: &[Move]) -> Signature {
    let moves = turns.iter().flat_map(|&turn| [Move::X, turn]);
    // A few moves from the base of a listed n stay far within the limit.
    moves.fold(member, |here, step| here.apply(step).unwrap_or(here))
}

/// A number that is `turns` turns above one of `bases`, and a different one for each `index`.
/// Indices that are next to each other lead to different bases. When all such numbers are used up,
/// the next have one more turn.
pub fn numbered_start(bases: &[Vec<Signature>], index: usize, turns: u32) -> Signature {
    let mut members: Vec<Signature> = Vec::new();
    for corner in 0..3 {
        members.extend(bases.iter().filter_map(|base| base.get(corner)));
    }
    let place = index % members.len();
    let round = index / members.len();
    // Each bit below the highest chooses a turn. `place` varies them within a round.
    let patterns = 1 << turns;
    let bits = (patterns + round) ^ (place % patterns);
    let turn = |bit| [Move::Y, Move::YSquared][bits >> bit & 1];
    let turns: Vec<Move> = (0..bits.ilog2()).map(turn).collect();
    climb(members[place], &turns)
}

/// The first `most_moves` moves of the way down that [`RULE`] gives, as prose.
pub fn written_way(start: Signature, most_moves: usize) -> String {
    let mut way = format!("`{}`", written(start));
    let mut here = start;
    for _ in 0..most_moves {
        let step = Descent::from(here).first_move();
        let Some((step, next)) = step.and_then(|step| Some((step, here.apply(step)?))) else {
            break;
        };
        way += &format!(" $→^({})$ `{}`", step_name(step), written(next));
        here = next;
    }
    way
}

/// A triangle with y's arrows, or a pair with x's.
pub fn written_base(members: &[Signature]) -> String {
    let arrow = if members.len() == 2 { " ↔ " } else { " → " };
    members
        .iter()
        .map(|&member| written(member))
        .collect::<Vec<_>>()
        .join(arrow)
}

/// A signature that stays on one line, if it is short.
pub fn written(element: Signature) -> String {
    unbroken(&signature(element))
}

/// (a + √−n)/c on one line, as prose.
pub fn written_number(element: Signature) -> String {
    let [a, n, c] = [element.a(), element.n().into(), element.c()].map(grouped);
    format!("$({a} + √(−{n})) // {c}$")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::orbits::limits::MAX_LISTED_N;

    /// The number of moves that the rule, as a student reads it, takes, and where it stops.
    fn by_the_rule(mut here: Signature) -> (usize, Signature) {
        for moves in 0.. {
            let step = match here.entries() {
                [a, _, _] if a < 0 => Move::X,
                [a, b, _] if a >= b => Move::Y,
                [a, _, c] if a >= c => Move::YSquared,
                _ => return (moves, here),
            };
            here = here.apply(step).unwrap();
        }
        unreachable!()
    }

    #[test]
    fn each_index_has_its_own_start_and_the_rule_leads_from_it_to_a_base() {
        for n in (1..80).chain([479, 1_000_003, MAX_LISTED_N]) {
            let bases = small_bases(n);
            let starts: Vec<_> = (0..20).map(|k| numbered_start(&bases, k, 3)).collect();
            for (index, &start) in starts.iter().enumerate() {
                assert!(!starts[..index].contains(&start), "n = {n}");
                let (moves, end) = by_the_rule(start);
                assert!((5..=8).contains(&moves), "n = {n}: {moves} moves");
                assert!(bases.concat().contains(&end), "n = {n}");
                let way = written_way(start, usize::MAX);
                assert_eq!(way.matches('→').count(), moves);
                assert!(way.ends_with(&format!("`{}`", written(end))));
            }
        }
    }
}
