//! The images of the ideal triangle 0, 1, ∞ that can be seen, and the lines between cusps.
//!
//! The tile g is entered by its edge from g(0) to g(∞). Beyond its other two edges lie g·yx and
//! g·y²x, so the tiles form a tree, and a branch is dropped once it is out of sight or too small.

use std::collections::BinaryHeap;
use std::f64::consts::PI;

use super::camera::Viewport;
use super::model::{Cusp, Plane};
use crate::geometry::Point;
use crate::geometry::drawing::path::{Curve, arc, polyline};
use crate::orbits::{Matrix, Move};

const MOST_TILES: usize = 500;
const SMALLEST_TILE: f64 = 7.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Tile {
    pub matrix: Matrix,
    /// About how many pixels across.
    pub size: f64,
}

impl Tile {
    /// g(0) and g(∞).
    pub fn edge(&self) -> (Cusp, Cusp) {
        let [p, q, r, s] = self.matrix.entries();
        ((q, s), (p, r))
    }

    /// The tessellation's other line through the middle of the edge: g(−1) to g(1).
    pub fn crossing(&self) -> (Cusp, Cusp) {
        let [p, q, r, s] = self.matrix.entries();
        ((q - p, s - r), (q + p, s + r))
    }
}

/// The tiles in sight, largest first.
pub fn visible_tiles(view: &Viewport) -> Vec<Tile> {
    let x = Move::X.matrix();
    let branches = [Move::Y, Move::YSquared].map(|turn| turn.matrix().after(x));
    let mut found = vec![x, Matrix::IDENTITY];
    let mut waiting = BinaryHeap::from([(u64::MAX, 0), (u64::MAX, 1)]);
    let mut tiles = Vec::new();
    while let Some((_, index)) = waiting.pop().filter(|_| tiles.len() < MOST_TILES) {
        let matrix = found[index];
        tiles.push(Tile {
            matrix,
            size: size_in_sight(view, matrix).unwrap_or(view.scale),
        });
        for child in branches
            .into_iter()
            .filter_map(|branch| matrix.after(branch?))
        {
            if let Some(size) = size_in_sight(view, child).filter(|&size| size >= SMALLEST_TILE) {
                waiting.push((size as u64, found.len()));
                found.push(child);
            }
        }
    }
    tiles
}

/// The size of a tile, if anything beyond its edge is in the frame.
fn size_in_sight(view: &Viewport, matrix: Matrix) -> Option<f64> {
    let (start, end) = Tile { matrix, size: 0.0 }.edge();
    let place = |cusp: Cusp| view.plane.place_cusp(cusp).map(|point| view.pixel(point));
    match (place(start), place(end)) {
        // The circle on the edge's two ends holds all that lies beyond it.
        (Some(start), Some(end)) => {
            Some(start.distance(end)).filter(|size| view.shows(start.towards(end, 0.5), size / 2.0))
        }
        (Some(left), None) => (left.x <= view.width).then_some(view.scale),
        (None, right) => right.filter(|right| right.x >= 0.0).map(|_| view.scale),
    }
}

/// The pixel at which vertical lines end.
pub fn ceiling(view: &Viewport) -> f64 {
    if view.plane == Plane::Squeezed {
        view.pixel(Point {
            x: 0.0,
            y: Plane::SQUEEZED_TOP,
        })
        .y
    } else {
        -1.0
    }
}

/// The geodesic between two cusps.
pub fn geodesic(view: &Viewport, (start, end): (Cusp, Cusp)) -> Curve {
    let top_of = |foot: Point| {
        let foot = view.pixel(foot);
        Point::new(foot.x, ceiling(view).min(foot.y))
    };
    match (view.plane.place_cusp(start), view.plane.place_cusp(end)) {
        (Some(from), Some(to)) => arc(
            view.pixel(from),
            view.pixel(to),
            turning(view.plane, from, to),
        ),
        (Some(foot), None) => polyline([view.pixel(foot), top_of(foot)]),
        (None, Some(foot)) => polyline([top_of(foot), view.pixel(foot)]),
        (None, None) => Curve::default(),
    }
}

/// The clockwise angle through which a geodesic turns, as it meets the boundary at right angles.
fn turning(plane: Plane, from: Point, to: Point) -> f64 {
    if !plane.is_disk() {
        return PI.copysign(to.x - from.x);
    }
    let cross = from.x * to.y - from.y * to.x;
    let dot = from.x * to.x + from.y * to.y;
    // π less the angle that the two ends make at the disk's centre.
    cross.atan2(-dot)
}
