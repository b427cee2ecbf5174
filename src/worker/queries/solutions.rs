//! What Practice marks with, and what a worksheet's key prints.

use serde::{Deserialize, Serialize};

use super::{Outcome, Query};
use crate::orbits::limits::MAX_LISTED_N;
use crate::orbits::{ListedN, Radicand, Solution, TermWorking, count, last_term};
use crate::worker::engine::Engine;
use crate::worker::route::{Lane, Route};

/// How far from n to look for others of like difficulty.
const SEARCH_RADIUS: u64 = 20;

/// The solution for n, and then those for `others` more n of like difficulty.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct SolutionsOf {
    pub n: ListedN,
    pub first_term: u64,
    pub most_terms: u64,
    pub others: usize,
}

impl Query for SolutionsOf {
    type Answer = Vec<Solution>;
    const IS_LIGHT: bool = true;

    fn route(self) -> Route {
        Route::for_n(Lane::Count, self.n.get())
    }

    fn answer(self, engine: &mut Engine) -> Outcome<Vec<Solution>> {
        let own_count = engine.count(self.n.get())?;
        let mut solutions = vec![Solution::new(own_count, self.first_term, self.most_terms)?];
        if self.others > 0 {
            for n in self.most_alike()? {
                solutions.push(Solution::new(count(n)?, 1, self.most_terms)?);
            }
        }
        Ok(solutions)
    }
}

impl SolutionsOf {
    /// The square-free m > 3 near n whose work is most like that for n; of two alike, the smaller.
    /// Their sums are cut short only if that of n is.
    fn most_alike(self) -> Outcome<Vec<u64>> {
        let n = self.n.get();
        let is_whole = |n| last_term(n) <= self.most_terms;
        let own = self.work(n)?;
        let least = n.saturating_sub(SEARCH_RADIUS).max(4);
        let mut ranked: Vec<(u64, u64)> = Vec::new();
        for m in least..=MAX_LISTED_N.min(n + SEARCH_RADIUS) {
            let is_square_free = Radicand::new(m)?.factors().is_square_free();
            if m != n && is_square_free && is_whole(m) == is_whole(n) {
                let work = self.work(m)?;
                let gap = work.terms.abs_diff(own.terms) + work.products.abs_diff(own.products);
                ranked.push((gap, m));
            }
        }
        ranked.sort_unstable();
        Ok(ranked.iter().take(self.others).map(|&(_, m)| m).collect())
    }

    fn work(self, n: u64) -> Outcome<Work> {
        let terms = last_term(n).min(self.most_terms);
        let mut products = 0;
        for i in 1..=terms {
            products += TermWorking::new(n, i)?.term().value();
        }
        Ok(Work { terms, products })
    }
}

/// How many numbers a student has to factor, and how many surviving products they will find.
struct Work {
    terms: u64,
    products: u64,
}

#[cfg(test)]
mod tests {
    use std::rc::Rc;

    use super::*;

    fn set(n: u64) -> Vec<Solution> {
        let query = SolutionsOf {
            n: ListedN::new(n).unwrap(),
            first_term: 1,
            most_terms: 13,
            others: 3,
        };
        query.answer(&mut Engine::new(Rc::new(|_| ()))).unwrap()
    }

    fn each_n(set: &[Solution]) -> Vec<u64> {
        set.iter().map(|solution| solution.count.n()).collect()
    }

    #[test]
    fn a_set_has_four_different_n_and_cuts_all_their_sums_short_or_none() {
        for n in (1..200).chain([479, 1_000_003]) {
            let set = set(n);
            let each_n = each_n(&set);
            assert_eq!((each_n[0], each_n.len()), (n, 4));
            assert!((1..4).all(|k| !each_n[..k].contains(&each_n[k])), "{n}");
            assert!(set.iter().all(|one| one.is_whole() == (n <= 27)), "{n}");
        }
    }

    /// A teacher may print the key long after the sheets.
    #[test]
    fn the_n_of_a_set_do_not_change() {
        assert_eq!(
            [11, 26, 58].map(|n| each_n(&set(n))),
            [[11, 17, 19, 14], [26, 23, 19, 17], [58, 42, 70, 78]]
        );
    }
}
