//! The small symbols that stand for points.

use super::path::{Curve, circle, polygon};
use crate::geometry::Point;
use crate::orbits::Kind;

/// Below this radius the symbols cannot be told apart, and a square is the quickest to draw.
pub const SMALLEST_SYMBOL: f64 = 1.6;

/// Corners, in units of the radius.
const SQUARE: &[(f64, f64)] = &[(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)];
/// The first, with no corners, is a disc.
const SYMBOLS: [&[(f64, f64)]; 3] = [
    &[],
    &[(-1.2, -0.8), (1.2, -0.8), (0.0, 1.3)],
    &[(-1.1, 0.0), (0.0, -1.5), (1.1, 0.0), (0.0, 1.5)],
];

pub fn symbol(which: usize, at: Point, radius: f64) -> Curve {
    let corners = if radius < SMALLEST_SYMBOL {
        SQUARE
    } else {
        SYMBOLS[which % SYMBOLS.len()]
    };
    if corners.is_empty() {
        return circle(at, radius);
    }
    polygon(
        corners
            .iter()
            .map(|&(x, y)| at.shifted(x * radius, y * radius)),
    )
}

/// A disc for totally positive, a triangle for totally negative, a diamond for norm zero.
pub fn symbol_of(kind: Kind) -> usize {
    match kind {
        Kind::TotallyPositive => 0,
        Kind::TotallyNegative => 1,
        Kind::NormZero => 2,
    }
}

/// A symbol at a pixel.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PlacedSymbol {
    pub symbol: usize,
    pub at: Point,
    pub radius: f64,
}

impl PlacedSymbol {
    pub fn curve(self) -> Curve {
        symbol(self.symbol, self.at, self.radius)
    }
}
