//! Where the coset diagram's triangles go, so that nearer the base is lower.

use crate::orbits::{Descent, Kind, Move, Signature};

/// In shares of the width and the height.
pub type RelativePoint = (f64, f64);

/// Four triangles, each clockwise. The first is the centre's. Triangle k + 1 begins across the
/// x-edge from its corner k, and may be cut down to that one vertex.
type Triangles = [&'static [RelativePoint]; 4];

struct Arrangements {
    /// The way down leaves by corner 0.
    above_the_base: Triangles,
    /// Corner 0 and the vertex across from it are the pair.
    at_a_pair: Triangles,
    at_a_triangle: Triangles,
}

const FULL: Arrangements = Arrangements {
    above_the_base: [
        &[(0.5, 0.57), (0.32, 0.38), (0.68, 0.38)],
        &[(0.5, 0.8), (0.68, 1.0), (0.32, 1.0)],
        &[(0.25, 0.19), (0.12, 0.0), (0.38, 0.0)],
        &[(0.75, 0.19), (0.62, 0.0), (0.88, 0.0)],
    ],
    at_a_pair: [
        &[(0.25, 1.0), (0.12, 0.68), (0.38, 0.68)],
        &[(0.75, 1.0), (0.62, 0.68), (0.88, 0.68)],
        &[(0.25, 0.3), (0.12, 0.0), (0.38, 0.0)],
        &[(0.7, 0.3), (0.62, 0.0), (0.88, 0.0)],
    ],
    at_a_triangle: [
        &[(0.5, 0.75), (0.7, 1.0), (0.3, 1.0)],
        &[(0.5, 0.26), (0.35, 0.0), (0.65, 0.0)],
        &[(0.88, 0.72), (0.69, 0.49), (0.88, 0.26)],
        &[(0.12, 0.72), (0.12, 0.26), (0.31, 0.49)],
    ],
};

/// Without the triangles that lead up.
const COMPACT: Arrangements = Arrangements {
    above_the_base: [
        &[(0.5, 0.46), (0.26, 0.24), (0.74, 0.24)],
        &[(0.5, 0.77), (0.77, 1.0), (0.23, 1.0)],
        &[(0.18, 0.0)],
        &[(0.82, 0.0)],
    ],
    at_a_pair: [
        &[(0.38, 1.0), (0.18, 0.48), (0.66, 0.48)],
        &[(0.82, 1.0)],
        &[(0.18, 0.0)],
        &[(0.66, 0.0)],
    ],
    at_a_triangle: [
        &[(0.5, 0.55), (0.74, 1.0), (0.26, 1.0)],
        &[(0.5, 0.0)],
        &[(0.82, 0.28)],
        &[(0.18, 0.28)],
    ],
};

/// One arrangement serves all three corners of a triangle, so y moves no label.
pub struct Layout {
    triangles: &'static Triangles,
    /// The corner at which the centre is drawn.
    centre_corner: usize,
}

impl Layout {
    pub fn around(centre: Signature, is_compact: bool) -> Self {
        let arrangements = if is_compact { &COMPACT } else { &FULL };
        let corners = [
            Some(centre),
            centre.apply(Move::Y),
            centre.apply(Move::YSquared),
        ];
        let of_pair = corners
            .iter()
            .position(|corner| corner.is_some_and(|corner| corner.kind() == Kind::NormZero));
        let (triangles, turns_to_first) = match (of_pair, Descent::from(centre).first_move()) {
            (Some(turns), _) => (&arrangements.at_a_pair, turns),
            (None, Some(Move::X)) => (&arrangements.above_the_base, 0),
            (None, Some(Move::Y)) => (&arrangements.above_the_base, 1),
            (None, Some(Move::YSquared)) => (&arrangements.above_the_base, 2),
            (None, None) => {
                let least = (0..3).min_by_key(|&turns| corners[turns].map(Signature::upper));
                (&arrangements.at_a_triangle, least.unwrap_or(0))
            }
        };
        Self {
            triangles,
            centre_corner: (3 - turns_to_first) % 3,
        }
    }

    /// The places of the centre and of its images under y and y².
    pub fn own_triangle(&self) -> Vec<RelativePoint> {
        let mut places = self.triangles[0].to_vec();
        places.rotate_left(self.centre_corner);
        places
    }

    /// The triangle across from the corner that y reaches from the centre in `turns`.
    pub fn triangle_across(&self, turns: usize) -> &'static [RelativePoint] {
        self.triangles[1 + (self.centre_corner + turns) % 3]
    }
}
