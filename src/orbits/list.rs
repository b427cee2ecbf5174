//! All the y-orbits of A⁺(−n), in order.
//!
//! A reduced (a, b, c) with a > 0 gives the y-orbit led by (a, c, b), and when (−a, b, c) is
//! reduced too, its twin, led by (a, b, c). One counting pass sorts them into buckets by a; the few
//! in a bucket are ranked when they are asked for.
//!
//! Cost: about √n steps; 2 bytes a y-orbit and 4 for each a, and 4 more a y-orbit while sorting.

use serde::{Deserialize, Serialize};

use super::limits::{self, MAX_LISTED_N, OutOfRange};
use super::reduced::{largest_denominator, reduced_count};
use super::{Signature, YOrbit};
use crate::arith::{Moduli, Progress};

/// The y-orbits of one n, ordered by their leaders.
#[derive(Clone, Debug)]
pub struct YOrbitList {
    n: u64,
    /// The reduced signatures with a given a have the c in
    /// `denominators[starts[a]..starts[a + 1]]`.
    starts: Vec<u32>,
    denominators: Vec<u32>,
    /// The a of each of the few that have no twin, in order.
    twinless: Vec<u32>,
}

/// Where the sum of Theorem 2 stands at some i.
///
/// Deserialising refuses numbers that fit no i.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "UncheckedPosition")]
pub struct Position {
    /// The terms up to and including i, which is the number of signatures with a ≤ i.
    pub running_total: u64,
    /// The last earlier i whose term is not 0.
    pub previous_nonzero: Option<u64>,
    /// The first later i whose term is not 0.
    pub next_nonzero: Option<u64>,
}

#[derive(Deserialize)]
#[serde(rename = "Position")]
struct UncheckedPosition {
    running_total: u64,
    previous_nonzero: Option<u64>,
    next_nonzero: Option<u64>,
}

impl TryFrom<UncheckedPosition> for Position {
    type Error = &'static str;

    fn try_from(unchecked: UncheckedPosition) -> Result<Self, Self::Error> {
        let UncheckedPosition {
            running_total,
            previous_nonzero,
            next_nonzero,
        } = unchecked;
        let least_i = previous_nonzero.map_or(0, |previous| previous.saturating_add(1));
        let is_sound = previous_nonzero.is_none_or(|previous| previous > 0 && running_total > 0)
            && next_nonzero.is_none_or(|next| next > least_i);
        is_sound
            .then_some(Self {
                running_total,
                previous_nonzero,
                next_nonzero,
            })
            .ok_or("the position fits no i")
    }
}

impl YOrbitList {
    /// Lists the y-orbits for any n from 1 to [`MAX_LISTED_N`].
    ///
    /// # Errors
    ///
    /// If n is 0 or above [`MAX_LISTED_N`].
    pub fn new(n: u64, progress: Progress) -> Result<Self, OutOfRange> {
        let limit = largest_denominator(limits::check(n, MAX_LISTED_N)?);
        let moduli = Moduli::new(n, limit, progress);
        let mut reduced = Vec::with_capacity(moduli.expected_roots() as usize / 2);
        let mut twinless = Vec::new();
        moduli.walk(0, progress, &mut |c, roots| {
            for &a in roots {
                match reduced_count(n, a, c) {
                    2 => reduced.push((a, c)),
                    1 if a > 0 => twinless.push((a, c)),
                    _ => {}
                }
            }
        });
        drop(moduli);
        reduced.extend(&twinless);
        let mut twinless: Vec<u32> = twinless.into_iter().map(|(a, _)| a).collect();
        twinless.sort_unstable();
        let (starts, denominators) = bucketed(&reduced, limit / 2);
        Ok(Self {
            n,
            starts,
            denominators,
            twinless,
        })
    }

    /// The n that is listed.
    pub fn n(&self) -> u64 {
        self.n
    }

    /// The number of y-orbits.
    pub fn len(&self) -> usize {
        2 * self.denominators.len() - self.twinless.len()
    }

    /// Whether A⁺(−n) is empty.
    pub fn is_empty(&self) -> bool {
        self.denominators.is_empty()
    }

    /// The y-orbit at `index`, counting from 0; `None` past the end.
    pub fn get(&self, index: usize) -> Option<YOrbit> {
        // A bucket's first index is at most twice its start, so the a we want is at least this one.
        let least = self
            .starts
            .partition_point(|&start| 2 * start as usize <= index)
            - 1;
        let a = (least..self.starts.len() - 1).find(|&a| self.first_index(a + 1) > index)?;
        self.led_from(a).nth(index - self.first_index(a))
    }

    /// Every y-orbit, in order.
    pub fn iter(&self) -> impl Iterator<Item = YOrbit> {
        (0..self.starts.len() - 1).flat_map(|a| self.led_from(a))
    }

    /// Where a y-orbit stands in the list; `None` if it belongs to another n.
    pub fn index_of(&self, orbit: YOrbit) -> Option<usize> {
        let leader = Some(orbit.leader()).filter(|leader| leader.n() == self.n)?;
        let a = leader.a() as usize;
        let b = leader.b();
        let c = leader.c();
        let ahead = |&other: &u32| {
            let twin_is_ahead = b > c && i128::from(other) > c && self.orbits_of(a, other) == 2;
            usize::from(i128::from(other) < b) + usize::from(twin_is_ahead)
        };
        Some(self.first_index(a) + self.bucket(a).iter().map(ahead).sum::<usize>())
    }

