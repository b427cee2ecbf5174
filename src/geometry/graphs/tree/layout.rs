//! Where the corners of an orbit's tree go.
//!
//! The tree is infinite, so only the part round a centre is laid out. The centre and the triangles
//! that touch it have set places, in rows, which leave space for signatures. The triangles beyond
//! are equilateral, and shrink as they go out. y is clockwise.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_3, FRAC_PI_6};

use crate::geometry::Point;
use crate::orbits::{Move, Signature};

/// The most that the tree is stretched in either direction to fill its figure.
const GREATEST_STRETCH: f64 = 1.6;
/// The x-edge to the first small triangle, as a share of the centre's distance from the top.
const FIRST_X_EDGE: f64 = 0.19;
/// An outer triangle's side, and the x-edge that leads to it, as shares of its parent's side.
const SHRINKAGE: f64 = 0.55;
const X_EDGE: f64 = 0.27;
/// How far a branch reaches forwards, and to each side, in sides of its first triangle.
const BRANCH_LENGTH: f64 = 1.95;
const BRANCH_HALF_WIDTH: f64 = 1.85;

/// A place in a square that runs from −1 to 1, with y running down.
type RelativePoint = (f64, f64);

/// A member of the centre, and the triangle that it leads to, clockwise from where it is entered.
/// A pair's member is itself that first corner.
type Arm = (RelativePoint, [RelativePoint; 3]);

const AROUND_TRIANGLE: [Arm; 3] = [
    (
        (0.0, -0.142),
        [(0.0, -0.355), (-0.25, -0.637), (0.25, -0.637)],
    ),
    ((0.25, 0.142), [(0.5, 0.355), (0.75, 0.637), (0.25, 0.637)]),
    (
        (-0.25, 0.142),
        [(-0.5, 0.355), (-0.25, 0.637), (-0.75, 0.637)],
    ),
];
const AROUND_PAIR: [Arm; 2] = [
    (
        (0.0, -0.142),
        [(0.0, -0.142), (-0.35, -0.54), (0.35, -0.54)],
    ),
    ((0.0, 0.142), [(0.0, 0.142), (0.35, 0.54), (-0.35, 0.54)]),
];
const AROUND_FIXED_BY_Y: [Arm; 1] = [((0.0, 0.65), [(0.0, 0.3), (-0.45, -0.22), (0.45, -0.22)])];
const AROUND_FIXED_BY_X: [Arm; 1] = [((0.0, 0.55), [(0.0, 0.55), (-0.45, -0.1), (0.45, -0.1)])];

pub struct Corner {
    /// `None` past the limit on coordinates.
    pub element: Option<Signature>,
    pub at: Point,
    /// How many moves it is from the centre, where y² counts as one.
    pub level: usize,
    /// Whether it has one of the set places.
    pub has_room: bool,
}

/// `step` takes the corner at the index `from` to the one at `to`.
pub struct Edge {
    pub step: Move,
    pub from: usize,
    pub to: usize,
}

pub struct Tree {
    /// The centre's members are first.
    pub corners: Vec<Corner>,
    pub edges: Vec<Edge>,
    /// In pixels: the widest label that leaves as much room for the one beside it.
    pub room: f64,
    last_level: usize,
}

impl Tree {
    /// So many `rings` of triangles round a `centre`: a triangle, a pair, or a signature that a
    /// move fixes. Its first member is at the top, or at the bottom if the tree `is_inverted`.
    pub fn grow(
        centre: &[Option<Signature>],
        rings: usize,
        is_inverted: bool,
        (width, height): (f64, f64),
    ) -> Self {
        let (arms, centre_step): (&[Arm], _) = match centre {
            [_, _, _] => (&AROUND_TRIANGLE, Move::Y),
            [_, _] => (&AROUND_PAIR, Move::X),
            _ if centre[0].is_some_and(|member| member.a() == 0) => (&AROUND_FIXED_BY_X, Move::X),
            _ => (&AROUND_FIXED_BY_Y, Move::Y),
        };
        let middle = Point::new(width / 2.0, height / 2.0);
        let reach = Point {
            x: middle.x.min(GREATEST_STRETCH * middle.y),
            y: middle.y.min(GREATEST_STRETCH * middle.x),
        };
        let sign = if is_inverted { -1.0 } else { 1.0 };
        let pixel = |(x, y): RelativePoint| middle.shifted(sign * x * reach.x, sign * y * reach.y);
        // The largest triangle whose branch stays in the figure and clear of the next branch.
        let (tip_x, tip_y) = arms[0].1[1];
        let side = f64::min(
            (1.0 - tip_y.abs() - FIRST_X_EDGE) * reach.y / BRANCH_LENGTH,
            tip_x.abs() * reach.x / BRANCH_HALF_WIDTH,
        );

        let corner = |(&member, &(place, _)): (&Option<Signature>, &Arm)| Corner {
            element: member,
            at: pixel(place),
            level: 0,
            has_room: true,
        };
        let mut tree = Self {
            corners: centre.iter().zip(arms).map(corner).collect(),
            edges: Vec::new(),
            room: 2.0 * tip_x.abs() * reach.x,
            last_level: 2 * rings,
        };
        for (member, &(_, triangle)) in arms.iter().enumerate() {
            // One x-edge joins a pair in both directions.
            if centre_step == Move::Y || member == 0 {
                tree.join(centre_step, member, (member + 1) % arms.len());
            }
            if rings == 0 {
                continue;
            }
            let [first, second, third] = triangle.map(pixel);
            let entry = if centre_step == Move::X {
                Some(member)
            } else {
                tree.cross(member, first, true)
            };
            let heading = FRAC_PI_2.copysign(second.y - first.y);
            let outer =
                entry.and_then(|entry| tree.complete_triangle(entry, [second, third], true));
            for corner in outer.into_iter().flatten() {
                tree.branch(corner, heading, FIRST_X_EDGE * reach.y, side);
            }
        }
        tree
    }

