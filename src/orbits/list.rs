//! All the y-orbits of A⁺(−n), in order.
//!
//! A reduced (a, b, c) with a > 0 gives the y-orbit led by (a, c, b), and when (−a, b, c) is reduced
//! too, the one led by (a, b, c). The leaders are sorted by a with one counting pass.
//!
//! Cost: about √n steps; 8 bytes a y-orbit, and half as much again while sorting.

use serde::{Deserialize, Serialize};

use super::limits::{self, MAX_LISTED_N, OutOfRange};
use super::reduced::{largest_denominator, reduced_count};
use super::{Signature, YOrbit};
use crate::arith::{Moduli, Progress};

/// A leader is packed as a·2⁴⁰ + b, which sorts as (a, b) does. Within the limit b < 2⁴⁰ and a < 2²⁰.
const B_BITS: u32 = 40;

/// The y-orbits of one n, ordered by their leaders.
#[derive(Clone, Debug)]
pub struct YOrbitList {
    n: u64,
    leaders: Vec<u64>,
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
        let mut reduced = Vec::new();
        Moduli::new(n, limit, progress).walk(0, progress, |c, roots| {
            reduced.extend(roots.iter().filter(|&&a| a > 0 && reduced_count(n, a, c) > 0).map(|&a| (a, c)));
        });
        Ok(Self { n, leaders: sorted_leaders(n, &reduced, limit / 2) })
    }

    /// The n that is listed.
    pub fn n(&self) -> u64 {
        self.n
    }

    /// The number of y-orbits.
    pub fn len(&self) -> usize {
        self.leaders.len()
    }

    /// Whether A⁺(−n) is empty.
    pub fn is_empty(&self) -> bool {
        self.leaders.is_empty()
    }

    /// The y-orbit at `index`, counting from 0.
    pub fn get(&self, index: usize) -> Option<YOrbit> {
        self.leaders.get(index).map(|&leader| self.orbit(leader))
    }

    /// Every y-orbit, in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = YOrbit> {
        self.leaders.iter().map(|&leader| self.orbit(leader))
    }

    /// Where a y-orbit stands in the list; `None` if it belongs to another n.
    pub fn index_of(&self, orbit: YOrbit) -> Option<usize> {
        let leader = Some(orbit.leader()).filter(|leader| leader.n() == self.n)?;
        self.leaders.binary_search(&pack(leader.a() as u64, leader.b() as u64)).ok()
    }

    /// The running total at `i` and the nearest non-zero terms, in one pass over the list.
    pub fn position(&self, i: u64) -> Position {
        let (mut running_total, mut previous, mut next) = (0, 0, u64::MAX);
        self.for_each_norm(|a| {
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
        self.for_each_norm(|a| totals[stops.partition_point(|&stop| stop < a)] += 1);
        totals.pop();
        for index in 1..totals.len() {
            totals[index] += totals[index - 1];
        }
        totals
    }

    /// The largest a and the largest b in A⁺, to set beside Lemma 3.7. By symmetry c reaches as far as b.
    pub fn largest_entries(&self) -> Option<(u64, u64)> {
        let largest = |[_, q, r]: [u64; 3]| (q.max(r), q + r);
        self.wells().map(largest).reduce(|(a, b), (other_a, other_b)| (a.max(other_a), b.max(other_b)))
    }

    fn orbit(&self, leader: u64) -> YOrbit {
        let (a, b) = unpack(leader);
        YOrbit::led_by(Signature::from_a_and_b(self.n, a, b))
    }

    /// [`Signature::well`] of each leader, in 64 bits for speed.
    fn wells(&self) -> impl Iterator<Item = [u64; 3]> {
        self.leaders.iter().map(|&leader| {
            let (a, b) = unpack(leader);
            [a, b - a, (a * a + self.n) / b - a]
        })
    }

    /// Visits the a of every signature in A⁺.
    fn for_each_norm(&self, mut visit: impl FnMut(u64)) {
        for [p, q, r] in self.wells() {
            visit(p);
            if p != q || p != r {
                visit(q);
                visit(r);
            }
        }
    }
}

fn pack(a: u64, b: u64) -> u64 {
    a << B_BITS | b
}

fn unpack(leader: u64) -> (u64, u64) {
    (leader >> B_BITS, leader % (1 << B_BITS))
}

fn sorted_leaders(n: u64, reduced: &[(u32, u32)], largest_a: u32) -> Vec<u64> {
    // Each bucket's end, which becomes its start as the bucket fills from the back.
    let mut edges = vec![0_u32; largest_a as usize + 2];
    for &(a, c) in reduced {
        edges[a as usize] += reduced_count(n, a, c);
    }
    for a in 1..edges.len() {
        edges[a] += edges[a - 1];
    }
    let mut leaders = vec![0; edges[edges.len() - 1] as usize];
    for &(a, c) in reduced {
        let mut place = |b: u64| {
            edges[a as usize] -= 1;
            leaders[edges[a as usize] as usize] = pack(a.into(), b);
        };
        if reduced_count(n, a, c) == 2 {
            place((u64::from(a).pow(2) + n) / u64::from(c));
        }
        place(c.into());
    }
    for bucket in edges.windows(2).filter(|bucket| bucket[1] - bucket[0] > 1) {
        leaders[bucket[0] as usize..bucket[1] as usize].sort_unstable();
    }
    leaders
}
