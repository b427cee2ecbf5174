//! Questions about one n that need no list.

use serde::{Deserialize, Serialize};

use super::{Outcome, Query};
use crate::orbits::{Count, ListedN, Term, TermWorking, YOrbitList, last_term, sum_of_terms};
use crate::worker::engine::Engine;
use crate::worker::route::{Lane, Route, Topic};

/// Theorem 1.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct CountOf {
    pub n: u64,
}

impl Query for CountOf {
    type Answer = Count;
    const IS_LIGHT: bool = true;

    fn route(self) -> Route {
        Route::for_n(Lane::Count, self.n)
    }

    fn answer(self, engine: &mut Engine) -> Outcome<Count> {
        Ok(engine.count(self.n)?)
    }
}

/// The whole sum of Theorem 2, from divisors.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct SumOf {
    pub n: u64,
}

impl Query for SumOf {
    type Answer = u64;
    const IS_LIGHT: bool = true;

    fn route(self) -> Route {
        Route::for_n(Lane::Sum, self.n)
    }

    fn answer(self, engine: &mut Engine) -> Outcome<u64> {
        Ok(sum_of_terms(self.n, &mut engine.progress())?)
    }
}

/// A few milliseconds of each kind of heavy work. A browser optimises wasm only once it has run
/// hot, and shares the result among workers, so this spares the first large n a slow start.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct WarmUp;

impl Query for WarmUp {
    type Answer = (usize, u64);

    fn route(self) -> Route {
        Route {
            lane: Lane::Sum,
            topic: Topic::Nothing,
        }
    }

    fn answer(self, _: &mut Engine) -> Outcome<Self::Answer> {
        // The results are returned only so that the work is not optimised away.
        Ok((
            YOrbitList::new(40_000_000_019, &mut |_| ())?.len(),
            sum_of_terms(100_003, &mut |_| ())?,
        ))
    }
}

/// Has a lane's worker started, so that the first large n does not wait for that.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Start(pub Lane);

impl Query for Start {
    type Answer = ();

    fn route(self) -> Route {
        Route {
            lane: self.0,
            topic: Topic::Nothing,
        }
    }

    fn answer(self, _: &mut Engine) -> Outcome<()> {
        Ok(())
    }
}

/// The opening terms of the sum.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct FirstTerms {
    pub n: ListedN,
    pub most: u64,
}

impl Query for FirstTerms {
    type Answer = Vec<Term>;

    fn route(self) -> Route {
        Route::for_n(Lane::Count, self.n.get())
    }

    fn answer(self, _: &mut Engine) -> Outcome<Vec<Term>> {
        (1..=last_term(self.n.get()).min(self.most))
            .map(|i| Ok(TermWorking::new(self.n.get(), i)?.term()))
            .collect()
    }
}
