//! The formula for the count, d(n) + ⅔·|A⁺|, with what a special n adds to it.
//!
//! Every writer of that formula takes its parts from here. It is below `teaching` because the
//! library's LaTeX export is one of them.

/// What the formula needs where a move fixes a signature, which is then a base by itself.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Correction {
    None,
    /// n = k², and x fixes (0, k, k).
    OneMorePair,
    /// n = 3k², and y fixes (k, 2k, 2k).
    TwoMoreSignatures,
}

impl Correction {
    pub fn of(n: impl Into<u128>) -> Self {
        let n = n.into();
        let is_square_times = |factor: u128| factor * (n / factor).isqrt().pow(2) == n;
        if is_square_times(1) {
            Self::OneMorePair
        } else if is_square_times(3) {
            Self::TwoMoreSignatures
        } else {
            Self::None
        }
    }

    /// The number of pairs, for any way of writing d(n).
    pub fn pairs(self, d: &str) -> String {
        match self {
            Self::OneMorePair => format!("{d} + 1"),
            _ => d.to_owned(),
        }
    }

    /// What stands before |A⁺| and after it, so that the whole is 3 for each y-orbit.
    pub fn around_signatures(self) -> (&'static str, &'static str) {
        match self {
            Self::TwoMoreSignatures => ("(", " + 2)"),
            _ => ("", ""),
        }
    }

    /// Three times the number of y-orbits, for any way of writing |A⁺|.
    pub fn in_threes(self, a_plus: &str) -> String {
        let (before, after) = self.around_signatures();
        format!("{before}{a_plus}{after}")
    }
}
