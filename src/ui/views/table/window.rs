//! Which rows of a long table to draw, and where, for a scroll position. Lengths are in pixels.

/// How many rows are drawn at once.
pub const ROWS_DRAWN: usize = 120;
/// The drawn rows change only once this many have been scrolled past.
const STRIDE: usize = 40;
/// Browsers limit an element's height. A taller table gets a track of this height, and its rows
/// move faster than the track does.
const TALLEST_TRACK: f64 = 6_000_000.0;

/// What the browser measured at the last scroll.
#[derive(Clone, Copy, PartialEq)]
pub struct Scroll {
    /// How much of the track is above the visible part.
    pub top: f64,
    pub visible_height: f64,
    pub row_height: f64,
}

impl Default for Scroll {
    fn default() -> Self {
        Self::START
    }
}

impl Scroll {
    /// Before the first scroll. The row's height is a guess, which affects only the scroll bar.
    pub const START: Self = Self {
        top: 0.0,
        visible_height: 0.0,
        row_height: 32.0,
    };

    /// The index of the first row to draw, in a table of `rows`.
    pub fn first_drawn(self, rows: usize) -> usize {
        let first_visible = (self.table_above(rows) / self.row_height) as usize;
        (first_visible / STRIDE).saturating_sub(1) * STRIDE
    }

    /// How far down the track to draw the heading, when the rows under it begin at `first`.
    pub fn offset(self, first: usize, rows: usize) -> f64 {
        self.top - self.table_above(rows) + first as f64 * self.row_height
    }

    /// The height of the element that scrolls; `None` if every row is drawn.
    pub fn track_height(self, rows: usize) -> Option<f64> {
        (rows > ROWS_DRAWN).then(|| self.table_height(rows).min(TALLEST_TRACK))
    }

    /// The `top` that brings the row at `index` to the middle. `None` if it is in sight already.
    pub fn top_to_show(self, index: usize, rows: usize) -> Option<f64> {
        let row_top = (index + 1) as f64 * self.row_height;
        let below_heading = self.row_height..self.visible_height - self.row_height;
        let per_pixel = Self { top: 1.0, ..self }.table_above(rows);
        (!below_heading.contains(&(row_top - self.table_above(rows))))
            .then(|| (row_top - self.visible_height / 2.0) / per_pixel)
    }

    /// The height of all the rows and the heading.
    fn table_height(self, rows: usize) -> f64 {
        (rows + 1) as f64 * self.row_height
    }

    /// How much of that height is above the visible part.
    fn table_above(self, rows: usize) -> f64 {
        let height = self.table_height(rows);
        if height <= TALLEST_TRACK {
            return self.top;
        }
        self.top * (height - self.visible_height) / (TALLEST_TRACK - self.visible_height)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const VISIBLE: f64 = 900.0;
    const LENGTHS: [usize; 5] = [121, 1000, 187_499, 187_500, 1_000_000];

    /// The top and the bottom of the drawn table, measured from the top of the visible part.
    fn drawn(rows: usize, row_height: f64, scrolled_share: f64) -> (f64, f64) {
        let mut scroll = Scroll {
            top: 0.0,
            visible_height: VISIBLE,
            row_height,
        };
        scroll.top = scrolled_share * (scroll.track_height(rows).unwrap() - VISIBLE);
        // The worker moves back a window that would run past the last row.
        let first = scroll.first_drawn(rows).min(rows - ROWS_DRAWN);
        let top = scroll.offset(first, rows) - scroll.top;
        (top, top + (ROWS_DRAWN + 1) as f64 * row_height)
    }

    #[test]
    fn the_drawn_rows_fill_the_visible_part_wherever_it_is() {
        for rows in LENGTHS {
            for row_height in [28.0, 32.0, 44.0] {
                for step in 0..=997 {
                    let (top, bottom) = drawn(rows, row_height, f64::from(step) / 997.0);
                    assert!(top <= 0.0 && bottom > VISIBLE - 0.5, "{rows} rows, {step}");
                }
            }
        }
    }

    #[test]
    fn the_ends_of_the_track_show_the_ends_of_the_table() {
        for rows in LENGTHS {
            assert_eq!(drawn(rows, 32.0, 0.0).0, 0.0);
            assert!((drawn(rows, 32.0, 1.0).1 - VISIBLE).abs() < 0.5, "{rows}");
        }
    }

    #[test]
    fn a_track_is_as_tall_as_its_table_up_to_the_limit() {
        let heights = [120, 121, 1_000_000].map(|rows| Scroll::START.track_height(rows));
        assert_eq!(heights, [None, Some(122.0 * 32.0), Some(TALLEST_TRACK)]);
    }
}
