//! A curve with its arcs turned into Bézier curves, for TikZ and for a canvas.
//!
//! TeX has no length above 16,384 pt, and a magnified picture has arcs far larger. So a long line
//! or arc is halved until each piece is near the frame or out of sight, and the pieces that are
//! out of sight are moved in towards the frame.

use std::f64::consts::FRAC_PI_2;

use super::path::{Curve, Segment};
use crate::geometry::Point;

/// How far outside the frame a piece may end, in pixels.
const REACH: f64 = 500.0;
/// A line this far outside the frame cannot show, whatever its width.
const CLEARANCE: f64 = 10.0;

#[derive(Debug, PartialEq)]
pub enum Piece {
    Move(Point),
    Line(Point),
    /// Two control points, and the end.
    Cubic([Point; 3]),
    Circle {
        centre: Point,
        radius: f64,
    },
    Close,
}

/// The frame runs from the origin to `far_corner`.
pub fn pieces(curve: &Curve, far_corner: Point) -> Vec<Piece> {
    let mut pen = Pen {
        at: Point::default(),
        far_corner,
        pieces: Vec::new(),
    };
    for &segment in &curve.segments {
        match segment {
            Segment::Move(to) => pen.put(Piece::Move(pen.near(to)), to),
            Segment::Line(to) => pen.draw(to, 0.0),
            Segment::Arc { to, angle } => pen.draw(to, angle),
            Segment::Circle { centre, radius } => pen.draw_circle(centre, radius),
            Segment::Close => pen.pieces.push(Piece::Close),
        }
    }
    pen.pieces
}

struct Pen {
    at: Point,
    far_corner: Point,
    pieces: Vec<Piece>,
}

impl Pen {
    /// The closest point within reach of the frame.
    fn near(&self, point: Point) -> Point {
        Point {
            x: point.x.clamp(-REACH, self.far_corner.x + REACH),
            y: point.y.clamp(-REACH, self.far_corner.y + REACH),
        }
    }

    fn put(&mut self, piece: Piece, end: Point) {
        self.pieces.push(piece);
        self.at = end;
    }

    /// Whether both ends are more than `margin` beyond the same side of the frame.
    fn is_out_of_sight(&self, to: Point, margin: f64) -> bool {
        let misses = |one: f64, other: f64, extent: f64| {
            one.max(other) < -margin || one.min(other) > extent + margin
        };
        misses(self.at.x, to.x, self.far_corner.x) || misses(self.at.y, to.y, self.far_corner.y)
    }

    /// An arc that turns clockwise through `angle`, which is 0 for a line.
    fn draw(&mut self, to: Point, angle: f64) {
        let from = self.at;
        let chord = from.distance(to);
        let heading = from.heading_to(to);
        // How far the middle of the arc is to the left of the chord.
        let rise = chord / 2.0 * (angle / 4.0).tan();
        let is_near = self.near(from) == from && self.near(to) == to;
        if self.is_out_of_sight(to, CLEARANCE + rise.abs()) || (is_near && angle == 0.0) {
            self.put(Piece::Line(self.near(to)), to);
        } else if is_near && angle.abs() <= FRAC_PI_2 {
            // One Bézier curve follows up to a quarter of a circle closely.
            let handle = chord / (3.0 * (angle / 4.0).cos().powi(2));
            let first = from.stepped(heading - angle / 2.0, handle);
            let second = to.stepped(heading + angle / 2.0, -handle);
            self.put(Piece::Cubic([first, second, to]), to);
        } else {
            let middle = from.towards(to, 0.5).stepped(heading - FRAC_PI_2, rise);
            self.draw(middle, angle / 2.0);
            self.draw(to, angle / 2.0);
        }
    }

    fn draw_circle(&mut self, centre: Point, radius: f64) {
        if radius <= REACH && self.near(centre) == centre {
            return self.pieces.push(Piece::Circle { centre, radius });
        }
        let start = centre.stepped(0.0, radius);
        self.put(Piece::Move(self.near(start)), start);
        for quarter in 1..=4 {
            self.draw(
                centre.stepped(f64::from(quarter) * FRAC_PI_2, radius),
                FRAC_PI_2,
            );
        }
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;
    use crate::geometry::drawing::path::{arc, circle};

    const FAR_CORNER: Point = Point::new(600.0, 400.0);

    /// The middle of each Bézier curve.
    fn middles(curve: &Curve) -> Vec<Point> {
        let mut at = Point::default();
        let mut middles = Vec::new();
        for piece in pieces(curve, FAR_CORNER) {
            match piece {
                Piece::Move(to) | Piece::Line(to) => at = to,
                Piece::Cubic([first, second, to]) => {
                    let between_controls = first.towards(second, 0.5);
                    middles.push(at.towards(to, 0.5).towards(between_controls, 0.75));
                    at = to;
                }
                Piece::Circle { .. } | Piece::Close => {}
            }
            assert!(at.x.abs().max(at.y.abs()) <= FAR_CORNER.x + REACH);
        }
        middles
    }

    #[test]
    fn a_clockwise_semicircle_from_the_left_goes_over_the_top() {
        let middles = middles(&arc(Point::new(100.0, 300.0), Point::new(300.0, 300.0), PI));
        assert_eq!(middles.len(), 2);
        assert!(middles[0].distance(Point::new(129.3, 229.3)) < 0.1);
    }

    #[test]
    fn a_huge_arc_or_circle_keeps_its_course_through_the_frame() {
        let centre = Point::new(300.0, 100_200.0);
        let semicircle = arc(centre.shifted(-1e5, 0.0), centre.shifted(1e5, 0.0), PI);
        for curve in [semicircle, circle(centre, 1e5)] {
            let middles = middles(&curve);
            assert!(!middles.is_empty());
            assert!(
                middles
                    .iter()
                    .all(|at| (at.distance(centre) - 1e5).abs() < 0.1)
            );
        }
    }
}
