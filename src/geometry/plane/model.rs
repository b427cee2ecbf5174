//! The two models of the hyperbolic plane: the upper half-plane, and the disk about ρ = e^(iπ/3).

use crate::geometry::point::{Point, RHO, in_half_plane, to_disk};
use crate::orbits::Signature;

/// e^(−2πi/3), which is y in the disk.
const THIRD_OF_A_TURN: Point = Point {
    x: -RHO.x,
    y: -RHO.y,
};

/// The boundary point p/q, which is ∞ when q = 0.
pub type Cusp = (i128, i128);

pub const INFINITY: Cusp = (1, 0);

/// How the plane is laid out for drawing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Plane {
    /// The upper half-plane as it is.
    ToScale,
    /// True to scale up to height 1; above, h is drawn at 2 − 1/h. Only vertical lines of the
    /// tessellation reach there, so none is bent, and equal hyperbolic areas look equal.
    Squeezed,
    /// With ∞ at the top, and then y applied so many times.
    Disk { turns: u8 },
}

impl Plane {
    /// Where ∞ is drawn when squeezed.
    pub const SQUEEZED_TOP: f64 = 2.0;

    /// Where a height is drawn when squeezed.
    pub fn squeeze(height: f64) -> f64 {
        if height > 1.0 {
            Self::SQUEEZED_TOP - 1.0 / height
        } else {
            height
        }
    }

    /// A half-plane has the numbers with c < 0 below its real line. The disk shows their mirrors.
    pub fn place(self, element: Signature) -> Point {
        self.on_side_of(element, self.place_number(in_half_plane(element.upper())))
    }

    /// `upper`, reflected in the real line if `element` is drawn below that.
    pub fn on_side_of(self, element: Signature, upper: Point) -> Point {
        let is_below = element.c() < 0 && !self.is_disk();
        Point::new(upper.x, if is_below { -upper.y } else { upper.y })
    }

    /// For any z in the upper half-plane.
    pub fn place_number(self, z: Point) -> Point {
        match self {
            Self::ToScale => z,
            Self::Squeezed => Point::new(z.x, Self::squeeze(z.y)),
            Self::Disk { turns } => upright(to_disk(z), turns),
        }
    }

    /// `None` for ∞ in a half-plane.
    pub fn place_cusp(self, (p, q): Cusp) -> Option<Point> {
        let finite = (q != 0).then(|| Point {
            x: p as f64 / q as f64,
            y: 0.0,
        });
        match self {
            Self::Disk { turns } => Some(upright(
                finite.map_or(Point { x: 1.0, y: 0.0 }, to_disk),
                turns,
            )),
            _ => finite,
        }
    }

    /// About how long one unit of hyperbolic length is drawn at a point.
    pub fn unit_at(self, point: Point) -> f64 {
        match self {
            Self::ToScale => point.y.abs(),
            Self::Squeezed => point.y.abs().min(1.0),
            Self::Disk { .. } => (1.0 - point.x * point.x - point.y * point.y) / 2.0,
        }
    }

    pub fn is_disk(self) -> bool {
        matches!(self, Self::Disk { .. })
    }
}

/// Turns the disk to put ∞ at the top, and then applies y so many times.
fn upright(w: Point, turns: u8) -> Point {
    (0..turns).fold(w.times(Point { x: 0.0, y: 1.0 }), |w, _| {
        w.times(THIRD_OF_A_TURN)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::in_disk;
    use crate::orbits::{Move, literal};

    #[test]
    fn a_plus_is_exactly_what_lies_inside_the_triangle() {
        for n in [5, 11, 12, 58, 71] {
            let all = (-40..40).flat_map(|a| {
                (1..80)
                    .rev()
                    .filter_map(move |c| Signature::new(n.into(), a, c).ok())
            });
            let inside = |z: Point| {
                0.0 < z.x && z.x < 1.0 && z.distance(Point { x: 0.5, y: 0.0 }) > 0.5 + 1e-9
            };
            assert!(
                all.filter(|&s| inside(in_half_plane(s)))
                    .eq(literal::a_plus(n))
            );
        }
    }

    #[test]
    fn y_turns_the_disk_clockwise_about_rho() {
        assert!(in_disk(Signature::new(3, 1, 2).unwrap()).distance(Point::default()) < 1e-12);
        for alpha in literal::a_plus(71) {
            let image = alpha.apply(Move::Y).unwrap();
            assert!(
                in_disk(alpha)
                    .times(THIRD_OF_A_TURN)
                    .distance(in_disk(image))
                    < 1e-12
            );
            assert!(
                Plane::Disk { turns: 1 }
                    .place(alpha)
                    .distance(Plane::Disk { turns: 0 }.place(image))
                    < 1e-12
            );
        }
    }
}
