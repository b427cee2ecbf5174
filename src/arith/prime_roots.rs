//! A square root of −n modulo each of many odd primes, by Tonelli–Shanks.
//!
//! With p − 1 = q·2ˢ and v = −n, the one power w = v^((q−1)/2) gives x = vw and t = xw, where
//! x² = vt. The order of t tells whether v is a square, and x is corrected until t = 1.
//!
//! Cost: about 2·log p multiplications a prime. Each needs the result of the one before, so the
//! powers for several primes are interleaved, which lets the processor overlap them.

use std::array::from_fn;

use num_modular::ModularSymbols;

use super::field::Field;

const LANES: usize = 8;

/// A prime p, and one r in 0..p with r² ≡ −n (mod p).
#[derive(Clone, Copy, Debug)]
pub struct PrimeRoot {
    pub prime: u32,
    pub root: u32,
}

/// A root that is known to exist: x² = vt, where t is not yet 1.
#[derive(Clone, Copy)]
struct Unfinished {
    field: Field,
    x: u32,
    t: u32,
    /// Where the root belongs.
    index: usize,
}

/// Appends a root for each of `odd_primes` that has one. Needs primes below 2³⁰.
#[inline(never)] // For a fast first run: see `arith`.
pub fn extend_with_roots(found: &mut Vec<PrimeRoot>, n: u64, odd_primes: &[u32]) {
    let mut unfinished = Vec::new();
    for batch in odd_primes.chunks(LANES) {
        let fields = padded(batch).map(Field::new);
        let values = fields.map(|field| field.encode(field.p - (n % u64::from(field.p)) as u32));
        let powers = interleaved_powers(
            &fields,
            values,
            fields.map(|field| odd_part(field.p - 1) / 2),
        );
        for lane in 0..batch.len() {
            let field = fields[lane];
            let w = powers[lane];
            let x = field.mul(values[lane], w);
            let t = field.mul(x, w);
            if values[lane] == 0 || field.is_one(t) {
                found.push(PrimeRoot {
                    prime: field.p,
                    root: field.decode(x),
                });
            } else if field.is_one(field.square(t, twos(field) - 1)) {
                unfinished.push(Unfinished {
                    field,
                    x,
                    t,
                    index: found.len(),
                });
                found.push(PrimeRoot {
                    prime: field.p,
                    root: 0,
                });
            }
        }
    }
    for batch in unfinished.chunks(LANES) {
        let fields = padded(batch).map(|entry| entry.field);
        let bases = fields.map(|field| field.encode(non_residue(field.p)));
        for (&entry, z) in batch.iter().zip(interleaved_powers(
            &fields,
            bases,
            fields.map(|field| odd_part(field.p - 1)),
        )) {
            found[entry.index].root = finish(entry, z);
        }
    }
}

fn padded<T: Copy>(batch: &[T]) -> [T; LANES] {
    from_fn(|lane| batch[lane.min(batch.len() - 1)])
}

fn odd_part(value: u32) -> u32 {
    value >> value.trailing_zeros()
}

/// The s of p − 1 = q·2ˢ.
fn twos(field: Field) -> u32 {
    (field.p - 1).trailing_zeros()
}

fn interleaved_powers(
    fields: &[Field; LANES],
    bases: [u32; LANES],
    exponents: [u32; LANES],
) -> [u32; LANES] {
    // Two bits of the exponent at a time, looked up so that no branch depends on them.
    let small_powers: [[u32; 4]; LANES] = from_fn(|k| {
        let square = fields[k].square(bases[k], 1);
        [
            fields[k].one,
            bases[k],
            square,
            fields[k].mul(square, bases[k]),
        ]
    });
    let factor = |k: usize, digit: u32| small_powers[k][(exponents[k] >> (2 * digit)) as usize % 4];
    let top_digit = exponents
        .iter()
        .fold(1, |bits, exponent| bits | exponent)
        .ilog2()
        / 2;
    let mut powers: [u32; LANES] = from_fn(|k| factor(k, top_digit));
    for digit in (0..top_digit).rev() {
        for k in 0..LANES {
            powers[k] = fields[k].mul(fields[k].square(powers[k], 2), factor(k, digit));
        }
    }
    powers
}

/// Takes z of order 2ˢ. At each level z has order 2^(level+1), and the order of t divides 2^level.
fn finish(
    Unfinished {
        field,
        mut x,
        mut t,
        ..
    }: Unfinished,
    mut z: u32,
) -> u32 {
    for level in (1..twos(field)).rev() {
        let z_squared = field.square(z, 1);
        if !field.is_one(field.square(t, level - 1)) {
            (x, t) = (field.mul(x, z), field.mul(t, z_squared));
        }
        z = z_squared;
    }
    field.decode(x)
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
            let solvable = primes
                .iter()
                .copied()
                .filter(|&p| (0..p).any(|r| is_root(r, p)));
            assert!(found.iter().map(|entry| entry.prime).eq(solvable));
            assert!(found.iter().all(|entry| is_root(entry.root, entry.prime)));
        }
    }
}
