//! Factoring one number: trial division, then Pollard's rho in Brent's form.
//!
//! Primality is Miller–Rabin on the first 13 primes, which Sorenson and Webster proved right below
//! 3.3·10²⁴. Cost: about the square root of the second-largest prime factor.

use num_integer::Integer;
use serde::{Deserialize, Serialize};

use super::wide_ring::{WIDE_MODULI_BELOW, WideRing};
use super::{Progress, divisors};

const WITNESSES: [u32; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
/// No composite below this passes for prime with all the witnesses.
pub const PROVEN_BELOW: u128 = 3_300_000_000_000_000_000_000_000;
const TRIAL_LIMIT: u128 = 1 << 10;
const STEPS_PER_GCD: u32 = 256;
const GCDS_PER_REPORT: u64 = 256;

// `Factorization::of` takes any 64-bit number.
const _: () = assert!((u64::MAX as u128) < PROVEN_BELOW && PROVEN_BELOW <= WIDE_MODULI_BELOW);

/// A positive integer as a product of prime powers.
///
/// Deserialising refuses all but powers of increasing primes whose product is below 3.3·10²⁴.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "UncheckedFactorization")]
pub struct Factorization(Vec<(u128, u32)>);

#[derive(Deserialize)]
#[serde(rename = "Factorization")]
struct UncheckedFactorization(Vec<(u128, u32)>);

impl TryFrom<UncheckedFactorization> for Factorization {
    type Error = &'static str;

    fn try_from(
        UncheckedFactorization(powers): UncheckedFactorization,
    ) -> Result<Self, Self::Error> {
        let product = powers
            .iter()
            .try_fold(1_u128, |product, &(prime, exponent)| {
                product.checked_mul(prime.checked_pow(exponent)?)
            });
        let is_sound = product.is_some_and(|product| product < PROVEN_BELOW)
            && powers.is_sorted_by(|(p, _), (q, _)| p < q)
            && powers
                .iter()
                .all(|&(prime, exponent)| exponent > 0 && is_prime(prime));
        is_sound
            .then_some(Self(powers))
            .ok_or("these are not the prime powers of a number in range")
    }
}

impl Factorization {
    /// Factors any 64-bit number; `None` for 0.
    pub fn of(value: u64) -> Option<Self> {
        (value > 0).then(|| Self::of_positive(value.into()))
    }

    /// For a number from 1 to below [`PROVEN_BELOW`].
    pub(crate) fn of_positive(value: u128) -> Self {
        Self::with_progress(value, &mut |_| ())
    }

    /// [`Self::of_positive`], reporting as it goes.
    pub(crate) fn with_progress(mut rest: u128, progress: Progress) -> Self {
        debug_assert!((1..PROVEN_BELOW).contains(&rest));
        let mut primes = Vec::new();
        for p in std::iter::once(2).chain((3..TRIAL_LIMIT).step_by(2)) {
            if p * p > rest {
                break;
            }
            while rest.is_multiple_of(p) {
                primes.push(p);
                rest /= p;
            }
        }
        let mut unsplit = vec![rest];
        while let Some(part) = unsplit.pop().filter(|&part| part > 1) {
            if part < TRIAL_LIMIT * TRIAL_LIMIT || is_prime(part) {
                primes.push(part);
            } else {
                let factor = proper_factor(part, progress);
                unsplit.extend([factor, part / factor]);
            }
        }
        primes.sort_unstable();
        Self(
            primes
                .chunk_by(|p, q| p == q)
                .map(|run| (run[0], run.len() as u32))
                .collect(),
        )
    }

    /// Each prime with its exponent, smallest prime first.
    pub fn prime_powers(&self) -> &[(u128, u32)] {
        &self.0
    }

    /// d, the number of positive divisors.
    pub fn divisor_count(&self) -> u64 {
        divisors::divisor_count(&self.0)
    }

    /// Whether no prime divides the number twice.
    pub fn is_square_free(&self) -> bool {
        self.0.iter().all(|&(_, exponent)| exponent == 1)
    }

    /// Whether the number is prime.
    pub fn is_prime(&self) -> bool {
        matches!(self.0[..], [(_, 1)])
    }

    /// The divisors up to `bound`, in order.
    pub fn divisors_up_to(&self, bound: u64) -> Vec<u64> {
        let mut found = vec![1];
        for &(prime, exponent) in self.0.iter().filter(|&&(prime, _)| prime <= bound.into()) {
            let mut start = 0;
            for _ in 0..exponent {
                let end = found.len();
                for index in start..end {
                    found.extend(
                        (prime as u64)
                            .checked_mul(found[index])
                            .filter(|&next| next <= bound),
                    );
                }
                start = end;
            }
        }
        found.retain(|&divisor| divisor <= bound);
        found.sort_unstable();
        found
    }
}

fn is_prime(candidate: u128) -> bool {
    if candidate <= WITNESSES[WITNESSES.len() - 1].into() || candidate.is_multiple_of(2) {
        return WITNESSES.iter().any(|&witness| candidate == witness.into());
    }
    let ring = WideRing::new(candidate);
    WITNESSES
        .iter()
        .all(|&witness| is_strong_probable_prime(&ring, witness))
}

/// One round of Miller and Rabin's test, on the ring's modulus.
fn is_strong_probable_prime(ring: &WideRing, witness: u32) -> bool {
    let twos = (ring.modulus - 1).trailing_zeros();
    let one = ring.encode(1);
    let minus_one = ring.modulus - one;
    let power = ring.pow(ring.encode(witness), (ring.modulus - 1) >> twos);
    let squares = std::iter::successors(Some(power), |&power| Some(ring.mul(power, power)));
    power == one
        || squares
            .take(twos as usize)
            .any(|square| square == minus_one)
}

fn proper_factor(composite: u128, progress: Progress) -> u128 {
    let root = composite.isqrt();
    if root * root == composite {
        return root;
    }
    let ring = WideRing::new(composite);
    let mut increment = 1;
    loop {
        match rho(&ring, increment, progress) {
            Some(factor) => return factor,
            None => increment += 1,
        }
    }
}

/// Iterates x² + increment. Fails when it cycles modulo every prime factor at the same step.
#[inline(never)] // For a fast first run: see `arith`.
fn rho(ring: &WideRing, increment: u128, progress: Progress) -> Option<u128> {
    let composite = ring.modulus;
    let step = |x: u128| ring.add(ring.mul(x, x), increment);
    let mut hare = 2;
    let mut batches = 1_u64;
    loop {
        let tortoise = hare;
        for batch in 1..=batches {
            if batch.is_multiple_of(GCDS_PER_REPORT) {
                // The number of steps is unknown. Report ½ at 10⁶, which the hardest numbers need.
                let steps = (batches + batch) as f64 * f64::from(STEPS_PER_GCD);
                progress(steps / (steps + 1e6));
            }
            let start = hare;
            let mut product = 1;
            for _ in 0..STEPS_PER_GCD {
                hare = step(hare);
                product = ring.mul(product, hare.abs_diff(tortoise));
            }
            if product.gcd(&composite) > 1 {
                return std::iter::successors(Some(step(start)), |&x| Some(step(x)))
                    .map(|x| x.abs_diff(tortoise).gcd(&composite))
                    .find(|&factor| factor > 1)
                    .filter(|&factor| factor < composite);
            }
        }
        batches *= 2;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn divisors_agree_with_trial_division() {
        assert_eq!(Factorization::of(0), None);
        for value in (1..600).chain(1_062_950..1_062_970) {
            let factors = Factorization::of(value).unwrap();
            let expected: Vec<u64> = (1..=value).filter(|k| value % k == 0).collect();
            assert_eq!(factors.divisors_up_to(u64::MAX), expected);
            assert_eq!(factors.divisor_count(), expected.len() as u64);
            assert!(factors.divisors_up_to(0).is_empty());
        }
    }

    #[test]
    fn splits_hard_composites() {
        let cases: [&[(u128, u32)]; 4] = [
            // A strong pseudoprime to the first twelve prime bases.
            &[(399_165_290_221, 1), (798_330_580_441, 1)],
            &[(1031, 3), (1033, 2), (1039, 1)],
            &[(1_000_003, 3)],
            &[(2, 1), (100_000_000_003, 2)],
        ];
        for powers in cases {
            let value = powers
                .iter()
                .map(|&(prime, exponent)| prime.pow(exponent))
                .product();
            assert_eq!(Factorization::of_positive(value).prime_powers(), powers);
        }
    }
}
