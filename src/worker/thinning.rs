//! Choosing the few values that a chart shows of many.

use crate::orbits::Count;

/// The most bars in the chart of the running total, which are also the slider's stops.
const MOST_STOPS: u64 = 128;
/// A plot keeps one point in each cell of a grid this fine.
const PLOT_GRID: (u64, u64) = (260, 130);

/// Values of i from 1 to `last`, increasing: all of them, or a logarithmic spread, because most of
/// a long sum is gathered near i = √n.
pub fn stops(last: u64) -> Vec<u64> {
    if last <= MOST_STOPS {
        return (1..=last).collect();
    }
    let stop = |k: u64| {
        let spread = (last as f64).powf(k as f64 / MOST_STOPS as f64);
        (spread as u64).max(k)
    };
    (1..MOST_STOPS).map(stop).chain([last]).collect()
}

/// (n, orbits) for enough of `counts` to look the same as all of them.
pub fn thinned(counts: &[Count]) -> Vec<(u32, u32)> {
    let point = |count: &Count| (count.n() as u32, count.orbits() as u32);
    let (columns, rows) = PLOT_GRID;
    if counts.len() as u64 <= columns * rows / 4 {
        return counts.iter().map(point).collect();
    }
    let low = counts.iter().map(|count| count.n()).min().unwrap_or(0);
    let high = counts.iter().map(|count| count.n()).max().unwrap_or(0);
    let top = counts.iter().map(|count| count.orbits()).max().unwrap_or(0);
    let mut cells = vec![None; (columns * rows) as usize];
    for count in counts {
        let column = (count.n() - low) * columns / (high - low + 1);
        let row = count.orbits() * rows / (top + 1);
        cells[(column * rows + row) as usize].get_or_insert(point(count));
    }
    cells.into_iter().flatten().collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::orbits::{Range, count_range};

    #[test]
    fn stops_rise_strictly_from_1_to_the_last_term() {
        assert!(stops(0).is_empty());
        assert_eq!(stops(5), [1, 2, 3, 4, 5]);
        for last in (1..3000).chain([500_001, 500_000_000_000]) {
            let stops = stops(last);
            assert!(
                stops[0] == 1 && stops.last() == Some(&last) && stops.is_sorted_by(|a, b| a < b),
                "{last}"
            );
        }
    }

    #[test]
    fn thinning_keeps_only_real_points() {
        let counts = count_range(Range::new(1, 40_000).unwrap(), &mut |_| ());
        let points = thinned(&counts);
        assert!((1000..20_000).contains(&points.len()));
        assert!(
            points
                .iter()
                .all(|&(n, orbits)| counts[n as usize - 1].orbits() == u64::from(orbits))
        );
    }
}
