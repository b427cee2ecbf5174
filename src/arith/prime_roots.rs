//! A square root of −n modulo each of many odd primes, by Tonelli–Shanks.
//!
//! With p − 1 = q·2ˢ and v = −n, the one power w = v^((q−1)/2) gives x = vw and t = xw, where
//! x² = vt. The order of t tells whether v is a square, and x is corrected until t = 1.
//!
//! Cost: about 2·log p multiplications a prime. Each waits for the one before, so several primes
//! are raised in step to keep the multiplier busy.

use std::array::from_fn;

use num_modular::{ModularSymbols, Montgomery, Reducer};

const LANES: usize = 4;

type Field = Montgomery<u32>;

/// A prime p, and one r in 0..p with r² ≡ −n (mod p).
#[derive(Clone, Copy, Debug)]
pub struct PrimeRoot {
    pub prime: u32,
    pub root: u32,
}

/// Appends a root for each of `odd_primes` that has one.
pub fn extend_with_roots(found: &mut Vec<PrimeRoot>, n: u64, odd_primes: &[u32]) {
    for batch in odd_primes.chunks(LANES) {
        let primes: [u32; LANES] = from_fn(|lane| batch[lane.min(batch.len() - 1)]);
        let fields = primes.map(Field::new);
        let values = from_fn(|k| fields[k].neg(fields[k].transform((n % u64::from(primes[k])) as u32)));
        let powers = raise_in_step(&fields, values, primes.map(|p| odd_part(p - 1) / 2));
        for (lane, &prime) in batch.iter().enumerate() {
            if let Some(root) = finish(&fields[lane], values[lane], powers[lane]) {
                found.push(PrimeRoot { prime, root });
            }
        }
    }
}

fn odd_part(value: u32) -> u32 {
    value >> value.trailing_zeros()
}

fn raise_in_step(fields: &[Field; LANES], bases: [u32; LANES], exponents: [u32; LANES]) -> [u32; LANES] {
    // Two bits of the exponent at a time, looked up so that no branch depends on them.
    let small_powers: [[u32; 4]; LANES] = from_fn(|k| {
        let square = fields[k].sqr(bases[k]);
        [fields[k].transform(1), bases[k], square, fields[k].mul(&square, &bases[k])]
    });
    let factor = |k: usize, digit: u32| small_powers[k][(exponents[k] >> (2 * digit)) as usize % 4];
    let top_digit = exponents.iter().fold(1, |bits, exponent| bits | exponent).ilog2() / 2;
    let mut powers = from_fn(|k| factor(k, top_digit));
    for digit in (0..top_digit).rev() {
        powers = from_fn(|k| fields[k].mul(&fields[k].sqr(fields[k].sqr(powers[k])), &factor(k, digit)));
    }
    powers
}

fn finish(field: &Field, value: u32, w: u32) -> Option<u32> {
    if value == 0 {
        return Some(0);
    }
    let p = field.modulus();
    let one = field.transform(1);
    let square_repeatedly = |base: u32, times: u32| (0..times).fold(base, |power, _| field.sqr(power));
    let mut x = field.mul(&value, &w);
    let mut t = field.mul(&x, &w);
    let twos = (p - 1).trailing_zeros();
    if square_repeatedly(t, twos - 1) != one {
        return None;
    }
    if t != one {
        // Loop invariant: z has order 2^(level+1), and the order of t divides 2^level.
        let mut z = field.pow(field.transform(non_residue(p)), &odd_part(p - 1));
        for level in (1..twos).rev() {
            let z_squared = field.sqr(z);
            if square_repeatedly(t, level - 1) != one {
                x = field.mul(&x, &z);
                t = field.mul(&t, &z_squared);
            }
            z = z_squared;
        }
    }
    Some(field.residue(x))
}

/// The least non-square modulo a prime p ≡ 1 (mod 4), by quadratic reciprocity.
fn non_residue(p: u32) -> u32 {
    if p % 8 == 5 {
        return 2;
    }
    let mut candidate = 3;
    while p.jacobi(&candidate) != -1 {
        candidate += 2;
    }
    candidate
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::primes::odd_primes;

    #[test]
    fn finds_a_root_exactly_when_there_is_one() {
        let primes = odd_primes(1300);
        for n in (1..60).chain([999_999_999_999_995]) {
            let mut found = Vec::new();
            extend_with_roots(&mut found, n, &primes);
            let is_root = |r: u32, p: u32| (u64::from(r * r) + n).is_multiple_of(u64::from(p));
            let solvable = primes.iter().copied().filter(|&p| (0..p).any(|r| is_root(r, p)));
            assert!(found.iter().map(|entry| entry.prime).eq(solvable));
            assert!(found.iter().all(|entry| is_root(entry.root, entry.prime)));
        }
    }
}
