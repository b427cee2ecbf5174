//! The solutions of a² ≡ −n (mod c) for every c up to a limit.
//!
//! A depth-first walk builds each solvable c from its prime powers, smallest prime first, and joins
//! their roots by the Chinese remainder theorem. Their number is multiplicative, so a c that ends
//! its branch can be counted without finding any.
//!
//! Cost: one square root a prime, then a few steps for each root; near-linear in the limit.

use super::Progress;
use super::prime_roots::{PrimeRoot, extend_with_roots};
use super::primes::odd_primes;

/// The part of the whole time that goes into roots modulo primes, for progress reports.
const PRIMES_SHARE: f64 = 0.6;
const PRIMES_PER_REPORT: usize = 2048;
const ROOTS_PER_REPORT: u64 = 1 << 16;

/// Is called with a modulus and its roots.
type Visit<'a> = &'a mut dyn FnMut(u32, &[u32]);

/// A modulus with all its roots.
struct Solved {
    modulus: u32,
    roots: Vec<u32>,
}

/// The prime powers up to a limit modulo which −n is a square.
pub struct Moduli {
    limit: u32,
    /// For each prime up to √limit, its solvable powers in order.
    towers: Vec<Vec<Solved>>,
    /// Each larger prime divides a modulus at most once, as its last factor.
    large_primes: Vec<PrimeRoot>,
}

impl Moduli {
    /// Needs a `limit` from 1 to below [`MODULI_BELOW`](super::MODULI_BELOW), and limit² + n within
    /// 64 bits.
    pub fn new(n: u64, limit: u32, progress: Progress) -> Self {
        let mut found = vec![PrimeRoot {
            prime: 2,
            root: (n % 2) as u32,
        }];
        for batch in odd_primes(limit).chunks(PRIMES_PER_REPORT) {
            progress(PRIMES_SHARE * f64::from(batch[0]) / f64::from(limit));
            extend_with_roots(&mut found, n, batch);
        }
        let small = found.partition_point(|entry| entry.prime <= limit.isqrt());
        let towers = found
            .drain(..small)
            .map(|entry| tower(n, entry, limit))
            .collect();
        Self {
            limit,
            towers,
            large_primes: found,
        }
    }

    /// Hands each solvable c above `counted_up_to` to `visit`, with its roots up to c/2, in
    /// no particular order. Returns how many roots in 0..c the other c have together.
    pub fn walk(&self, counted_up_to: u32, progress: Progress, visit: Visit) -> u64 {
        let mut walk = Traversal {
            moduli: self,
            counted_up_to,
            visit,
            progress,
            expected: self.expected_roots(),
            counted: 0,
            visited: 0,
            next_report: 0,
            scratch: Vec::new(),
        };
        walk.branch(1, &[0], 0);
        walk.counted
    }

    /// An Euler product's estimate of the number of roots, for progress reports and reserving
    /// memory.
    pub fn expected_roots(&self) -> f64 {
        let density = |tower: &Vec<Solved>| -> f64 {
            1.0 + tower
                .iter()
                .map(|power| power.roots.len() as f64 / f64::from(power.modulus))
                .sum::<f64>()
        };
        // Mertens: the product of 1 − 1/p up to x is about 0.5615 / ln x.
        let sifted = 0.5615 / f64::from(self.limit + 1).sqrt().ln();
        f64::from(self.limit) * sifted * self.towers.iter().map(density).product::<f64>()
    }
}

fn both_roots(entry: PrimeRoot) -> ([u32; 2], usize) {
    let distinct = if entry.root == 0 || entry.prime == 2 {
        1
    } else {
        2
    };
    ([entry.root, entry.prime - entry.root], distinct)
}

/// Lifts by trying all p candidates above each root. Unlike Hensel's lemma this also serves p = 2
/// and p² | n, and only primes up to √limit come here.
fn tower(n: u64, entry: PrimeRoot, limit: u32) -> Vec<Solved> {
    let (roots, distinct) = both_roots(entry);
    let mut powers = vec![Solved {
        modulus: entry.prime,
        roots: roots[..distinct].to_vec(),
    }];
    while let Some(below) = powers
        .last()
        .filter(|below| below.modulus <= limit / entry.prime)
    {
        let modulus = below.modulus * entry.prime;
        let candidates = below
            .roots
            .iter()
            .flat_map(|&r| (r..modulus).step_by(below.modulus as usize));
        let roots: Vec<u32> = candidates
            .filter(|&r| (u64::from(r).pow(2) + n).is_multiple_of(u64::from(modulus)))
            .collect();
        if roots.is_empty() {
            break;
        }
        powers.push(Solved { modulus, roots });
    }
    powers
}

/// 1/q modulo m. Euclid's algorithm with one cofactor: `num-integer`'s finds both, and makes `join`
/// a third slower.
fn inverse(q: u32, m: u32) -> u32 {
    let mut remainder = m;
    let mut next = q % m;
    let mut cofactor = 0_i32;
    let mut next_cofactor = 1;
    while next > 1 {
        let quotient = (remainder / next) as i32;
        (cofactor, next_cofactor) = (next_cofactor, cofactor - quotient * next_cofactor);
        (remainder, next) = (next, remainder % next);
    }
    if next_cofactor < 0 {
        m.wrapping_add_signed(next_cofactor)
    } else {
        next_cofactor as u32
    }
}

