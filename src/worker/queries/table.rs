//! Questions about a range of n.

use serde::{Deserialize, Serialize};

use super::{Outcome, Query};
use crate::orbits::Count;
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
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Rows {
    pub first: usize,
    pub counts: Vec<Count>,
    pub total: usize,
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
    /// The same for the whole range, if a filter leaves some of it out.
    pub unfiltered: Vec<(u32, u32)>,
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
        let table = engine.table(selection.range);
        let congruence = table.check_congruence(selection.all);
        let unfiltered: Vec<Count> = table
            .rows(selection.all)
            .filter(|_| selection.is_filtered())
            .collect();
        let rows = engine.rows(selection);
        Ok(Summary {
            points: thinning::thinned(rows),
            unfiltered: thinning::thinned(&unfiltered),
            rows: rows.len(),
            largest_n: rows.iter().map(|count| count.n()).max(),
            most_orbits: rows.iter().map(|count| count.orbits()).max().unwrap_or(0),
            congruence,
        })
    }
}
