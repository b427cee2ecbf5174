//! The paper's own methods, word for word and slow. The fast ones are tested against these.
//!
//! They take n as a `u16`, since their cost grows as n² or faster.

use super::{Kind, Landing, Move, Signature, Term};

/// A⁺(−n) in order, by trying every a and b within the bounds of Lemma 3.7.
pub fn a_plus(n: u16) -> Vec<Signature> {
    let mut found = Vec::new();
    for a in 1..=i128::from(n / 2) {
        for c in (a + 1..=i128::from(n.div_ceil(2))).rev() {
            found.extend(Signature::new(n.into(), a, c).ok().filter(|signature| signature.b() > a));
        }
    }
    found
}

/// The terms of Theorem 2, by trying every possible divisor.
pub fn terms(n: u16) -> Vec<Term> {
    let divisors_up_to = |bound: u64, m: u64| (1..=bound).filter(|&k| m.is_multiple_of(k)).count() as u64;
    let term = |i: u64| {
        let m = i * i + u64::from(n);
        Term { i, d: divisors_up_to(m, m), d_up_to_i: divisors_up_to(i, m) }
    };
    (1..=u64::from(n / 2)).map(term).collect()
}

/// The proof of Lemma 3.10, one move at a time: up to |a| rounds. `None` if a move passes the limit.
pub fn descend(start: Signature) -> Option<Landing> {
    let mut element = start;
    loop {
        let triple = [element, element.apply(Move::Y)?, element.apply(Move::YSquared)?];
        match triple.into_iter().find(|member| member.kind() != Kind::TotallyPositive) {
            None => return Landing::at(element),
            Some(member) if member.kind() == Kind::NormZero => return Landing::at(member),
            Some(negative) => element = negative.apply(Move::X)?,
        }
    }
}
