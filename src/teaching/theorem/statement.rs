//! The two theorems as they are written for one n, which the paper's own may leave out.

use crate::orbits::{Count, Radicand};
use crate::text::count_formula::Correction;
use crate::text::write::{counted, grouped, unbroken};

/// The sum of Theorem 2, with each part marked for its meaning.
const SUM: &str = "[$$∑_(i=1)^(⌊n // 2⌋)$$](sum)`[`[$$d(i^2 + n)$$](divisors)$$−$$\
    [$$2 d_(≤i)(i^2 + n)$$](small-divisors)`]`";

/// What gives the count for this n. The paper's theorems leave out an n that is not square-free.
pub fn count_name(is_square_free: bool) -> &'static str {
    if is_square_free {
        "[Theorem 1](theorem-1)"
    } else {
        "[Theorem 1, extended](theorem-1)"
    }
}

/// Whether the paper's Theorem 2 covers n.
pub fn is_covered(radicand: &Radicand) -> bool {
    radicand.factors().is_square_free() && radicand.n() > 3
}

/// The name of Theorem 2 for this n, and what it asks of n.
pub fn name_and_scope(radicand: &Radicand) -> [&'static str; 2] {
    let scope = match Correction::of(radicand.n()) {
        _ if is_covered(radicand) => "for [square-free](square-free) $n > 3$",
        Correction::None => "[extended](extended) to this $n$",
        Correction::OneMorePair => "[extended](extended) to a square",
        Correction::TwoMoreSignatures => "[extended](extended) to $n = 3k^2$",
    };
    ["[Theorem 2](theorem-2)", scope]
}

/// Theorem 2 in letters, as prose.
pub fn in_letters(n: u64) -> String {
    let correction = Correction::of(n);
    let pairs = correction.pairs("d(n)");
    let sum = match correction.around_signatures() {
        ("", _) => SUM.to_owned(),
        (before, after) => format!("` {before}`{SUM}[`{}`](extended)", unbroken(after)),
    };
    format!(r#"$$"orbits" =$$[$${pairs}$$](d-of-n)$$+$$[$$2/3$$](two-thirds){sum}"#)
}

/// What stands before |A⁺| in Theorem 1 and after it, for any way of writing d(n).
pub fn around_a_plus(n: impl Into<u128>, d: &str) -> (String, &'static str) {
    let correction = Correction::of(n);
    let (before, after) = correction.around_signatures();
    (format!("{} + ⅔ · {before}", correction.pairs(d)), after)
}

/// Theorem 1 for any way of writing d(n) and |A⁺|.
pub fn count_formula(n: u64, d: &str, a_plus: &str) -> String {
    let (before, after) = around_a_plus(n, d);
    format!("{before}{a_plus}{after}")
}

/// The same with this n's numbers.
pub fn worked_count(count: Count) -> String {
    count_formula(count.n(), &grouped(count.d()), &grouped(count.a_plus()))
}

/// n in figures while that leaves a formula short, and else the letter.
pub fn n_in_formulas(n: impl Into<u128>) -> String {
    match n.into() {
        short @ ..10_000 => grouped(short as u64),
        _ => "n".to_owned(),
    }
}

/// What A⁺ holds, as prose.
pub fn a_plus_defined(n: u64) -> String {
    let n = n_in_formulas(n);
    format!("$(a, b, c)$ with $b c = a^2 + {n}$, and $b$ and $c$ above $a > 0$")
}

/// "3 y-orbits, 3 mirrors and 2 pairs".
pub fn bases_counted(count: Count) -> String {
    let [triangles, mirrors] = ["y-orbit", "mirror"].map(|noun| counted(count.y_orbits(), noun));
    format!(
        "{triangles}, {mirrors} and {}",
        counted(count.zero_pairs(), "pair")
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::orbits::count;
    use crate::text::read_n;

    #[test]
    fn the_line_that_is_written_comes_to_the_count_for_every_n() {
        for count in (1..400).map(|n| count(n).unwrap()) {
            let line = worked_count(count).replace('⅔', "(2/3)");
            assert_eq!(read_n(&line), Ok(count.orbits()), "{line}");
        }
    }
}
