//! The orbits' colours on screen.

pub use crate::geometry::drawing::palette::*;

/// The class that sets `--orbit`.
pub fn class(colour: usize) -> &'static str {
    ["c0", "c1", "c2", "c3", "c4", "c5", "c6", "c7"][colour % COLOURS]
}
