//! A long sum as bars, each one unit wide and as many units high as it adds signatures.

use crate::geometry::Point;
use crate::geometry::drawing::path::{Curve, polygon};

/// The space on each side of a bar, as a share of its column.
const GAP: f64 = 0.1;

/// The bars up to the current column, which is the last that has one.
pub struct Bars {
    heights: Vec<u64>,
    pub tallest: u64,
    current: usize,
}

impl Bars {
    /// `totals` are the running totals at the end of each column, or empty until they are known.
    /// `total` is what the sum has reached within the `current` column.
    pub fn new(totals: &[u64], current: usize, total: Option<u64>) -> Self {
        let mut heights = Vec::new();
        if !totals.is_empty() {
            let mut before = 0;
            for reached in totals.iter().copied().take(current).chain(total) {
                heights.push(reached.saturating_sub(before));
                before = reached;
            }
        }
        Self {
            tallest: heights.iter().copied().max().unwrap_or(0),
            heights,
            current,
        }
    }

    /// The scale follows the bars so far, or the start of a long sum would be too low to see.
    pub fn chart_height(&self) -> f64 {
        self.tallest.max(1) as f64
    }

    pub fn earlier_bars(&self) -> Curve {
        (0..self.current).map(|column| self.bar(column)).collect()
    }

    pub fn current_bar(&self) -> Curve {
        self.bar(self.current)
    }

    /// The whole of the current column, to lie behind its bar.
    pub fn cursor(&self) -> Curve {
        let left = self.current as f64;
        self.rectangle(left, left + 1.0, self.chart_height())
    }

    fn bar(&self, column: usize) -> Curve {
        let Some(&height) = self.heights.get(column) else {
            return Curve::default();
        };
        let left = column as f64;
        self.rectangle(left + GAP, left + 1.0 - GAP, height as f64)
    }

    fn rectangle(&self, left: f64, right: f64, height: f64) -> Curve {
        let bottom = self.chart_height();
        let top = bottom - height;
        polygon([
            Point::new(left, bottom),
            Point::new(left, top),
            Point::new(right, top),
            Point::new(right, bottom),
        ])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_bar_is_what_its_column_has_added_so_far() {
        let totals = [4, 6, 16, 16, 17];
        assert_eq!(Bars::new(&totals, 2, Some(9)).heights, [4, 2, 3]);
        assert_eq!(Bars::new(&totals, 2, None).heights, [4, 2]);
        assert_eq!(Bars::new(&[], 2, Some(9)).tallest, 0);
    }

    #[test]
    fn bars_stand_on_the_foot_of_a_chart_as_high_as_the_tallest() {
        let bars = Bars::new(&[4, 6, 16], 1, Some(6));
        assert_eq!(bars.chart_height(), 4.0);
        assert_eq!(
            bars.current_bar().to_string(),
            "M1.1 4.0L1.1 2.0L1.9 2.0L1.9 4.0z"
        );
    }
}
