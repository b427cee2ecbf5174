//! Paths as data, in pixels with y running down. `svg_data` and `bezier` turn them into output.

use std::fmt::{self, Display, Formatter};

use crate::geometry::Point;

/// The angle between an arrow's shaft and each side of its head, in radians.
const BARB_ANGLE: f64 = 0.45;

/// A length, written to a tenth of a pixel.
pub struct Px(pub f64);

impl Display for Px {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        write!(out, "{:.1}", self.0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Segment {
    Move(Point),
    Line(Point),
    /// A circular arc that turns through `angle` radians: at most π, and clockwise if positive.
    Arc {
        to: Point,
        angle: f64,
    },
    /// A whole circle, not joined to what comes before or after it.
    Circle {
        centre: Point,
        radius: f64,
    },
    Close,
}

/// Any number of lines, arcs and circles. Curves can be collected into one.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Curve {
    pub segments: Vec<Segment>,
}

impl Curve {
    /// Both curves, each keeping its own start.
    pub fn and(mut self, other: Self) -> Self {
        self.segments.extend(other.segments);
        self
    }

    /// Upside down, in a figure of this `height`.
    pub fn flipped(mut self, height: f64) -> Self {
        for segment in &mut self.segments {
            match segment {
                Segment::Move(at) | Segment::Line(at) | Segment::Circle { centre: at, .. } => {
                    at.y = height - at.y
                }
                Segment::Arc { to, angle } => {
                    to.y = height - to.y;
                    *angle = -*angle;
                }
                Segment::Close => {}
            }
        }
        self
    }

    /// Goes on along `other`, with a line to its start.
    pub fn joined_to(self, mut other: Self) -> Self {
        if let Some(&Segment::Move(start)) = other.segments.first() {
            other.segments[0] = Segment::Line(start);
        }
        self.and(other)
    }
}

impl FromIterator<Curve> for Curve {
    fn from_iter<I: IntoIterator<Item = Self>>(curves: I) -> Self {
        curves.into_iter().fold(Self::default(), Self::and)
    }
}

pub fn polyline(points: impl IntoIterator<Item = Point>) -> Curve {
    let mut points = points.into_iter();
    let start = points.next().map(Segment::Move);
    Curve {
        segments: start.into_iter().chain(points.map(Segment::Line)).collect(),
    }
}

pub fn polygon(corners: impl IntoIterator<Item = Point>) -> Curve {
    let mut curve = polyline(corners);
    curve.segments.push(Segment::Close);
    curve
}

pub fn arc(from: Point, to: Point, angle: f64) -> Curve {
    Curve {
        segments: vec![Segment::Move(from), Segment::Arc { to, angle }],
    }
}

pub fn circle(centre: Point, radius: f64) -> Curve {
    Curve {
        segments: vec![Segment::Circle { centre, radius }],
    }
}

/// An open head at `tip`, which points along the angle `heading`.
pub fn arrowhead(tip: Point, heading: f64, length: f64) -> Curve {
    let barb = |turn: f64| tip.stepped(heading + turn, -length);
    polyline([barb(BARB_ANGLE), tip, barb(-BARB_ANGLE)])
}

/// A line with a head at `to`.
pub fn arrow(from: Point, to: Point, head: f64) -> Curve {
    polyline([from, to]).and(arrowhead(to, from.heading_to(to), head))
}

/// A line with a head at its middle, where the labels on its ends cannot hide it.
pub fn directed_line(from: Point, to: Point, head: f64) -> Curve {
    let heading = from.heading_to(to);
    let tip = from.towards(to, 0.5).stepped(heading, head / 2.0);
    polyline([from, to]).and(arrowhead(tip, heading, head))
}

/// A circle that leaves `at` along the angle `heading`. Its `head`, if any, points clockwise.
pub fn loop_at(at: Point, heading: f64, radius: f64, head: Option<f64>) -> Curve {
    let ring = circle(at.stepped(heading, radius), radius);
    let Some(head) = head else {
        return ring;
    };
    let clockwise = heading + std::f64::consts::FRAC_PI_2;
    let farthest = at.stepped(heading, 2.0 * radius);
    ring.and(arrowhead(
        farthest.stepped(clockwise, head / 2.0),
        clockwise,
        head,
    ))
}
