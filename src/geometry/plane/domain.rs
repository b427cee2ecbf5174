//! The fundamental domain |Re z| ≤ ½, |z| ≥ 1, as strokes in either model of the plane.

use super::camera::Viewport;
use super::model::INFINITY;
use super::tiling::ceiling;
use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Ink, Paint, Stroke};
use crate::geometry::drawing::path::{Curve, arc, polyline};
use crate::geometry::point::RHO;

const LEFT_CORNER: Point = Point::new(-RHO.x, RHO.y);
/// The number i, where the two halves of the edge meet.
const MIDDLE: Point = Point::new(0.0, 1.0);
const EDGE_WIDTH: f64 = 1.25;

/// The right half lies in the triangle 0, 1, ∞, so it has a colour between the two regions' own.
pub fn shading(view: &Viewport) -> [Stroke; 2] {
    let half = |corner: Point| {
        let [up, _] = vertical(view, MIDDLE);
        let [_, down] = vertical(view, corner);
        up.joined_to(down)
            .joined_to(along_unit_circle(view, corner))
    };
    [
        Stroke::new(half(LEFT_CORNER), Paint::Fill, Ink::Domain),
        Stroke::new(half(RHO), Paint::Fill, Ink::DomainOnWash),
    ]
}

/// The left half belongs to the domain and is solid. The right half does not, and is dashed.
pub fn edge(view: &Viewport) -> [Stroke; 2] {
    let half = |corner: Point| {
        let [_, down] = vertical(view, corner);
        down.joined_to(along_unit_circle(view, corner))
    };
    [
        Stroke::new(half(LEFT_CORNER), Paint::Solid(EDGE_WIDTH), Ink::DomainEdge),
        Stroke::new(half(RHO), Paint::Dashed(EDGE_WIDTH), Ink::DomainEdge),
    ]
}

fn pixel_of(view: &Viewport, z: Point) -> Point {
    view.pixel(view.plane.place_number(z))
}

/// The line between `foot` and ∞: first upwards, then downwards.
fn vertical(view: &Viewport, foot: Point) -> [Curve; 2] {
    let bottom = pixel_of(view, foot);
    let Some(infinity) = view.plane.place_cusp(INFINITY) else {
        let top = Point::new(bottom.x, ceiling(view).min(bottom.y));
        return [polyline([bottom, top]), polyline([top, bottom])];
    };
    let top = view.pixel(infinity);
    let between = pixel_of(view, foot.shifted(0.0, 1.0));
    [
        arc_through(bottom, between, top),
        arc_through(top, between, bottom),
    ]
}

/// From a corner to i.
fn along_unit_circle(view: &Viewport, corner: Point) -> Curve {
    let origin = Point::default();
    let between = origin.stepped(origin.heading_to(corner.towards(MIDDLE, 0.5)), 1.0);
    let [from, between, to] = [corner, between, MIDDLE].map(|z| pixel_of(view, z));
    arc_through(from, between, to)
}

/// An arc turns through twice the angle between two chords that make it up.
fn arc_through(from: Point, between: Point, to: Point) -> Curve {
    let (sin, cos) = (between.heading_to(to) - from.heading_to(between)).sin_cos();
    arc(from, to, 2.0 * sin.atan2(cos))
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;
    use crate::geometry::drawing::path::Segment;
    use crate::geometry::plane::camera::Camera;
    use crate::geometry::plane::model::Plane;

    fn turning(curve: &Curve) -> f64 {
        let angle = |segment: &Segment| match segment {
            Segment::Arc { angle, .. } => *angle,
            _ => 0.0,
        };
        curve.segments.iter().map(angle).sum()
    }

    #[test]
    fn the_arcs_are_parts_of_the_unit_circle_and_are_straight_through_the_disks_centre() {
        let edge_in = |plane| {
            edge(&Viewport::new(
                plane,
                2.0,
                (600.0, 600.0),
                Camera::default(),
            ))
        };
        let [left, right] = edge_in(Plane::ToScale);
        assert!((turning(&left.curve) - PI / 6.0).abs() < 1e-9);
        assert!((turning(&right.curve) + PI / 6.0).abs() < 1e-9);
        let [_, right] = edge_in(Plane::Disk { turns: 1 });
        assert!(turning(&right.curve).abs() < 1e-9);
    }
}
