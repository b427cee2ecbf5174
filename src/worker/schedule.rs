//! Which terms Play stops at, and for how long. It reaches the ending within a minute for any n.
//!
//! The first stops have reading time, and the later ones get shorter. A run of zeros is one stop.
//! A sum with too many terms for that is crossed in strides.

use serde::{Deserialize, Serialize};

use super::nonzero;
use crate::orbits::{YOrbitList, last_term};

/// The rest of the minute is for the workers to start, and for timers that are late.
const WHOLE_MS: u32 = 52_000;
/// A term has about 28 words and numbers, which take this long at 250 a minute.
const READING_MS: u32 = 6700;
/// A term that is 0 has the same words, but nothing to find among the y-orbits.
const ZERO_MS: u32 = 5000;
const RUN_OF_ZEROS_MS: u32 = 2500;
/// A slow phone can work and draw a term in this time.
const SHORTEST_MS: u32 = 450;

const MOST_STOPS: usize = 40;
const STOPS_WITH_READING_TIME: usize = 4;
const STOPS_BEFORE_STRIDES: usize = 8;
/// Each later stop takes one part in so many of the time that is still spare.
const PARTS_OF_SPARE_TIME: u32 = 4;

const _: () = assert!(
    STOPS_WITH_READING_TIME as u32 * READING_MS
        + (MOST_STOPS - STOPS_WITH_READING_TIME) as u32 * SHORTEST_MS
        <= WHOLE_MS
);

/// Play shows term `i` for `ms`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stop {
    pub i: u64,
    pub ms: u32,
}

/// The stops from term `from` to the last term.
pub fn schedule(list: &YOrbitList, from: u64) -> Vec<Stop> {
    let mut stops = unhurried(list, from);
    if stops.len() > MOST_STOPS {
        stops.truncate(STOPS_BEFORE_STRIDES);
        let reached = stops[STOPS_BEFORE_STRIDES - 1].i;
        let strides = strides(list, reached).into_iter();
        stops.extend(strides.map(|i| Stop { i, ms: READING_MS }));
    }
    shorten(&mut stops);
    stops
}

/// A stop at `from`, at each later term that is not 0, and at the end of each run of zeros. If
/// those are too many, only the first of them are right.
fn unhurried(list: &YOrbitList, from: u64) -> Vec<Stop> {
    let last = last_term(list.n());
    let nonzero = nonzero::after(list, from - 1, MOST_STOPS + 1);
    let mut stops = Vec::new();
    let mut next = from;
    if nonzero.first() != Some(&from) {
        stops.extend(zeros(from, from));
        next += 1;
    }
    for i in nonzero {
        stops.extend(zeros(next, i - 1));
        stops.push(Stop { i, ms: READING_MS });
        next = i + 1;
    }
    stops.extend(zeros(next, last));
    stops
}

/// The stop for the zeros from `first` to `last`, if there are any.
fn zeros(first: u64, last: u64) -> Option<Stop> {
    let ms = match last.checked_sub(first)? {
        0 => ZERO_MS,
        _ => RUN_OF_ZEROS_MS,
    };
    Some(Stop { i: last, ms })
}

/// Terms after `reached` that are not 0, and then the last. Each is about the same multiple of the
/// one before, so that they cross the chart at an even pace.
fn strides(list: &YOrbitList, reached: u64) -> Vec<u64> {
    let last = last_term(list.n());
    let amount = MOST_STOPS - STOPS_BEFORE_STRIDES - 1;
    let first = (reached + 1) as f64;
    let ratio = (last as f64 / first).powf(1.0 / amount as f64);
    let start = |stride: usize| (first * ratio.powi(stride as i32)) as u64;
    let starts: Vec<u64> = (0..amount).map(start).collect();
    let mut terms = nonzero::first_from_each(list, &starts);
    terms.push(last);
    terms.dedup();
    terms
}

fn shorten(stops: &mut [Stop]) {
    let mut spare_ms = WHOLE_MS - stops.len() as u32 * SHORTEST_MS;
    for (place, stop) in stops.iter_mut().enumerate() {
        if place >= STOPS_WITH_READING_TIME {
            stop.ms = stop.ms.min(SHORTEST_MS + spare_ms / PARTS_OF_SPARE_TIME);
        }
        spare_ms -= stop.ms - SHORTEST_MS;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::orbits::limits::MAX_LISTED_N;

    fn list(n: u64) -> YOrbitList {
        YOrbitList::new(n, &mut |_| ()).unwrap()
    }

    fn each_i(stops: &[Stop]) -> Vec<u64> {
        stops.iter().map(|stop| stop.i).collect()
    }

    #[test]
    fn play_goes_from_any_term_to_the_last_within_a_minute() {
        let large = [1_000_003, 963_761_198_400, 999_999_999_989, MAX_LISTED_N];
        for n in (2..3000).chain(large) {
            let list = list(n);
            let last = last_term(n);
            for from in [1, last.isqrt(), last.div_ceil(2), last] {
                let stops = schedule(&list, from);
                let terms = each_i(&stops);
                assert_eq!((terms[0], terms[terms.len() - 1]), (from, last), "n = {n}");
                assert!(terms.is_sorted_by(|one, next| one < next), "n = {n}");
                assert!(stops.iter().all(|stop| stop.ms >= 450), "n = {n}");
                let whole_ms: u32 = stops.iter().map(|stop| stop.ms).sum();
                assert!(whole_ms < 55_000, "n = {n}");
            }
        }
    }

    #[test]
    fn every_term_of_11_has_reading_time() {
        let times: Vec<u32> = schedule(&list(11), 1).iter().map(|stop| stop.ms).collect();
        assert_eq!(times, [6700, 6700, 6700, 5000, 6700]);
    }

    #[test]
    fn a_run_of_zeros_is_one_stop() {
        assert_eq!(each_i(&schedule(&list(163), 1)), [1, 2, 3, 39, 40, 80, 81]);
        assert_eq!(each_i(&schedule(&list(163), 50)), [50, 80, 81]);
        assert_eq!(each_i(&schedule(&list(58), 1)), [1, 29]);
    }

    #[test]
    fn a_long_sum_starts_term_by_term_and_each_stride_adds_to_the_total() {
        for n in [2026, 1_000_003, 999_999_999_989] {
            let list = list(n);
            let stops = schedule(&list, 1);
            let totals = list.running_totals(&each_i(&stops));
            let strides = &totals[STOPS_BEFORE_STRIDES - 1..totals.len() - 1];
            assert_eq!(stops[1].i, 2, "n = {n}");
            assert!(strides.len() >= 15, "n = {n}");
            assert!(strides.is_sorted_by(|one, next| one < next), "n = {n}");
        }
    }
}
