//! A walk in the plane: the frame that keeps its number in sight, and the paths that it travels.

use std::f64::consts::{PI, TAU};

use super::camera::{Camera, Viewport};
use super::model::Plane;
use crate::geometry::drawing::diagram::{Border, Diagram, Ink, Label, Paint};
use crate::geometry::drawing::path::{arrowhead, polyline};
use crate::geometry::point::RHO;
use crate::geometry::{Point, in_half_plane};
use crate::orbits::{Move, Signature};
use crate::teaching::walking::walk::{Leg, Walk};

/// How many of the latest moves leave a trail.
pub const TRAIL_MOVES: usize = 3;
/// The points behind a walk are only its setting, so they are few.
pub const MOST_DOTS_OF_A_WALK: usize = 700;
/// An orbit that goes no higher than the second of these is framed to scale, and at least to the
/// first.
const LEAST_TOP: f64 = 1.7;
const GREATEST_TOP: f64 = 2.6;
/// The real parts that are always framed while the number is near them.
const HOME: [f64; 2] = [-1.2, 1.5];
/// Beyond this real part the frame moves with the number, and no longer widens.
const FARTHEST_WIDENED: f64 = 5.0;
/// A path is drawn through so many points.
const SAMPLES: usize = 40;
/// In pixels: how far within the frame the number stays.
const MARGIN: f64 = 9.0;

/// A view of the plane, and the whole number that stands at its own 0. Adding 1 is a move, so the
/// picture far along the real line is the one near 0, with other numbers on its axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frame {
    pub view: Viewport,
    pub origin: i128,
}

impl Frame {
    pub fn fixed(view: Viewport) -> Self {
        Self { view, origin: 0 }
    }

    /// The frame of this `size` that shows the number at the end of `walk`.
    pub fn following(walk: &Walk, size: (f64, f64)) -> Self {
        let here = walk.end();
        let top = (in_half_plane(here.reduced().upper()).y + 0.3).max(LEAST_TOP);
        let plane = if top > GREATEST_TOP {
            Plane::Squeezed
        } else {
            Plane::ToScale
        };
        let framing = |[left, right]: [f64; 2]| {
            let view = Viewport::framing(plane, left..right, top, 0.0, size, Camera::default());
            if here.c() < 0 { view.reflected() } else { view }
        };
        let home = Self::fixed(framing(HOME));
        let real_part = in_half_plane(here).x;
        if home.view.shows(home.exact_pixel(here), -MARGIN) {
            home
        } else if real_part.abs() <= FARTHEST_WIDENED {
            Self::fixed(framing([
                HOME[0].min(real_part.floor()),
                HOME[1].max(real_part.ceil()),
            ]))
        } else {
            Self {
                origin: here.a() / here.c(),
                ..home
            }
        }
    }

    fn exact_pixel(&self, element: Signature) -> Point {
        // In whole numbers, as a double cannot hold the fraction of a real part near 10¹⁸.
        let a = element.a() - self.origin * element.c();
        let z = Point::new(
            a as f64 / element.c() as f64,
            in_half_plane(element.upper()).y,
        );
        self.pixel_on_side_of(element, z)
    }

    fn pixel_on_side_of(&self, element: Signature, z: Point) -> Point {
        let plane = self.view.plane;
        self.view
            .pixel(plane.on_side_of(element, plane.place_number(z)))
    }

    /// Where the number is drawn: at its point, or at the edge if that is out of sight.
    pub fn pixel_of(&self, element: Signature) -> Point {
        self.view.kept_inside(self.exact_pixel(element), MARGIN)
    }

    /// The pixels that the number goes through. A leap is a straight line.
    pub fn route(&self, leg: Leg) -> Vec<Point> {
        let turned = leg
            .step
            .filter(|_| self.origin == 0)
            .map(|step| turning(in_half_plane(leg.from.upper()), step));
        let between = turned.into_iter().flatten().map(|z| {
            self.view
                .kept_inside(self.pixel_on_side_of(leg.from, z), MARGIN)
        });
        [self.pixel_of(leg.from)]
            .into_iter()
            .chain(between)
            .chain([self.pixel_of(leg.to)])
            .collect()
    }

