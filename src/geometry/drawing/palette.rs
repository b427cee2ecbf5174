//! Which colour an orbit has, the same in every view and file. The colours are in `theme.css`.

use crate::orbits::ZeroPair;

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
