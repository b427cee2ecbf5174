//! Questions about the layers of n, each a class group.

use serde::{Deserialize, Serialize};

use super::{Outcome, Query};
use crate::arith::Factorization;
use crate::orbits::{Layer, layers_with_counter};
use crate::worker::engine::Engine;
use crate::worker::route::{Lane, Route};

/// How many layers every page names, for the sum that heads it.
const OPENING_LAYERS: usize = 6;

/// The count, for any n that has layers.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct TotalOf {
    pub n: u128,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Total {
    pub n: u128,
    pub d: u64,
    pub orbits: u64,
    pub a_plus: u64,
    pub is_square_free: bool,
    /// Whether `orbits`, `a_plus` and the layers' groups rest on GRH.
    pub is_conditional: bool,
}

impl Query for TotalOf {
    type Answer = Total;

    fn route(self) -> Route {
        Route::for_n(Lane::Count, self.n)
    }

    fn answer(self, engine: &mut Engine) -> Outcome<Total> {
        let proved = engine.layers(self.n)?;
        let layers = proved.assuming_grh();
        Ok(Total {
            n: self.n,
            d: layers.d(),
            orbits: layers.orbits(),
            a_plus: layers.a_plus(),
            is_square_free: layers.factors().is_square_free(),
            is_conditional: proved.is_conditional(),
        })
    }
}

/// The count under GRH, even where Theorem 1 would do, and never cached. Only the benchmark asks
/// it.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct ConditionalCountOf {
    pub n: u128,
}

impl Query for ConditionalCountOf {
    type Answer = u64;

    fn route(self) -> Route {
        Route::for_n(Lane::Count, self.n)
    }

    fn answer(self, engine: &mut Engine) -> Outcome<u64> {
        Ok(
            layers_with_counter(self.n, &mut engine.progress(), |_, _| None)?
                .assuming_grh()
                .orbits(),
        )
    }
}

/// Up to `size` layers from the index `first`. The top layer has index 0.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct LayersOf {
    pub n: u128,
    pub first: usize,
    pub size: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LayerPage {
    pub rows: Vec<LayerRow>,
    pub total: usize,
    /// D and h of the first few layers of all.
    pub opening: Vec<(i128, u64)>,
    /// How many of all the layers have an odd h.
    pub odd_layers: usize,
    /// Of n.
    pub factors: Factorization,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LayerRow {
    pub discriminant: i128,
    pub class_number: u64,
    /// Largest first. The trivial group has none.
    pub invariants: Vec<u64>,
    /// A form of each of those orders. The group is the direct product of their cycles.
    pub generators: Vec<[i128; 3]>,
}

impl Query for LayersOf {
    type Answer = LayerPage;

    fn route(self) -> Route {
        Route::for_n(Lane::Count, self.n)
    }

    fn answer(self, engine: &mut Engine) -> Outcome<LayerPage> {
        let mut progress = engine.progress();
        let found = engine.layers(self.n)?.assuming_grh();
        let layers = found.each();
        let mut rows = Vec::new();
        for layer in layers.iter().skip(self.first).take(self.size) {
            progress(rows.len() as f64 / self.size as f64);
            let group = layer.group();
            rows.push(LayerRow {
                discriminant: layer.discriminant(),
                class_number: layer.class_number(),
                invariants: group.invariants().to_vec(),
                generators: group
                    .generators()
                    .iter()
                    .map(|form| form.coefficients())
                    .collect(),
            });
        }
        let term = |layer: &Layer| (layer.discriminant(), layer.class_number());
        Ok(LayerPage {
            rows,
            total: layers.len(),
            opening: layers.iter().take(OPENING_LAYERS).map(term).collect(),
            odd_layers: layers
                .iter()
                .filter(|layer| layer.class_number() % 2 == 1)
                .count(),
            factors: found.factors().clone(),
        })
    }
}
