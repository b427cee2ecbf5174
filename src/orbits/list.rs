//! All the y-orbits of A⁺(−n), in order.
//!
//! A reduced (a, b, c) with a > 0 gives the y-orbit led by (a, c, b), and when (−a, b, c) is reduced
//! too, the one led by (a, b, c). One counting pass sorts the leaders into buckets by a; the few
//! in a bucket are ranked when they are asked for.
//!
//! Cost: about √n steps; 4 bytes a y-orbit and 4 for each a, and as much again while sorting.

use serde::{Deserialize, Serialize};

use super::limits::{self, MAX_LISTED_N, OutOfRange};
use super::reduced::{largest_denominator, reduced_count};
use super::{Signature, YOrbit};
use crate::arith::{Moduli, Progress};

/// The y-orbits of one n, ordered by their leaders.
#[derive(Clone, Debug)]
pub struct YOrbitList {
    n: u64,
    /// The y-orbits led by a signature with a given a are `codes[starts[a]..starts[a + 1]]`.
    starts: Vec<u32>,
    codes: Vec<Code>,
}

/// A leader of known a, by the smaller of its b and c: b itself, or c with its bits flipped.
/// Either way a larger b has a larger code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Code(u32);

impl Code {
    fn of(b: u64, c: u64) -> Self {
        Self(if b <= c { b as u32 } else { !(c as u32) })
    }

    fn smaller_factor(self) -> u64 {
        self.0.min(!self.0).into()
    }

    fn b(self, product: u64) -> u64 {
        if self.0 < !self.0 { self.0.into() } else { product / self.smaller_factor() }
    }
}

/// Where the sum of Theorem 2 stands at some i.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Position {
    /// The terms up to and including i, which is the number of signatures with a ≤ i.
    pub running_total: u64,
    /// The last earlier i whose term is not 0.
    pub previous_nonzero: Option<u64>,
    /// The first later i whose term is not 0.
    pub next_nonzero: Option<u64>,
}

impl YOrbitList {
    /// Lists the y-orbits for any n from 1 to [`MAX_LISTED_N`].
    pub fn new(n: u64, progress: Progress) -> Result<Self, OutOfRange> {
        let limit = largest_denominator(limits::check(n, MAX_LISTED_N)?);
        let moduli = Moduli::new(n, limit, progress);
        let mut reduced = Vec::with_capacity(moduli.expected_roots() as usize / 2);
        moduli.walk(0, progress, &mut |c, roots| {
            reduced.extend(roots.iter().filter(|&&a| a > 0 && reduced_count(n, a, c) > 0).map(|&a| (a, c)));
        });
        drop(moduli);
        Ok(Self::bucketed(n, &reduced, limit / 2))
    }