/// Fills `joined` with the roots modulo m·q, for coprime m and q.
fn join(joined: &mut Vec<u32>, (m, roots_m): (u32, &[u32]), (q, roots_q): (u32, &[u32])) {
    let c = m * q;
    // 1 modulo m and 0 modulo q, then the other way round.
    let unit_m = u64::from(q) * u64::from(inverse(q, m));
    let unit_q = u64::from(c) + 1 - unit_m;
    joined.clear();
    for &s in roots_q {
        let part_q = unit_q * u64::from(s);
        joined.extend(
            roots_m
                .iter()
                .map(|&r| ((unit_m * u64::from(r) + part_q) % u64::from(c)) as u32),
        );
    }
}

struct Traversal<'a> {
    moduli: &'a Moduli,
    counted_up_to: u32,
    visit: Visit<'a>,
    progress: Progress<'a>,
    expected: f64,
    counted: u64,
    visited: u64,
    next_report: u64,
    scratch: Vec<u32>,
}

impl Traversal<'_> {
    /// Takes m, then its multiples by primes from `towers[first_tower]` on.
    fn branch(&mut self, m: u32, roots: &[u32], first_tower: usize) {
        if m <= self.counted_up_to {
            self.counted += roots.len() as u64;
        } else {
            self.visited += roots.len() as u64;
            self.scratch.clear();
            self.scratch
                .extend(roots.iter().filter(|&&root| 2 * root <= m));
            (self.visit)(m, &self.scratch);
        }
        self.report();

        let moduli = self.moduli;
        let largest_factor = moduli.limit / m;
        let mut joined = Vec::new();
        for (index, tower) in moduli.towers.iter().enumerate().skip(first_tower) {
            let prime = tower[0].modulus;
            if prime > largest_factor {
                return;
            }
            for power in tower
                .iter()
                .take_while(|power| power.modulus <= largest_factor)
            {
                if largest_factor / power.modulus > prime {
                    join(&mut joined, (m, roots), (power.modulus, &power.roots));
                    self.branch(m * power.modulus, &joined, index + 1);
                } else {
                    self.leaf((m, roots), (power.modulus, &power.roots));
                }
            }
        }
        for &entry in moduli
            .large_primes
            .iter()
            .take_while(|entry| entry.prime <= largest_factor)
        {
            let (prime_roots, distinct) = both_roots(entry);
            self.leaf((m, roots), (entry.prime, &prime_roots[..distinct]));
        }
    }

    /// Takes c = mq, when no further prime can be added within the limit.
    fn leaf(&mut self, (m, roots_of_m): (u32, &[u32]), (q, roots_of_q): (u32, &[u32])) {
        let c = m * q;
        let root_count = (roots_of_m.len() * roots_of_q.len()) as u64;
        if c <= self.counted_up_to {
            self.counted += root_count;
        } else {
            self.visited += root_count;
            if let &[root, _] = roots_of_q
                && q % 2 == 1
            {
                // The other root modulo q would give just the negatives of these.
                join(&mut self.scratch, (m, roots_of_m), (q, &[root]));
                self.scratch
                    .iter_mut()
                    .for_each(|root| *root = (c - *root).min(*root));
            } else {
                join(&mut self.scratch, (m, roots_of_m), (q, roots_of_q));
                self.scratch.retain(|&root| 2 * root <= c);
            }
            (self.visit)(c, &self.scratch);
        }
    }

    fn report(&mut self) {
        let done = self.counted + self.visited;
        if done >= self.next_report {
            self.next_report = done + ROOTS_PER_REPORT;
            (self.progress)(
                PRIMES_SHARE + (1.0 - PRIMES_SHARE) * (done as f64 / self.expected).min(1.0),
            );
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn visits_every_root_of_every_modulus_once() {
        for n in (1..130).chain([1 << 39, 3_u64.pow(20), 10_u64.pow(15)]) {
            for limit in [1, 2, 3, 4, 9, 300] {
                let mut found = Vec::new();
                let counted = Moduli::new(n, limit, &mut |_| ()).walk(
                    limit / 2,
                    &mut |_| (),
                    &mut |c, roots| found.extend(roots.iter().map(|&r| (c, r))),
                );
                found.sort_unstable();
                let (low, high): (Vec<_>, Vec<_>) = (1..=limit)
                    .flat_map(|c| (0..c).map(move |r| (c, r)))
                    .filter(|&(c, r)| (u64::from(r * r) + n).is_multiple_of(u64::from(c)))
                    .partition(|&(c, _)| c <= limit / 2);
                let high: Vec<_> = high.into_iter().filter(|&(c, r)| 2 * r <= c).collect();
                assert_eq!(
                    (counted, found),
                    (low.len() as u64, high),
                    "n = {n}, limit = {limit}"
                );
            }
        }
    }
}
