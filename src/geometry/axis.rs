//! Choosing what a chart shows: stops along the sum, ticks on an axis, and points in a dense plot.

use super::Point;
use crate::orbits::{Count, Range};

/// The most bars in the chart of the running total, which are also the slider's stops.
const MOST_STOPS: u64 = 120;
/// A plot keeps one point in each cell of a grid this fine.
const PLOT_GRID: (u64, u64) = (260, 130);

/// Values of i from 1 to `last`, increasing: all of them, or a logarithmic spread, because most of a
/// long sum is gathered near i = √n.
pub fn stops(last: u64) -> Vec<u64> {
    let spread = |k: u64| ((last as f64).powf(k as f64 / MOST_STOPS as f64) as u64).max(k);
    (1..last.min(MOST_STOPS))
        .map(|k| if last <= MOST_STOPS { k } else { spread(k) })
        .chain((last > 0).then_some(last))
        .collect()
}

/// At most `most` + 1 round numbers from `low` to `high`.
fn ticks(low: u64, high: u64, most: u64) -> Vec<u64> {
    let mut steps = (0..19).flat_map(|zeros| [1, 2, 5].map(|digit| digit * 10_u64.pow(zeros)));
    let step = steps.find(|step| (high - low) / step <= most).unwrap_or(u64::MAX);
    (low.div_ceil(step)..=high / step).map(|multiple| multiple * step).collect()
}

/// The axes of a plot of orbits against n, in pixels.
#[derive(Clone, Copy)]
pub struct Axes {
    pub origin: Point,
    pub far_corner: Point,
    range: Range,
    most_orbits: u64,
}

impl Axes {
    /// Pixels between an axis and the nearest point.
    const INSET: f64 = 8.0;

    pub fn new((width, height): (f64, f64), range: Range, most_orbits: u64) -> Self {
        Self {
            origin: Point { x: 48.0, y: height - 24.0 },
            far_corner: Point { x: width - 28.0, y: 26.0 },
            range,
            most_orbits,
        }
    }

    pub fn pixel(&self, (n, orbits): (u32, u32)) -> Point {
        let (first, span) =
            (self.range.first() as f64, (self.range.last() - self.range.first()).max(1) as f64);
        let (left, top) = (self.origin.x + Self::INSET, self.far_corner.y + Self::INSET);
        Point {
            x: left + (f64::from(n) - first) / span * (self.far_corner.x - Self::INSET - left),
            y: self.origin.y + f64::from(orbits) / self.most_orbits as f64 * (top - self.origin.y),
        }
    }

    /// Values of n, each with its x.
    pub fn n_ticks(&self) -> impl Iterator<Item = (u64, f64)> {
        let room = ((self.far_corner.x - self.origin.x) / 80.0).max(2.0) as u64;
        ticks(self.range.first(), self.range.last(), room)
            .into_iter()
            .map(|n| (n, self.pixel((n as u32, 0)).x))
    }

    /// Numbers of orbits, each with its y.
    pub fn orbit_ticks(&self) -> impl Iterator<Item = (u64, f64)> {
        ticks(0, self.most_orbits, 6).into_iter().map(|orbits| (orbits, self.pixel((0, orbits as u32)).y))
    }
}

/// (n, orbits) for enough of `counts` to look the same as all of them.
pub fn thinned(counts: &[Count]) -> Vec<(u32, u32)> {
    let point = |count: &Count| (count.n() as u32, count.orbits() as u32);
    let (columns, rows) = PLOT_GRID;
    if counts.len() as u64 <= columns * rows / 4 {
        return counts.iter().map(point).collect();
    }
    let extent = |(low, high, top): (u64, u64, u64), count: &Count| {
        (low.min(count.n()), high.max(count.n()), top.max(count.orbits()))
    };
    let (low, high, top) = counts.iter().fold((u64::MAX, 0, 0), extent);
    let mut cells = vec![None; (columns * rows) as usize];
    for count in counts {
        let cell = (count.n() - low) * columns / (high - low + 1) * rows + count.orbits() * rows / (top + 1);
        cells[cell as usize].get_or_insert(point(count));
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
    fn ticks_are_round() {
        assert_eq!(ticks(1, 100, 5), [20, 40, 60, 80, 100]);
        assert_eq!(ticks(7, 7, 5), [7]);
    }

    #[test]
    fn thinning_keeps_only_real_points() {
        let counts = count_range(Range::new(1, 40_000).unwrap(), &mut |_| ());
        let points = thinned(&counts);
        assert!((1000..20_000).contains(&points.len()));
        assert!(points.iter().all(|&(n, orbits)| counts[n as usize - 1].orbits() == u64::from(orbits)));
    }
}
