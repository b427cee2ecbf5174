//! How far each job goes. Within these, results are exact and a job needs under 256 MB.

use crate::arith::{MODULI_BELOW, PROVEN_BELOW, SIEVED_BELOW};
use crate::forms::MAX_DISCRIMINANT;

/// The largest n for the count by class numbers, and its layers.
pub const MAX_LAYERED_N: u128 = 10_u128.pow(24);
/// The largest n for the count by Theorem 1, and for anything else.
pub const MAX_N: u64 = 10_u64.pow(15);
/// The largest n whose y-orbits are listed and whose single terms are worked.
pub const MAX_LISTED_N: u64 = 2 * 10_u64.pow(12);
/// The largest n for the whole sum of Theorem 2.
pub const MAX_SUMMED_N: u64 = 10_u64.pow(8);
/// The largest n for which the page starts the whole sum unasked.
pub const MAX_AUTO_SUMMED_N: u64 = 10_u64.pow(7);
/// The largest |a| and |c| of an element. Then |b| is about 10³⁶ at most, which fits 128 bits.
pub const MAX_COORDINATE: u64 = 10_u64.pow(18);
/// The largest n in a range.
pub const MAX_RANGE_N: u64 = 10_u64.pow(7);
/// The most values of n in one range.
pub const MAX_RANGE_LEN: u64 = 10_u64.pow(6);
/// The most rows in a CSV or JSON export.
pub const MAX_EXPORT_ROWS: u64 = 10_u64.pow(6);
/// The most rows in a LaTeX table.
pub const MAX_LATEX_ROWS: u64 = 5000;
/// The largest n with a worked solution.
pub const MAX_WORKED_N: u64 = 200;
/// The most characters read from one field.
pub const MAX_TYPED_CHARS: usize = 200;

// What exactness rests on. A limit that is raised too far fails the build.
const _: () = {
    assert!(MAX_WORKED_N <= MAX_LISTED_N && MAX_LISTED_N <= MAX_N);
    assert!(MAX_AUTO_SUMMED_N <= MAX_SUMMED_N && MAX_SUMMED_N <= MAX_N && MAX_RANGE_N <= MAX_N);

    assert!(MAX_N as u128 <= MAX_LAYERED_N && 4 * MAX_LAYERED_N <= MAX_DISCRIMINANT);
    assert!(
        MAX_LAYERED_N < PROVEN_BELOW,
        "the primes of n must be proved"
    );
    // Each of under 2¹⁴ layers has h ≤ √D·(ln D + 2)/π < 2⁵·√D.
    assert!(
        (4 * MAX_LAYERED_N).isqrt() < 1 << 41,
        "three times the sum of class numbers is held in 64 bits"
    );

    let largest_modulus = (4 * MAX_N / 3).isqrt();
    assert!(
        largest_modulus < MODULI_BELOW as u64,
        "roots are found in 32 bits"
    );
    assert!(
        largest_modulus.pow(2).checked_add(MAX_N).is_some(),
        "a² + n is held in 64 bits"
    );

    let largest_factored = (MAX_LISTED_N as u128 / 2).pow(2) + MAX_LISTED_N as u128;
    assert!(
        largest_factored < PROVEN_BELOW,
        "the primes of a single term must be proved"
    );

    let last_sieved = MAX_SUMMED_N / 2;
    assert!(
        last_sieved < SIEVED_BELOW as u64,
        "the sieve books primes in 32 bits"
    );
    assert!(
        last_sieved.pow(2).checked_add(MAX_SUMMED_N).is_some(),
        "i² + n is sieved in 64 bits"
    );

    assert!(
        2 * MAX_N.isqrt() <= u32::MAX as u64,
        "a count holds d(n) in 32 bits"
    );
    assert!(
        most_reduced_signatures(MAX_N) <= u32::MAX as u64,
        "a count is held in 32 bits"
    );
    assert!(
        2 * most_reduced_signatures(MAX_LISTED_N) <= u32::MAX as u64,
        "a list's indices have 32 bits"
    );
    assert!(
        2 * MAX_RANGE_N <= u32::MAX as u64,
        "a range works up to c² + c in 32 bits"
    );

    let largest_b = (MAX_COORDINATE as i128).pow(2) + MAX_N as i128;
    assert!(
        MAX_N <= MAX_COORDINATE,
        "every landing place must be a signature"
    );
    assert!(
        MAX_COORDINATE <= i64::MAX as u64,
        "a and c are serialised in 64 bits"
    );
    assert!(
        largest_b.checked_mul(4).is_some(),
        "a run of the descent adds four terms as large as b"
    );
};

/// A bound on the reduced forms of discriminant −D = −4n. By the class number formula, at most
/// √D·(ln D + 2)/(π·f) of them have content f, and all such f divide one number up to √D.
const fn most_reduced_signatures(n: u64) -> u64 {
    let root = (4 * n).isqrt() + 1;
    assert!(
        root < 122_522_400,
        "only below this is the sum of 1/f over a number's divisors under 5"
    );
    let tenths_of_ln = 7 * ((4 * n).ilog2() as u64 + 1);
    5 * root * (tenths_of_ln + 20) / 30
}

/// A number outside the `1..=limit` that a job accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{value} is outside the range 1 to {limit}")]
pub struct OutOfRange {
    /// The number given.
    pub value: u64,
    /// The largest number accepted.
    pub limit: u64,
}

pub(crate) fn check(value: u64, limit: u64) -> Result<u64, OutOfRange> {
    if (1..=limit).contains(&value) {
        Ok(value)
    } else {
        Err(OutOfRange { value, limit })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::orbits::count;

    #[test]
    fn the_bound_on_reduced_signatures_is_its_formula_rounded_up() {
        for n in [1, 2, 11, 1000, 1 << 20, MAX_LISTED_N, MAX_N] {
            let size = 4.0 * n as f64;
            let formula = 5.0 * size.sqrt() * (size.ln() + 2.0) / std::f64::consts::PI;
            let ratio = most_reduced_signatures(n) as f64 / formula;
            let most = if n < 1000 { 2.0 } else { 1.15 };
            assert!((1.0..most).contains(&ratio), "n = {n}: {ratio}");
        }
    }

    #[test]
    fn no_small_n_has_more_reduced_signatures_than_the_bound() {
        for n in 1..2000 {
            assert!(count(n).unwrap().orbits() / 2 <= most_reduced_signatures(n));
        }
    }
}
