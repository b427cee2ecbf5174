//! The usual ways to get a term of Theorem 2 wrong.

use crate::orbits::Term;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mistake {
    /// d − d≤i.
    ForgotToDouble,
    /// Kept the divisor i itself.
    UsedLessThan,
    /// Counted √(i² + n) as two divisors.
    CountedRootTwice,
    /// Took b × c and c × b for one pair.
    IgnoredOrder,
    /// d alone.
    DiscardedNothing,
}

/// The mistakes that would lead to a wrong `guess`. Two can lead to the same number.
pub fn diagnose(n: u64, term: Term, guess: u64) -> Vec<Mistake> {
    let right = term.value();
    let outcomes = [
        (Mistake::ForgotToDouble, Some(term.d - term.d_up_to_i)),
        (Mistake::UsedLessThan, n.is_multiple_of(term.i).then_some(right + 2)),
        (Mistake::CountedRootTwice, (term.d % 2 == 1).then_some(right + 1)),
        (Mistake::IgnoredOrder, Some(right.div_ceil(2))),
        // At i = 1 this is the same slip as using <.
        (Mistake::DiscardedNothing, (term.i > 1).then_some(term.d)),
    ];
    let fits = |&(_, outcome): &(Mistake, Option<u64>)| outcome == Some(guess) && guess != right;
    outcomes.into_iter().filter(fits).map(|(mistake, _)| mistake).collect()
}

#[cfg(test)]
mod tests {
    use super::Mistake::*;
    use super::*;
    use crate::orbits::TermWorking;

    #[test]
    fn each_mistake_is_known_by_its_result() {
        let of = |n, i, guess| diagnose(n, TermWorking::new(n, i).unwrap().term(), guess);
        assert_eq!(of(11, 3, 4), [ForgotToDouble]);
        assert_eq!(of(15, 3, 4), [UsedLessThan]);
        assert_eq!(of(11, 5, 2), [CountedRootTwice]);
        assert_eq!(of(11, 1, 2), [IgnoredOrder]);
        assert_eq!(of(11, 3, 6), [DiscardedNothing]);
        assert_eq!(of(11, 5, 1), []);
        assert_eq!(of(11, 3, 99), []);
    }
}