    #[inline(never)]
    fn bucketed(n: u64, reduced: &[(u32, u32)], largest_a: u32) -> Self {
        // Each entry is first its bucket's end, and becomes its start as the bucket fills from the back.
        let mut starts = vec![0_u32; largest_a as usize + 2];
        for &(a, c) in reduced {
            starts[a as usize] += reduced_count(n, a, c);
        }
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }
        let mut codes = vec![Code(0); total as usize];
        for &(a, c) in reduced {
            let start = &mut starts[a as usize];
            for code in [Code(c), Code(!c)].into_iter().take(reduced_count(n, a, c) as usize) {
                *start -= 1;
                codes[*start as usize] = code;
            }
        }
        Self { n, starts, codes }
    }

    /// The n that is listed.
    pub fn n(&self) -> u64 {
        self.n
    }

    /// The number of y-orbits.
    pub fn len(&self) -> usize {
        self.codes.len()
    }

    /// Whether A⁺(−n) is empty.
    pub fn is_empty(&self) -> bool {
        self.codes.is_empty()
    }

    /// The y-orbit at `index`, counting from 0.
    pub fn get(&self, index: usize) -> Option<YOrbit> {
        let a = self.starts.partition_point(|&start| start as usize <= index) - 1;
        (index < self.len()).then(|| self.led_from(a).nth(index - self.starts[a] as usize))?
    }

    /// Every y-orbit, in order.
    pub fn iter(&self) -> impl Iterator<Item = YOrbit> {
        (0..self.starts.len() - 1).flat_map(|a| self.led_from(a))
    }

    /// Where a y-orbit stands in the list; `None` if it belongs to another n.
    pub fn index_of(&self, orbit: YOrbit) -> Option<usize> {
        let leader = Some(orbit.leader()).filter(|leader| leader.n() == self.n)?;
        let [a, b, c] = leader.entries().map(|entry| entry as u64);
        let earlier = self.bucket(a as usize).iter().filter(|&&code| code < Code::of(b, c));
        Some(self.starts[a as usize] as usize + earlier.count())
    }

    /// The running total at `i` and the nearest non-zero terms, in at most one pass over the list.
    pub fn position(&self, i: u64) -> Position {
        let (mut running_total, mut previous, mut next) = (0, 0, u64::MAX);
        // Past the first leader beyond i, no signature can matter.
        let beyond = (i.saturating_add(1)..self.starts.len() as u64 - 1)
            .find(|&a| !self.bucket(a as usize).is_empty());
        self.for_each_norm(beyond.unwrap_or(u64::MAX), |a| {
            running_total += u64::from(a <= i);
            previous = previous.max(if a < i { a } else { 0 });
            next = next.min(if a > i { a } else { u64::MAX });
        });
        Position {
            running_total,
            previous_nonzero: (previous > 0).then_some(previous),
            next_nonzero: (next < u64::MAX).then_some(next),
        }
    }

    /// The running total at each of `stops`, which must be in increasing order.
    pub fn running_totals(&self, stops: &[u64]) -> Vec<u64> {
        let mut totals = vec![0; stops.len() + 1];
        self.for_each_norm(u64::MAX, |a| totals[stops.partition_point(|&stop| stop < a)] += 1);
        totals.pop();
        for index in 1..totals.len() {
            totals[index] += totals[index - 1];
        }
        totals
    }

    /// The largest a and the largest b in A⁺, to set beside Lemma 3.7. By symmetry c reaches as far as b.
    pub fn largest_entries(&self) -> Option<(u64, u64)> {
        let largest = |[_, q, r]: [u64; 3]| (r, q + r);
        self.wells(u64::MAX)
            .map(largest)
            .reduce(|(a, b), (other_a, other_b)| (a.max(other_a), b.max(other_b)))
    }

    fn bucket(&self, a: usize) -> &[Code] {
        &self.codes[self.starts[a] as usize..self.starts[a + 1] as usize]
    }

    /// The y-orbits whose leader has this a, in order.
    fn led_from(&self, a: usize) -> impl Iterator<Item = YOrbit> {
        let (mut codes, n, a) = (self.bucket(a).to_vec(), self.n, a as u64);
        codes.sort_unstable();
        codes.into_iter().map(move |code| YOrbit::led_by(Signature::from_a_and_b(n, a, code.b(a * a + n))))
    }

    /// For each y-orbit led by an a up to `last`, the entries of its [`Signature::well`], smallest
    /// first, in 64 bits for speed.
    fn wells(&self, last: u64) -> impl Iterator<Item = [u64; 3]> {
        (0..=last.min(self.starts.len() as u64 - 2)).flat_map(move |a| {
            let factors = self.bucket(a as usize).iter().map(|code| code.smaller_factor());
            factors.map(move |factor| [a, factor - a, (a * a + self.n) / factor - a])
        })
    }

    /// Visits the a of every signature in those y-orbits.
    fn for_each_norm(&self, last: u64, mut visit: impl FnMut(u64)) {
        self.wells(last).for_each(|[p, q, r]| {
            visit(p);
            if p != r {
                visit(q);
                visit(r);
            }
        });
    }
}
