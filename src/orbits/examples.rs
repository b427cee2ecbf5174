//! Elements to show or suggest, found at once for any n.

use super::limits::MAX_COORDINATE;
use super::{Move, Radicand, Signature, largest_denominator};

/// How far from a typed a or c to look for one that works.
const SEARCH_RADIUS: i128 = 2000;
/// How many small denominators are tried for an example with no symmetry.
const START_DENOMINATORS: u32 = 60;

/// The signatures with 0 ≤ 2a ≤ c ≤ `limit`, by increasing c.
fn small_signatures(n: u64, limit: u32) -> impl Iterator<Item = Signature> {
    let limit = i128::from(limit.min(largest_denominator(n)));
    (1..=limit).flat_map(move |c| (0..=c / 2).filter_map(move |a| Signature::new(n, a, c).ok()))
}

/// A signature of A⁺(−n) with a small denominator and, if there is one, b ≠ c ≠ 2a.
/// `None` if A⁺ is empty.
pub fn example_signature(n: &Radicand) -> Option<Signature> {
    let members =
        |limit: u32| small_signatures(n.n(), limit).filter(|signature| signature.is_in_a_plus());
    let is_generic = |signature: &Signature| {
        signature.b() != signature.c() && signature.c() != 2 * signature.a()
    };
    members(START_DENOMINATORS)
        .find(is_generic)
        .or_else(|| members(u32::MAX).next())
}

/// A totally negative element a few steps above its landing place.
pub fn example_element(n: &Radicand) -> Signature {
    let landing = example_signature(n).unwrap_or_else(|| Signature::from_a_and_b(n.n(), 0, n.n()));
    climb(landing, [Move::Y, Move::YSquared])
}

/// Applies x, then each turn followed by x, for as long as the limit allows.
fn climb(start: Signature, turns: impl IntoIterator<Item = Move>) -> Signature {
    let moves = [Move::X]
        .into_iter()
        .chain(turns.into_iter().flat_map(|turn| [turn, Move::X]));
    moves
        .scan(start, |element, step| {
            element.apply(step).inspect(|&next| *element = next)
        })
        .last()
        .unwrap_or(start)
}

/// Up to three elements of M₋ₙ near (a + √−n)/c: with this c and a near a, then this a and a near
/// c.
pub fn elements_near(n: u64, a: i128, c: i128) -> Vec<Signature> {
    let limit = i128::from(MAX_COORDINATE);
    let a = a.clamp(-limit, limit);
    let c = c.clamp(-limit, limit);
    let offsets = || (1..=SEARCH_RADIUS).flat_map(|offset| [-offset, offset]);
    let same_c = offsets().find_map(|offset| Signature::new(n, a + offset, c).ok());
    let same_a = offsets()
        .map(|offset| c + offset)
        .filter(|near| near.signum() * c.signum() >= 0);
    let same_a = same_a
        .filter_map(|near| Signature::new(n, a, near).ok())
        .take(2);
    let mut found: Vec<Signature> = same_c.into_iter().chain(same_a).collect();
    if found.is_empty() {
        found.extend(Signature::new(n, a, c.signum()));
    }
    found
}
