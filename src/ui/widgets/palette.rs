//! The orbits' colours on screen.

pub use crate::geometry::drawing::palette::*;
use crate::ui::platform::browser::css_colour;

/// The class that sets `--orbit`.
pub fn class(colour: usize) -> &'static str {
    ["c0", "c1", "c2", "c3", "c4", "c5", "c6", "c7"][colour % COLOURS]
}

/// The colours under the current scheme, for a canvas.
pub fn resolved() -> [String; COLOURS] {
    std::array::from_fn(|colour| css_colour(&format!("--c{colour}")))
}