    /// The latest moves as grey arrows that lead up to the number. The older ones are fainter.
    pub fn draw_trail(&self, diagram: &mut Diagram, walk: &Walk) {
        let em = diagram.em;
        let inks = [Ink::Faint, Ink::Line, Ink::Faded];
        for (leg, ink) in walk.latest_legs(TRAIL_MOVES).into_iter().rev().zip(inks) {
            let mut route = self.route(leg);
            let end = self.pixel_of(leg.to);
            // The head stops short of the point that it leads to.
            while route.pop_if(|at| at.distance(end) < 0.6 * em).is_some() {}
            let (Some(step), &[.., before, tip]) = (leg.step, &route[..]) else {
                continue;
            };
            let (letter, paint) = match step {
                Move::X => ("𝑥", Paint::Dashed(em / 10.0)),
                Move::Y => ("𝑦", Paint::Solid(em / 10.0)),
                Move::YSquared => ("𝑦²", Paint::Solid(em / 10.0)),
            };
            let middle = route[route.len() / 2];
            diagram.draw(polyline(route), paint, ink);
            diagram.draw(
                arrowhead(tip, before.heading_to(tip), 0.5 * em),
                Paint::Solid(em / 10.0),
                ink,
            );
            diagram.label_if_clear(Label::new(
                middle.shifted(0.0, -0.7 * em),
                letter,
                Border::None,
                Ink::Faint,
            ));
        }
    }
}

/// The numbers between z and its image: x is half a turn about i, and y a third of a turn about ρ.
fn turning(z: Point, step: Move) -> Vec<Point> {
    let (centre, angle) = match step {
        // Either way round leads to x(z). This one goes under i, and so stays in sight.
        Move::X => (Point::new(0.0, 1.0), -PI.copysign(z.x)),
        Move::Y => (RHO, -TAU / 3.0),
        Move::YSquared => (RHO, TAU / 3.0),
    };
    let share = |sample: usize| turned(z, centre, angle * sample as f64 / SAMPLES as f64);
    (1..SAMPLES)
        .map(share)
        .filter(|z| z.x.is_finite() && z.y.is_finite())
        .collect()
}

/// z after a hyperbolic rotation about `centre`, anticlockwise by `angle`.
fn turned(z: Point, centre: Point, angle: f64) -> Point {
    // With the centre moved to i, this is (z cos + sin)/(−z sin + cos) for half the angle.
    let z = z.shifted(-centre.x, 0.0).scaled(1.0 / centre.y);
    let (sin, cos) = (angle / 2.0).sin_cos();
    let below = z.scaled(-sin).shifted(cos, 0.0);
    let above = z.scaled(cos).shifted(sin, 0.0);
    let quotient = above
        .times(Point::new(below.x, -below.y))
        .scaled(1.0 / (below.x * below.x + below.y * below.y));
    quotient.scaled(centre.y).shifted(centre.x, 0.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn of_11(a: i128, c: i128) -> Signature {
        Signature::new(11, a, c).unwrap()
    }

    #[test]
    fn each_path_keeps_its_distance_from_the_centre_and_leads_to_the_image() {
        let cosh_of_distance = |z: Point, w: Point| 1.0 + z.distance(w).powi(2) / (2.0 * z.y * w.y);
        for (element, step) in [of_11(1, 3), of_11(-13, 9), of_11(4, 3)]
            .into_iter()
            .flat_map(|one| Move::ALL.map(|step| (one, step)))
        {
            let [z, image] = [element, element.apply(step).unwrap()].map(in_half_plane);
            let centre = if step == Move::X {
                Point::new(0.0, 1.0)
            } else {
                RHO
            };
            let path = turning(z, step);
            let radius = cosh_of_distance(z, centre);
            assert!(
                path.iter()
                    .all(|&at| (cosh_of_distance(at, centre) - radius).abs() < 1e-9)
            );
            assert!(
                cosh_of_distance(path[path.len() - 1], image) < 1.1,
                "{element:?} {step:?}"
            );
            assert!(step != Move::X || path.iter().any(|at| at.y < 1.0 && at.x.abs() < 0.1));
        }
    }

    #[test]
    fn the_frame_shows_the_number_itself_however_far_or_high_it_is() {
        let high = Signature::new(1_000_000_000_001, 0, 1).unwrap();
        for number in [
            of_11(1, 3),
            of_11(-1, -3),
            of_11(4, 1),
            of_11(-7, 1),
            of_11(10_i128.pow(18), -1),
            high,
            high.mirror(),
        ] {
            for size in [(370.0, 150.0), (600.0, 420.0), (300.0, 400.0)] {
                let frame = Frame::following(&Walk::at(number), size);
                assert_eq!(
                    frame.pixel_of(number),
                    frame.exact_pixel(number),
                    "{number:?}"
                );
            }
        }
    }
}
