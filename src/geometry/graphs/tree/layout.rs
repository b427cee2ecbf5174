//! Where the corners of an orbit's tree go.
//!
//! The base and the triangles that touch it have set places, in rows, which leave space for
//! signatures. The triangles beyond are equilateral, and shrink as they go out. y is clockwise.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_3, FRAC_PI_6};

use crate::geometry::Point;
use crate::orbits::{Landing, Move, Signature};

/// The level of the outermost corners.
pub const LAST_LEVEL: usize = 8;
/// The most that the tree is stretched in either direction to fill its figure.
const GREATEST_STRETCH: f64 = 1.3;
/// An outer triangle's side, and the x-edge that leads to it, as shares of its parent's side.
const SHRINKAGE: f64 = 0.55;
const X_EDGE: f64 = 0.27;
/// How far a branch reaches forwards, and to each side, in sides of its first triangle.
const BRANCH_LENGTH: f64 = 2.85;
const BRANCH_HALF_WIDTH: f64 = 1.85;

/// A place in a square that runs from −1 to 1, with y running down.
type RelativePoint = (f64, f64);

/// A member of the base, and the triangle that it leads to, clockwise from where it is entered.
/// A pair's member is itself that first corner.
type Arm = (RelativePoint, [RelativePoint; 3]);

const AROUND_TRIANGLE: [Arm; 3] = [
    ((0.0, -0.15), [(0.0, -0.37), (-0.25, -0.66), (0.25, -0.66)]),
    ((0.25, 0.15), [(0.5, 0.37), (0.75, 0.66), (0.25, 0.66)]),
    ((-0.25, 0.15), [(-0.5, 0.37), (-0.25, 0.66), (-0.75, 0.66)]),
];
const AROUND_PAIR: [Arm; 2] = [
    ((0.0, -0.12), [(0.0, -0.12), (-0.35, -0.45), (0.35, -0.45)]),
    ((0.0, 0.12), [(0.0, 0.12), (0.35, 0.45), (-0.35, 0.45)]),
];
const AROUND_FIXED_BY_Y: [Arm; 1] = [((0.0, 0.7), [(0.0, 0.4), (-0.45, -0.2), (0.45, -0.2)])];
const AROUND_FIXED_BY_X: [Arm; 1] = [((0.0, 0.6), [(0.0, 0.6), (-0.45, -0.1), (0.45, -0.1)])];

pub struct Corner {
    /// `None` past the limit on coordinates.
    pub element: Option<Signature>,
    pub at: Point,
    /// How many moves it is from the base, where y² counts as one.
    pub level: usize,
}

/// `step` takes the corner at the index `from` to the one at `to`.
pub struct Edge {
    pub step: Move,
    pub from: usize,
    pub to: usize,
}

#[derive(Default)]
pub struct Tree {
    /// The base's members are first.
    pub corners: Vec<Corner>,
    pub edges: Vec<Edge>,
}

impl Tree {
    pub fn grow(base: Landing, (width, height): (f64, f64)) -> Self {
        let members = base.members();
        let (arms, base_step): (&[Arm], _) = match (base, members.len()) {
            (Landing::Pair(_), 1) => (&AROUND_FIXED_BY_X, Move::X),
            (Landing::Pair(_), _) => (&AROUND_PAIR, Move::X),
            (Landing::Triple(_), 1) => (&AROUND_FIXED_BY_Y, Move::Y),
            (Landing::Triple(_), _) => (&AROUND_TRIANGLE, Move::Y),
        };
        let centre = Point::new(width / 2.0, height / 2.0);
        let reach = Point {
            x: centre.x.min(GREATEST_STRETCH * centre.y),
            y: centre.y.min(GREATEST_STRETCH * centre.x),
        };
        let pixel = |(x, y): RelativePoint| centre.shifted(x * reach.x, y * reach.y);
        // The largest triangle whose branch stays in the figure and clear of the next branch.
        let (tip_x, tip_y) = arms[0].1[1];
        let side = f64::min(
            (1.0 - tip_y.abs()) * reach.y / BRANCH_LENGTH,
            tip_x.abs() * reach.x / BRANCH_HALF_WIDTH,
        );

        let mut tree = Self::default();
        for (&member, &(place, _)) in members.iter().zip(arms) {
            tree.corners.push(Corner {
                element: Some(member),
                at: pixel(place),
                level: 0,
            });
        }
        for (member, &(_, triangle)) in arms.iter().enumerate() {
            let next = (member + 1) % arms.len();
            // One x-edge joins a pair in both directions.
            if base_step == Move::Y || member == 0 {
                tree.edges.push(Edge {
                    step: base_step,
                    from: member,
                    to: next,
                });
            }
            let [first, second, third] = triangle.map(pixel);
            let entry = if base_step == Move::X {
                member
            } else {
                tree.cross(member, first)
            };
            let heading = FRAC_PI_2.copysign(second.y - first.y);
            for corner in tree.complete_triangle(entry, second, third) {
                // This x-edge is long, as a label may hide part of it.
                tree.branch(corner, heading, 0.9 * side, side);
            }
        }
        tree
    }

    pub fn length_of(&self, edge: &Edge) -> f64 {
        self.corners[edge.from]
            .at
            .distance(self.corners[edge.to].at)
    }

    /// Adds the image of the corner `from` under `step`, and returns its index.
    fn add_image(&mut self, from: usize, step: Move, at: Point) -> usize {
        let Corner { element, level, .. } = self.corners[from];
        self.corners.push(Corner {
            element: element.and_then(|element| element.apply(step)),
            at,
            level: level + 1,
        });
        self.corners.len() - 1
    }

    /// Adds an x-edge and the corner at its far end.
    fn cross(&mut self, from: usize, at: Point) -> usize {
        let to = self.add_image(from, Move::X, at);
        self.edges.push(Edge {
            step: Move::X,
            from,
            to,
        });
        to
    }

    /// Adds the other two corners of the triangle at `entry`.
    fn complete_triangle(&mut self, entry: usize, second: Point, third: Point) -> [usize; 2] {
        let second = self.add_image(entry, Move::Y, second);
        let third = self.add_image(entry, Move::YSquared, third);
        for (from, to) in [(entry, second), (second, third), (third, entry)] {
            self.edges.push(Edge {
                step: Move::Y,
                from,
                to,
            });
        }
        [second, third]
    }

    /// Adds an x-edge `gap` long, an equilateral triangle at its end, and everything beyond.
    fn branch(&mut self, from: usize, heading: f64, gap: f64, side: f64) {
        if self.corners[from].level + 2 > LAST_LEVEL {
            return;
        }
        let at = self.corners[from].at.stepped(heading, gap);
        let entry = self.cross(from, at);
        let left = at.stepped(heading - FRAC_PI_6, side);
        let right = at.stepped(heading + FRAC_PI_6, side);
        let corners = self.complete_triangle(entry, left, right);
        for (corner, turn) in corners.into_iter().zip([-FRAC_PI_3, FRAC_PI_3]) {
            self.branch(corner, heading + turn, X_EDGE * side, SHRINKAGE * side);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::orbits::Descent;

    /// A tree for each kind of base: a triangle, a point fixed by y, a pair, a point fixed by x.
    fn trees(size: (f64, f64)) -> [Tree; 4] {
        [(11, 1, 4), (3, 1, 2), (58, 0, 2), (1, 0, 1)].map(|(n, a, c)| {
            Tree::grow(
                Descent::from(Signature::new(n, a, c).unwrap()).landing(),
                size,
            )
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
