//! Theorem 2, or the formula that is true in its place for an n that it leaves out.

use crate::teaching::prose::values::root_of_quotient;
use crate::orbits::{Count, Radicand};
use crate::text::write::{grouped, signature};

const SUM: &str = "∑_(i=1)^(⌊n // 2⌋) [d(i^2 + n) − 2 d_(≤i)(i^2 + n)]";

/// The paper states the theorem for square-free n > 3.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Statement {
    AsInThePaper,
    Two,
    NotSquareFree,
    Square,
    ThreeTimesASquare,
}

impl Statement {
    pub fn of(radicand: &Radicand) -> Self {
        let n = radicand.n();
        if root_of_quotient(n, 1).is_some() {
            Self::Square
        } else if root_of_quotient(n, 3).is_some() {
            Self::ThreeTimesASquare
        } else if !radicand.factors().is_square_free() {
            Self::NotSquareFree
        } else if n == 2 {
            Self::Two
        } else {
            Self::AsInThePaper
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::AsInThePaper => "Theorem 2, for square-free $n > 3$",
            _ => "Theorem 2, extended",
        }
    }

    /// How it differs from the paper's.
    pub fn difference(self) -> Option<&'static str> {
        Some(match self {
            Self::AsInThePaper => return None,
            Self::Two => "The paper asks for $n > 3$, but the same formula holds for $n = 2$.",
            Self::NotSquareFree => {
                "The paper asks for square-free $n$, which no square above 1 divides. The same \
                 formula holds without that."
            }
            Self::Square => {
                "The paper asks for square-free $n > 3$. This $n$ is a square, so the formula \
                 needs the $+ 1$."
            }
            Self::ThreeTimesASquare => {
                "The paper asks for square-free $n > 3$. This $n$ is 3 times a square, so 2 is \
                 added after the sum."
            }
        })
    }

    /// What stands before the sum and after it, for any way of writing d(n).
    pub fn around_the_sum(self, d: &str) -> (String, &'static str) {
        match self {
            Self::Square => (format!("{d} + 1 + ⅔ "), ""),
            Self::ThreeTimesASquare => (format!("{d} + ⅔ ("), " + 2)"),
            _ => (format!("{d} + ⅔ "), ""),
        }
    }

    /// The number of orbits, in the notation of the page's formulas.
    pub fn in_letters(self) -> String {
        let (before, after) = self.around_the_sum("d(n)");
        format!("{before}{SUM}{after}")
    }
}

/// What is special about the signatures of an n, in a sentence or two.
pub fn remark(count: Count) -> Option<String> {
    let mut sentences = Vec::new();
    if count.a_plus() == 0 {
        sentences.push(format!(
            "There are none: no $a^2 + {}$ splits into two factors that are both above $a$. Only \
             the pairs with $a = 0$ are left to count.",
            grouped(count.n())
        ));
    }
    if let Some(fixed) = count.fixed_by_x().map(signature) {
        sentences.push(format!(
            "$x$ fixes ${fixed}$, which is a pair all by itself: hence the $+ 1$."
        ));
    }
    if let Some(fixed) = count.fixed_by_y().map(signature) {
        sentences.push(format!(
            "$y$ fixes ${fixed}$, so that $y$-orbit is two signatures short: hence the $+ 2$."
        ));
    }
    if count.n() == 3 {
        sentences.push(
            "Without it Theorem 2 would give 2⅔ orbits, which is why it asks for $n > 3$."
                .to_owned(),
        );
    }
    (!sentences.is_empty()).then(|| sentences.join(" "))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::orbits::{count, sum_of_terms};
    use crate::text::read_n;

    #[test]
    fn the_line_that_is_written_comes_to_the_count_for_every_n() {
        for n in 1..400 {
            let radicand = Radicand::new(n).unwrap();
            let statement = Statement::of(&radicand);
            let d = radicand.factors().divisor_count();
            let (before, after) = statement.around_the_sum(&d.to_string());
            let sum = sum_of_terms(n, &mut |_| ()).unwrap();
            let line = format!("{before}({sum}){after}").replace('⅔', "(2/3)*");
            assert_eq!(read_n(&line), Ok(count(n).unwrap().orbits()), "{line}");
            let is_in_paper = radicand.factors().is_square_free() && n > 3;
            assert_eq!(statement.difference().is_none(), is_in_paper, "n = {n}");
        }
    }
}
