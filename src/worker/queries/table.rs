//! Questions about a range of n.

use serde::{Deserialize, Serialize};

use super::{Outcome, Query};
use crate::orbits::{Count, Range};
use crate::worker::engine::Engine;
use crate::worker::route::Route;
use crate::worker::table::{CongruenceCheck, Selection};
use crate::worker::thinning;

/// A window of the selected rows. One that would run past the end is moved back.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct RowsOf {
    pub selection: Selection,
    pub first: usize,
    pub size: usize,
    /// An n to find among all the rows.
    pub marked: u128,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Rows {
    pub first: usize,
    pub counts: Vec<Count>,
    pub total: usize,
    /// The index of the row of the marked n, if it has one.
    pub marked: Option<usize>,
}

impl Query for RowsOf {
    type Answer = Rows;

    fn route(self) -> Route {
        Route::for_range(self.selection.range)
    }

    fn answer(self, engine: &mut Engine) -> Outcome<Rows> {
        let rows = engine.rows(self.selection);
        let first = self.first.min(rows.len().saturating_sub(self.size));
        Ok(Rows {
            first,
            counts: rows[first..].iter().take(self.size).copied().collect(),
            total: rows.len(),
            marked: rows
                .iter()
                .position(|row| u128::from(row.n()) == self.marked),
        })
    }
}

/// The plot and the check of the congruence.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Overview {
    pub selection: Selection,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Summary {
    /// (n, orbits), thinned where they would overlap.
    pub points: Vec<(u32, u32)>,
    /// The same for all that is plotted, if a filter leaves some of it out.
    pub unfiltered: Vec<(u32, u32)>,
    pub plotted: Range,
    pub rows: usize,
    pub largest_n: Option<u64>,
    pub most_orbits: u64,
    pub congruence: CongruenceCheck,
}

impl Query for Overview {
    type Answer = Summary;

    fn route(self) -> Route {
        Route::for_range(self.selection.range)
    }

    fn answer(self, engine: &mut Engine) -> Outcome<Summary> {
        let selection = self.selection;
        let rows = engine.rows(selection);
        let points = thinning::thinned(rows);
        let largest_n = rows.iter().map(|count| count.n()).max();
        let most_orbits = rows.iter().map(|count| count.orbits()).max().unwrap_or(0);
        let rows = rows.len();
        let plotted = plotted_range(selection.range, largest_n);
        let table = engine.table(selection.range);
        let is_behind = |count: &Count| selection.is_filtered() && count.n() <= plotted.last();
        let unfiltered: Vec<Count> = table.rows(selection.all).filter(is_behind).collect();
        Ok(Summary {
            points,
            unfiltered: thinning::thinned(&unfiltered),
            plotted,
            rows,
            largest_n,
            most_orbits,
            congruence: table.check_congruence(selection.all),
        })
    }
}

/// A filter may leave only a few small n, which the whole range would squeeze against the axis.
fn plotted_range(range: Range, largest_n: Option<u64>) -> Range {
    const LEAST_SPAN: u64 = 100;
    const MOST_SPANS_OF_MATCHES: u64 = 4;
    let span = largest_n.map(|n| (MOST_SPANS_OF_MATCHES * (n - range.first())).max(LEAST_SPAN));
    let last = span.map_or(range.last(), |span| range.last().min(range.first() + span));
    Range::new(range.first(), last).unwrap_or(range)
}