    /// The running total at `i` and the nearest non-zero terms, in at most one pass over the list.
    pub fn position(&self, i: u64) -> Position {
        let mut running_total = 0;
        let mut previous = 0;
        let mut next = u64::MAX;
        // A y-orbit's leader has its least a, so stop at the first leader with a > i.
        let beyond = (i.saturating_add(1)..self.starts.len() as u64 - 1)
            .find(|&a| !self.bucket(a as usize).is_empty());
        self.for_each_norm(beyond.unwrap_or(u64::MAX), |a, times| {
            running_total += times * u64::from(a <= i);
            previous = previous.max(if a < i { a } else { 0 });
            next = next.min(if a > i { a } else { u64::MAX });
        });
        Position {
            running_total,
            previous_nonzero: (previous > 0).then_some(previous),
            next_nonzero: (next < u64::MAX).then_some(next),
        }
    }

    /// The running total at each of `stops`, which may come in any order.
    pub fn running_totals(&self, stops: &[u64]) -> Vec<u64> {
        let mut sorted = stops.to_vec();
        sorted.sort_unstable();
        let rank = |i: u64| sorted.partition_point(|&stop| stop < i);
        let mut totals = vec![0; stops.len() + 1];
        self.for_each_norm(u64::MAX, |a, times| totals[rank(a)] += times);
        for index in 1..totals.len() {
            totals[index] += totals[index - 1];
        }
        stops.iter().map(|&stop| totals[rank(stop)]).collect()
    }

    /// The largest a and the largest b in A⁺, to set beside Lemma 3.7. By symmetry c reaches as far
    /// as b. `None` if A⁺ is empty.
    pub fn largest_entries(&self) -> Option<(u64, u64)> {
        let largest = |([_, q, r], _): ([u64; 3], u64)| (r, q + r);
        self.wells(u64::MAX)
            .map(largest)
            .reduce(|(a, b), (other_a, other_b)| (a.max(other_a), b.max(other_b)))
    }

    fn bucket(&self, a: usize) -> &[u32] {
        &self.denominators[self.starts[a] as usize..self.starts[a + 1] as usize]
    }

    /// How many y-orbits are led by a smaller a.
    fn first_index(&self, a: usize) -> usize {
        2 * self.starts[a] as usize - self.twinless.partition_point(|&other| (other as usize) < a)
    }

    /// 2 for a reduced signature with a twin, and 1 without.
    fn orbits_of(&self, a: usize, c: u32) -> usize {
        reduced_count(self.n, a as u32, c) as usize
    }

    fn cofactor(&self, a: usize, c: u32) -> u64 {
        ((a as u64).pow(2) + self.n) / u64::from(c)
    }

    /// The y-orbits whose leader has this a, in order.
    fn led_from(&self, a: usize) -> impl Iterator<Item = YOrbit> {
        let both = |&c: &u32| {
            [c.into(), self.cofactor(a, c)]
                .into_iter()
                .take(self.orbits_of(a, c))
        };
        let mut each_b: Vec<u64> = self.bucket(a).iter().flat_map(both).collect();
        each_b.sort_unstable();
        each_b
            .into_iter()
            .map(move |b| YOrbit::led_by(Signature::from_a_and_b(self.n, a as u64, b)))
    }

    /// For each reduced signature with an a up to `last`, the entries of its [`Signature::well`],
    /// smallest first, and how many y-orbits share them. In 64 bits, for speed.
    fn wells(&self, last: u64) -> impl Iterator<Item = ([u64; 3], u64)> {
        (0..=last.min(self.starts.len() as u64 - 2) as usize).flat_map(move |a| {
            let p = a as u64;
            let well = move |&c: &u32| {
                (
                    [p, u64::from(c) - p, self.cofactor(a, c) - p],
                    self.orbits_of(a, c) as u64,
                )
            };
            self.bucket(a).iter().map(well)
        })
    }

    /// Visits the a of the signatures in the y-orbits whose least a is at most `last`, with how
    /// many signatures it stands for.
    pub(crate) fn for_each_norm(&self, last: u64, mut visit: impl FnMut(u64, u64)) {
        self.wells(last).for_each(|([p, q, r], times)| {
            visit(p, times);
            if p != r {
                visit(q, times);
                visit(r, times);
            }
        });
    }
}

/// A counting sort of (a, c) by a: where each a starts, and the c.
#[inline(never)] // For a fast first run: see `arith`.
fn bucketed(reduced: &[(u32, u32)], largest_a: u32) -> (Vec<u32>, Vec<u32>) {
    // Buckets are filled from the back, which moves each entry from its bucket's end to its start.
    let mut starts = vec![0_u32; largest_a as usize + 2];
    reduced.iter().for_each(|&(a, _)| starts[a as usize] += 1);
    let mut total = 0;
    for start in &mut starts {
        total += *start;
        *start = total;
    }
    let mut denominators = vec![0; reduced.len()];
    for &(a, c) in reduced {
        starts[a as usize] -= 1;
        denominators[starts[a as usize] as usize] = c;
    }
    (starts, denominators)
}
