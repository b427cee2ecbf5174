//! Putting labels beside points, clear of each other and of the points that matter.

use std::f64::consts::FRAC_PI_4;

use super::diagram::{Bounds, Diagram, Label, Paint};
use super::path::polyline;
use crate::geometry::Point;

/// In pixels: the space that is kept clear around a point.
const CLEARANCE: f64 = 6.0;
/// In eighths of a turn from the right, clockwise. The sides are tried first, and corners last.
const DIRECTIONS: [u8; 8] = [0, 4, 6, 2, 7, 5, 1, 3];
/// In pixels: the gaps between a point and its label that are tried in turn.
pub const BESIDE_A_DOT: &[f64] = &[7.0, 12.0, 26.0, 42.0];
pub const BESIDE_A_RING: &[f64] = &[14.0, 32.0, 56.0, 88.0];
/// A label that is further from its point than this is joined to it by a line.
const WIDEST_GAP_WITHOUT_LINE: f64 = 20.0;

/// Adds `label` near the point that it is `at`, if there is space. It keeps clear of the first of
/// the `sets` of points that leaves it any.
pub fn place(diagram: &mut Diagram, label: Label, sets: &[&[Point]], gaps: &[f64]) {
    let clear_of = |points: &&[Point]| free_place(diagram, &label, points, gaps);
    let Some((at, end)) = sets.iter().find_map(clear_of) else {
        return;
    };
    if label.at.distance(end) > WIDEST_GAP_WITHOUT_LINE {
        diagram.draw(polyline([label.at, end]), Paint::Solid(0.75), label.ink);
    }
    diagram.labels.push(Label { at, ..label });
}

/// The label's middle, and the place on its border that is nearest to its point.
fn free_place(
    diagram: &Diagram,
    label: &Label,
    points: &[Point],
    gaps: &[f64],
) -> Option<(Point, Point)> {
    let half = diagram.bounds_of(label).size.scaled(0.5);
    let place = |gap: f64, direction: u8| {
        let heading = f64::from(direction) * FRAC_PI_4;
        let end = label.at.stepped(heading, gap);
        let (sin, cos) = heading.sin_cos();
        (end.shifted(cos.round() * half.x, sin.round() * half.y), end)
    };
    gaps.iter()
        .flat_map(|&gap| DIRECTIONS.map(|direction| place(gap, direction)))
        .find(|&(middle, _)| {
            is_free(
                diagram,
                &Label {
                    at: middle,
                    ..label.clone()
                },
                points,
            )
        })
}

fn is_free(diagram: &Diagram, label: &Label, points: &[Point]) -> bool {
    let bounds = diagram.bounds_of(label);
    let size = Point::new(CLEARANCE, CLEARANCE).scaled(2.0);
    let covers = |&middle: &Point| bounds.overlaps(Bounds { middle, size });
    diagram.has_space_for(label, &diagram.labels) && !points.iter().any(covers)
}
