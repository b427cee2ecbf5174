//! The axes of a plot, and their ticks.

use crate::geometry::Point;
use crate::orbits::Range;

/// At most `most` + 1 round numbers from `low` to `high`, at least `least_step` apart.
fn ticks(low: u64, high: u64, most: u64, least_step: u64) -> Vec<u64> {
    let mut steps = (0..19).flat_map(|zeros| [1, 2, 5].map(|digit| digit * 10_u64.pow(zeros)));
    let step = steps
        .find(|&step| step >= least_step && (high - low) / step <= most)
        .unwrap_or(u64::MAX);
    (low.div_ceil(step)..=high / step)
        .map(|multiple| multiple * step)
        .collect()
}

/// The axes of a plot of orbits against n, in pixels.
#[derive(Clone, Copy)]
pub struct Axes {
    pub origin: Point,
    pub far_corner: Point,
    range: Range,
    most_orbits: u64,
    em: f64,
}

impl Axes {
    /// Pixels between an axis and the nearest point.
    const INSET: f64 = 8.0;

    /// `em` is the size of the labels' type.
    pub fn new((width, height): (f64, f64), em: f64, range: Range, most_orbits: u64) -> Self {
        let digits = |number: u64| f64::from(number.max(1).ilog10() + 1);
        Self {
            origin: Point {
                x: em * (1.0 + 0.6 * digits(most_orbits)),
                y: height - 3.0 * em,
            },
            far_corner: Point {
                x: width - 0.3 * em * digits(range.last()),
                y: 1.5 * em,
            },
            em,
            range,
            most_orbits,
        }
    }

    pub fn pixel(&self, (n, orbits): (u32, u32)) -> Point {
        let first = self.range.first() as f64;
        let span = (self.range.last() - self.range.first()).max(1) as f64;
        let left = self.origin.x + Self::INSET;
        let top = self.far_corner.y + Self::INSET;
        Point {
            x: left + (f64::from(n) - first) / span * (self.far_corner.x - Self::INSET - left),
            y: self.origin.y + f64::from(orbits) / self.most_orbits as f64 * (top - self.origin.y),
        }
    }

    /// The point that is drawn nearest to `pointer`, if one is within reach.
    pub fn nearest(&self, points: &[(u32, u32)], pointer: Point) -> Option<(u32, u32)> {
        const REACH: f64 = 14.0;
        let distance = |&point: &(u32, u32)| self.pixel(point).distance(pointer);
        let within_reach = points
            .iter()
            .copied()
            .filter(|point| distance(point) <= REACH);
        within_reach.min_by(|one, other| distance(one).total_cmp(&distance(other)))
    }

    /// Values of n, each with its x.
    pub fn n_ticks(&self) -> impl Iterator<Item = (u64, f64)> {
        let first = self.range.first();
        let last = self.range.last();
        let width = self.far_corner.x - self.origin.x;
        let most = (width / 80.0).max(2.0) as u64;
        // A digit, with its share of the commas and of the gap between labels, is under 0.8 em.
        let label_width = 0.8 * self.em * f64::from(last.ilog10() + 1);
        let least_step = (last - first) as f64 * label_width / (width - 2.0 * Self::INSET).max(1.0);
        let mut values = ticks(first, last, most, least_step.ceil() as u64);
        if values.is_empty() {
            values.push(first);
        }
        values.into_iter().map(|n| (n, self.pixel((n as u32, 0)).x))
    }

    /// Multiples of 4, on which nearly all the points lie, each with its y.
    pub fn orbit_ticks(&self) -> impl Iterator<Item = (u64, f64)> {
        let most = (self.origin.y - self.far_corner.y) / (2.0 * self.em);
        let fours = ticks(0, self.most_orbits / 4, most.clamp(1.0, 8.0) as u64, 1);
        let orbits = fours.into_iter().map(|fours| 4 * fours);
        orbits.map(|orbits| (orbits, self.pixel((0, orbits as u32)).y))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round() {
        assert_eq!(ticks(1, 100, 5, 1), [20, 40, 60, 80, 100]);
        assert_eq!(ticks(7, 7, 5, 1), [7]);
    }

    #[test]
    fn long_labels_stay_apart_on_a_narrow_plot() {
        for width in (240..700).step_by(10) {
            for length in [1, 2, 3, 29, 59, 149, 10_001, 299_999, 1_000_000] {
                let range = Range::new(10_000_001 - length, 10_000_000).unwrap();
                let axes = Axes::new((width.into(), 280.0), 14.0, range, 4);
                let places: Vec<f64> = axes.n_ticks().map(|(_, x)| x).collect();
                assert!(!places.is_empty());
                assert!(
                    places.is_sorted_by(|left, right| right - left > 79.0),
                    "{width}, {length}"
                );
            }
        }
    }

    #[test]
    fn the_pointer_finds_the_nearest_point_within_reach() {
        let axes = Axes::new((300.0, 280.0), 14.0, Range::TABLE_2, 32);
        let points = [(10, 4), (11, 4), (95, 32)];
        assert_eq!(axes.nearest(&points, axes.pixel((12, 4))), Some((11, 4)));
        assert_eq!(axes.nearest(&points, axes.pixel((50, 16))), None);
    }
}