    pub fn index_of(&self, element: Signature) -> Option<usize> {
        self.corners
            .iter()
            .position(|corner| corner.element == Some(element))
    }

    fn join(&mut self, step: Move, from: usize, to: usize) {
        self.edges.push(Edge { step, from, to });
    }

    /// Adds the image of the corner `from` under `step`, and returns its index. If `step` fixes
    /// that corner, it adds a loop instead.
    fn add_image(&mut self, from: usize, step: Move, at: Point, has_room: bool) -> Option<usize> {
        let Corner { element, level, .. } = self.corners[from];
        let image = element.and_then(|element| element.apply(step));
        if image.is_some() && image == element {
            self.join(step, from, from);
            return None;
        }
        self.corners.push(Corner {
            element: image,
            at,
            level: level + 1,
            has_room,
        });
        Some(self.corners.len() - 1)
    }

    /// Adds an x-edge and the corner at its far end.
    fn cross(&mut self, from: usize, at: Point, has_room: bool) -> Option<usize> {
        let to = self.add_image(from, Move::X, at, has_room)?;
        self.join(Move::X, from, to);
        Some(to)
    }

    /// Adds the other two corners of the triangle at `entry`.
    fn complete_triangle(
        &mut self,
        entry: usize,
        places: [Point; 2],
        has_room: bool,
    ) -> Option<[usize; 2]> {
        let second = self.add_image(entry, Move::Y, places[0], has_room)?;
        let third = self.add_image(entry, Move::YSquared, places[1], has_room)?;
        for (from, to) in [(entry, second), (second, third), (third, entry)] {
            self.join(Move::Y, from, to);
        }
        Some([second, third])
    }

    /// Adds an x-edge `gap` long, an equilateral triangle at its end, and everything beyond.
    fn branch(&mut self, from: usize, heading: f64, gap: f64, side: f64) -> Option<()> {
        if self.corners[from].level + 2 > self.last_level {
            return None;
        }
        let at = self.corners[from].at.stepped(heading, gap);
        let entry = self.cross(from, at, false)?;
        let places = [-FRAC_PI_6, FRAC_PI_6].map(|turn| at.stepped(heading + turn, side));
        let corners = self.complete_triangle(entry, places, false)?;
        for (corner, turn) in corners.into_iter().zip([-FRAC_PI_3, FRAC_PI_3]) {
            self.branch(corner, heading + turn, X_EDGE * side, SHRINKAGE * side);
        }
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::orbits::Landing;
    use crate::teaching::orbit::facts::base_of;

    /// A tree for each kind of base: a triangle, a point fixed by y, a pair, a point fixed by x.
    fn trees(size: (f64, f64)) -> [Tree; 4] {
        [(11, 1, 4), (3, 1, 2), (58, 0, 2), (1, 0, 1)].map(|(n, a, c)| {
            let base = base_of(Signature::new(n, a, c).unwrap());
            Tree::grow(&super::super::known(&base), 4, false, size)
        })
    }

    /// Twice the area of a triangle, positive if it is clockwise on screen.
    fn turning(p: Point, q: Point, r: Point) -> f64 {
        (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x)
    }

    #[test]
    fn every_edge_is_a_move_and_only_the_base_is_a_base() {
        for (tree, size) in trees((680.0, 690.0))
            .iter()
            .zip([3 + 3 * 45, 1 + 45, 2 * 45, 45])
        {
            assert_eq!(tree.corners.len(), size);
            let element = |corner: usize| tree.corners[corner].element.unwrap();
            for edge in &tree.edges {
                assert_eq!(element(edge.from).apply(edge.step), Some(element(edge.to)));
            }
            for (index, corner) in tree.corners.iter().enumerate() {
                assert_eq!(Landing::at(element(index)).is_some(), corner.level == 0);
            }
        }
    }

    #[test]
    fn triangles_are_clockwise_and_not_thin_and_no_edges_cross_or_leave_the_figure() {
        for size @ (width, height) in [(680.0, 690.0), (900.0, 300.0), (300.0, 700.0)] {
            for tree in trees(size) {
                let ends = |edge: &Edge| [edge.from, edge.to].map(|end| tree.corners[end].at);
                let is_y = |edge: &&Edge| edge.step == Move::Y && edge.from != edge.to;
                for edge in tree.edges.iter().filter(is_y) {
                    let next = tree
                        .edges
                        .iter()
                        .filter(is_y)
                        .find(|next| next.from == edge.to);
                    let [p, q] = ends(edge);
                    let height_over_edge = turning(p, q, ends(next.unwrap())[1]) / p.distance(q);
                    assert!(height_over_edge > 0.35 * p.distance(q));
                }
                for [p, q] in tree.edges.iter().map(ends) {
                    assert!((0.0..width).contains(&q.x) && (0.0..height).contains(&q.y));
                    for [r, s] in tree.edges.iter().map(ends) {
                        let splits_second = turning(p, q, r) * turning(p, q, s) < -1e-6;
                        let splits_first = turning(r, s, p) * turning(r, s, q) < -1e-6;
                        assert!(!(splits_first && splits_second));
                    }
                }
            }
        }
    }
}
