//! Curves as SVG writes them, on screen and in a file.

use std::f64::consts::PI;
use std::fmt::{self, Display, Formatter};

use super::path::{Curve, Px, Segment};
use crate::geometry::Point;

/// SVG enlarges too small a radius to an exact semicircle. The true radius, once rounded, could
/// flatten it visibly.
const SEMICIRCLE_RADIUS: f64 = 0.1;

/// Writes the value of a `d` attribute.
impl Display for Curve {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let mut pen = Point::default();
        for &segment in &self.segments {
            match segment {
                Segment::Move(to) => write_step(out, 'M', to)?,
                Segment::Line(to) => write_step(out, 'L', to)?,
                Segment::Arc { to, angle } => write_arc(out, pen, to, angle)?,
                Segment::Circle { centre, radius } => write_circle(out, centre, radius)?,
                Segment::Close => out.write_str("z")?,
            }
            if let Segment::Move(to) | Segment::Line(to) | Segment::Arc { to, .. } = segment {
                pen = to;
            }
        }
        Ok(())
    }
}

fn write_step(out: &mut Formatter, command: char, to: Point) -> fmt::Result {
    write!(out, "{command}{} {}", Px(to.x), Px(to.y))
}

fn write_arc(out: &mut Formatter, from: Point, to: Point, angle: f64) -> fmt::Result {
    if angle.abs() < 1e-9 {
        return write_step(out, 'L', to);
    }
    let radius = Px(if angle.abs() >= PI {
        SEMICIRCLE_RADIUS
    } else {
        from.distance(to) / (2.0 * (angle.abs() / 2.0).sin())
    });
    write!(out, "A{radius} {radius} 0 0 {}", u8::from(angle > 0.0))?;
    write_step(out, ' ', to)
}

fn write_circle(out: &mut Formatter, centre: Point, radius: f64) -> fmt::Result {
    let left = centre.shifted(-radius, 0.0);
    let right = centre.shifted(radius, 0.0);
    write_step(out, 'M', left)?;
    write_arc(out, left, right, PI)?;
    write_arc(out, right, left, PI)?;
    out.write_str("z")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::drawing::path::{arc, polygon};

    #[test]
    fn lines_and_arcs_are_written_as_svg_reads_them() {
        let from = Point::new(0.0, 10.26);
        let to = Point::new(-30.0, 10.26);
        assert_eq!(polygon([from, to]).to_string(), "M0.0 10.3L-30.0 10.3z");
        // A sixth of a circle has its radius as its chord.
        let written = |angle| arc(from, to, angle).to_string();
        assert_eq!(written(PI / 3.0), "M0.0 10.3A30.0 30.0 0 0 1 -30.0 10.3");
        assert_eq!(written(-PI), "M0.0 10.3A0.1 0.1 0 0 0 -30.0 10.3");
        assert_eq!(written(0.0), "M0.0 10.3L-30.0 10.3");
    }
}
