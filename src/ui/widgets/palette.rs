//! Which colour an orbit has, the same in every view. The colours themselves are in `theme.css`.

use crate::orbits::ZeroPair;
use crate::ui::platform::browser::css_colour;

pub const COLOURS: usize = 8;

/// For the y-orbit at `index` in the list.
pub fn of_y_orbit(index: usize) -> usize {
    index % COLOURS
}

/// Pairs take colours from the far end, so that a small n has no colour twice.
pub fn of_pair_at(index: usize) -> usize {
    COLOURS - 1 - index % COLOURS
}

pub fn of_pair(pairs: &[ZeroPair], pair: ZeroPair) -> usize {
    of_pair_at(pairs.partition_point(|&other| other < pair))
}

/// The class that sets `--orbit`.
pub fn class(colour: usize) -> &'static str {
    ["c0", "c1", "c2", "c3", "c4", "c5", "c6", "c7"][colour % COLOURS]
}

/// The colours under the current scheme, for a canvas or a saved file.
pub fn resolved() -> [String; COLOURS] {
    std::array::from_fn(|colour| css_colour(&format!("--c{colour}")))
}
