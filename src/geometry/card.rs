//! Where a card goes in the window, so that it covers nothing that must stay in sight.

/// In pixels: the space that is kept around the card.
pub const MARGIN: f64 = 4.0;
/// In pixels: a lower card is too hard to read, even though it scrolls.
const LEAST_HEIGHT: f64 = 130.0;

/// In pixels from the top left of the window.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub left: f64,
    pub right: f64,
    pub top: f64,
    pub bottom: f64,
}

impl Area {
    pub fn width(self) -> f64 {
        self.right - self.left
    }

    pub fn height(self) -> f64 {
        self.bottom - self.top
    }

    pub fn overlaps(self, other: Self) -> bool {
        let share_columns = self.left < other.right && other.left < self.right;
        share_columns && self.top < other.bottom && other.top < self.bottom
    }
}

/// A place that the card would like to fill, and the height that its words need at that width.
#[derive(Clone, Copy)]
pub struct Wish {
    pub area: Area,
    pub needed_height: f64,
}

/// The card covers as much of one wish as it can, and earlier wishes win a close call. If its words
/// fit nowhere, it takes the stretch that shows most of them, and scrolls. `None` if even
/// that is too low.
pub fn place(wishes: &[Wish], kept_clear: &[Area], window_height: f64) -> Option<Area> {
    let mut best: Option<(Area, [f64; 2])> = None;
    for &wish in wishes {
        for stretch in free_stretches(wish.area, kept_clear, window_height) {
            let area = within(stretch, wish);
            let merit = merit(area, wish);
            let is_readable = area.height() >= wish.needed_height.min(LEAST_HEIGHT);
            if is_readable && best.is_none_or(|(_, best)| merit > best) {
                best = Some((area, merit));
            }
        }
    }
    best.map(|(area, _)| area)
}

/// The share of the words that show, then roughly the share of the card that is where it wished.
fn merit(area: Area, wish: Wish) -> [f64; 2] {
    let shown = (area.height() / wish.needed_height).min(1.0);
    let overlap = area.bottom.min(wish.area.bottom) - area.top.max(wish.area.top);
    [shown, (2.0 * overlap / area.height()).max(0.0).round()]
}

/// The parts of the window above, below and between what is kept clear, as wide as `column`.
fn free_stretches(column: Area, kept_clear: &[Area], window_height: f64) -> Vec<Area> {
    let is_in_column = |area: &&Area| area.left < column.right && area.right > column.left;
    let mut in_the_way: Vec<&Area> = kept_clear.iter().filter(is_in_column).collect();
    in_the_way.sort_by(|one, other| one.top.total_cmp(&other.top));
    let edges = in_the_way.iter().map(|area| (area.top, area.bottom));
    let mut stretches = Vec::new();
    let mut top = MARGIN;
    for (start, end) in edges.chain([(window_height, window_height)]) {
        let bottom = start.min(window_height) - MARGIN;
        if bottom > top {
            stretches.push(Area {
                top,
                bottom,
                ..column
            });
        }
        top = top.max(end + MARGIN);
    }
    stretches
}

fn within(stretch: Area, wish: Wish) -> Area {
    let wished = wish.area.bottom.min(stretch.bottom) - wish.area.top.max(stretch.top);
    let height = wished.max(wish.needed_height).min(stretch.height());
    let top = wish.area.top.min(stretch.bottom - height).max(stretch.top);
    Area {
        top,
        bottom: top + height,
        ..stretch
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn area(left: f64, top: f64, bottom: f64) -> Area {
        let right = left + 300.0;
        Area {
            left,
            right,
            top,
            bottom,
        }
    }

    fn placed(kept_clear: &[Area], needed_height: f64) -> Area {
        let panels = [area(300.0, 200.0, 600.0), area(0.0, 200.0, 600.0)];
        let wishes = panels.map(|area| Wish {
            area,
            needed_height,
        });
        place(&wishes, kept_clear, 700.0).unwrap()
    }

    #[test]
    fn a_card_fills_the_first_panel_in_which_nothing_is_lit() {
        assert_eq!(
            placed(&[area(0.0, 250.0, 300.0)], 250.0),
            area(300.0, 200.0, 600.0)
        );
        assert_eq!(
            placed(&[area(300.0, 350.0, 450.0)], 250.0),
            area(0.0, 200.0, 600.0)
        );
    }

    #[test]
    fn a_card_that_fits_nowhere_takes_the_tallest_stretch() {
        let lit = [area(0.0, 200.0, 500.0), area(300.0, 100.0, 400.0)];
        assert_eq!(placed(&lit, 500.0), area(300.0, 404.0, 696.0));
    }
}
