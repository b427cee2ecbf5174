//! The walks down to a base that the lesson shows.

use crate::orbits::{Radicand, Signature, example_element};
use crate::teaching::walking::walk::Walk;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Example {
    /// The walk that is shown move by move. It ends at a triangle, if n has one.
    Main,
    /// A short walk that ends at a pair.
    ToPair,
}

impl Example {
    /// The whole way down, one move to a stop.
    pub fn walk(self, radicand: &Radicand) -> Walk {
        self.first_moves(radicand, usize::MAX)
    }

    pub fn first_moves(self, radicand: &Radicand, made: usize) -> Walk {
        let n = radicand.n();
        let start = match self {
            Self::Main => example_element(radicand),
            // This is xy(0, 1, n).
            Self::ToPair => Signature::new(n, -1, i128::from(n) + 1).expect("c is a² + n"),
        };
        Walk::down_from(start, made)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::orbits::{Landing, Move};

    #[test]
    fn each_move_is_made_for_the_reason_that_its_slide_gives() {
        for n in (1..300).chain([2026, 2_000_000_000_000]) {
            let radicand = Radicand::new(n).unwrap();
            for example in [Example::Main, Example::ToPair] {
                let walk = example.walk(&radicand);
                for (made, leg) in walk.legs().iter().enumerate() {
                    let ([a, b, c], reached) = (leg.from.entries(), leg.to);
                    let is_right = match leg.step.unwrap() {
                        Move::X => a < 0,
                        Move::Y => b <= a && reached.a() == b - a,
                        Move::YSquared => c <= a && reached.a() == c - a,
                    };
                    assert!(is_right, "n = {n}, move {made}");
                }
                let ends_at_pair = matches!(walk.base(), Landing::Pair(_));
                let has_triangles = crate::count(n).unwrap().a_plus() > 0;
                assert_eq!(ends_at_pair, example == Example::ToPair || !has_triangles);
            }
        }
    }
}
