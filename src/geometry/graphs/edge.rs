//! How a move is drawn in every figure: x is a dashed line, and y is an arrow.

use std::f64::consts::FRAC_PI_2;

use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Ink, Paint, Stroke};
use crate::geometry::drawing::path::{directed_line, loop_at, polyline};
use crate::orbits::Move;

/// Lengths are in pixels.
#[derive(Clone, Copy)]
pub struct EdgeStyle {
    pub width: f64,
    pub ink: Ink,
    pub arrowhead: f64,
    pub loop_radius: f64,
}

impl EdgeStyle {
    /// For a figure whose type has the size `em`.
    pub fn new(em: f64, width: f64, ink: Ink) -> Self {
        Self {
            width,
            ink,
            arrowhead: 0.45 * em,
            loop_radius: em,
        }
    }

    /// If `from` is `to`, it is a loop that hangs below that point.
    pub fn edge(self, step: Move, from: Point, to: Point) -> Stroke {
        let (paint, head) = match step {
            Move::X => (Paint::Dashed(self.width), None),
            Move::Y | Move::YSquared => (Paint::Solid(self.width), Some(self.arrowhead)),
        };
        let curve = match head {
            _ if from == to => loop_at(from, FRAC_PI_2, self.loop_radius, head),
            Some(head) => directed_line(from, to, head),
            None => polyline([from, to]),
        };
        Stroke::new(curve, paint, self.ink)
    }
}
