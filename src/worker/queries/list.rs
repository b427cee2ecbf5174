//! Questions that are answered from the list of y-orbits.

use serde::{Deserialize, Serialize};

use super::{Outcome, Query};
use crate::arith::Factorization;
use crate::orbits::{ListedN, Position, Signature, Term, TermWorking, YOrbit, last_term, limits};
use crate::worker::engine::Engine;
use crate::worker::nonzero;
use crate::worker::route::{Lane, Route};
use crate::worker::schedule::{Stop, schedule};
use crate::worker::thinning;

/// The most discarded divisors that a term names.
const DISCARDED_NAMED: usize = 18;
/// No line has space for more terms than these.
const MOST_SUMMANDS: usize = 24;

/// One page of y-orbits.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct PageOf {
    pub n: ListedN,
    pub size: usize,
    /// A list no longer than this is one page, whatever `size` says.
    pub whole_up_to: usize,
    /// Counting from 0. Past the end means the last page.
    pub page: usize,
}

#[cfg(any(feature = "ui", test))]
impl PageOf {
    /// The first `size` y-orbits.
    pub fn first(n: ListedN, size: usize) -> Self {
        Self {
            n,
            size,
            whole_up_to: size,
            page: 0,
        }
    }
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Page {
    /// The index of the first of `orbits` in the whole list.
    pub first: usize,
    pub orbits: Vec<YOrbit>,
    pub total: usize,
}

impl Query for PageOf {
    type Answer = Page;
    const IS_LIGHT: bool = true;

    fn route(self) -> Route {
        Route::for_n(Lane::List, self.n.get())
    }

    fn answer(self, engine: &mut Engine) -> Outcome<Page> {
        let list = engine.list(self.n.get())?;
        let is_whole = list.len() <= self.whole_up_to;
        let size = if is_whole { list.len() } else { self.size }.max(1);
        let first = self.page.min(list.len().saturating_sub(1) / size) * size;
        Ok(Page {
            first,
            orbits: (first..)
                .take(size)
                .map_while(|index| list.get(index))
                .collect(),
            total: list.len(),
        })
    }
}

/// One step of the player.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct TermAt {
    pub n: ListedN,
    pub i: u64,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct WorkedTerm {
    pub term: Term,
    pub factors: Factorization,
    /// The largest divisors that are at most i, in order.
    pub discarded: Vec<u64>,
    /// Each with the index of its y-orbit.
    pub survivors: Vec<(Signature, usize)>,
    pub position: Position,
    /// The i and the value of the latest terms that are not 0, in order.
    pub latest: Vec<(u64, u64)>,
    /// At the last term, the same for the earliest ones.
    pub earliest: Vec<(u64, u64)>,
}

impl Query for TermAt {
    type Answer = WorkedTerm;
    const IS_LIGHT: bool = true;

    fn route(self) -> Route {
        Route::for_n(Lane::List, self.n.get())
    }

    fn answer(self, engine: &mut Engine) -> Outcome<WorkedTerm> {
        let list = engine.list(self.n.get())?;
        let working = TermWorking::new(self.n.get(), self.i)?;
        let located = |survivor: Signature| Some((survivor, list.index_of(YOrbit::of(survivor)?)?));
        let first_named = working.discarded().len().saturating_sub(DISCARDED_NAMED);
        let survivors = working
            .survivors()
            .into_iter()
            .map(located)
            .collect::<Option<_>>();
        Ok(WorkedTerm {
            term: working.term(),
            factors: working.factors().clone(),
            discarded: working.discarded()[first_named..].to_vec(),
            survivors: survivors
                .ok_or("a signature found from divisors is missing from the list")?,
            position: list.position(self.i),
            latest: nonzero::latest(list, self.i, MOST_SUMMANDS),
            earliest: if self.i == last_term(self.n.get()) {
                nonzero::earliest(list, MOST_SUMMANDS)
            } else {
                Vec::new()
            },
        })
    }
}

/// Play's stops, from term `from` on.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct ScheduleOf {
    pub n: ListedN,
    pub from: u64,
}

impl Query for ScheduleOf {
    type Answer = Vec<Stop>;
    const IS_LIGHT: bool = true;

    fn route(self) -> Route {
        Route::for_n(Lane::List, self.n.get())
    }

    fn answer(self, engine: &mut Engine) -> Outcome<Vec<Stop>> {
        let from = limits::check(self.from, last_term(self.n.get()))?;
        Ok(schedule(engine.list(self.n.get())?, from))
    }
}

/// The running total at each of the chart's stops.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct RunningTotals {
    pub n: ListedN,
}

impl Query for RunningTotals {
    type Answer = Vec<u64>;
    const IS_LIGHT: bool = true;

    fn route(self) -> Route {
        Route::for_n(Lane::List, self.n.get())
    }

    fn answer(self, engine: &mut Engine) -> Outcome<Vec<u64>> {
        Ok(engine
            .list(self.n.get())?
            .running_totals(&thinning::stops(last_term(self.n.get()))))
    }
}

/// The running total at a few values of i.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct TotalsAt {
    pub n: ListedN,
    pub stops: [u64; 6],
}

impl Query for TotalsAt {
    type Answer = Vec<u64>;
    const IS_LIGHT: bool = true;

    fn route(self) -> Route {
        Route::for_n(Lane::List, self.n.get())
    }

    fn answer(self, engine: &mut Engine) -> Outcome<Vec<u64>> {
        Ok(engine.list(self.n.get())?.running_totals(&self.stops))
    }
}

/// Where a y-orbit stands in its list, which fixes its colour.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct IndexOf {
    pub orbit: YOrbit,
}

impl Query for IndexOf {
    type Answer = usize;
    const IS_LIGHT: bool = true;

    fn route(self) -> Route {
        Route::for_n(Lane::List, self.orbit.leader().n())
    }

    fn answer(self, engine: &mut Engine) -> Outcome<usize> {
        Ok(engine
            .list(self.orbit.leader().n())?
            .index_of(self.orbit)
            .ok_or("a y-orbit is missing from the list")?)
    }
}

/// All the y-orbits with their indices, or `most` of them, spread evenly.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct SampleOf {
    pub n: ListedN,
    pub most: u64,
}

impl Query for SampleOf {
    type Answer = Vec<(YOrbit, usize)>;
    const IS_LIGHT: bool = true;

    fn route(self) -> Route {
        Route::for_n(Lane::List, self.n.get())
    }

    fn answer(self, engine: &mut Engine) -> Outcome<Self::Answer> {
        let list = engine.list(self.n.get())?;
        let total = list.len() as u64;
        let taken = self.most.min(list.len() as u64);
        let indices = (0..taken).map(|k| (k * total / taken) as usize);
        Ok(indices
            .filter_map(|index| Some((list.get(index)?, index)))
            .collect())
    }
}

/// The largest a and b in A⁺.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct LargestEntries {
    pub n: ListedN,
}

impl Query for LargestEntries {
    type Answer = Option<(u64, u64)>;

    fn route(self) -> Route {
        Route::for_n(Lane::List, self.n.get())
    }

    fn answer(self, engine: &mut Engine) -> Outcome<Self::Answer> {
        Ok(engine.list(self.n.get())?.largest_entries())
    }
}
