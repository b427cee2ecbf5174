//! The few points and lines by which a slide's reader knows where things are in the plane.

use std::f64::consts::{FRAC_PI_2, TAU};

use super::camera::{Camera, Viewport};
use super::model::Plane;
use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Border, Diagram, Ink, Label, Paint};
use crate::geometry::drawing::path::{arc, arrowhead, polyline};

/// The real parts that are framed: the unit circle, and a little more.
const LEFT: f64 = -1.15;
const RIGHT: f64 = 1.35;
/// In em: from a landmark to the middle of its name, and half the length of a tick.
const NAME_GAP: f64 = 0.85;
const TICK: f64 = 0.2;
/// The angle that an arrow round the disk spans.
const TURN_ARROW: f64 = TAU / 4.0;

/// A half-plane up to the height `top`, with all of the unit circle in sight.
pub fn view_of_unit_circle(plane: Plane, top: f64, size: (f64, f64)) -> Viewport {
    let first = Viewport::new(plane, top, size, Camera::default());
    let from = first.pixel(Point::new((LEFT + RIGHT) / 2.0, 0.0));
    let to = Point::new(first.middle().x, from.y);
    let factor = first.width / ((RIGHT - LEFT) * first.scale);
    Viewport::new(plane, top, size, first.moved(from, to, factor.min(1.0)))
}

/// The unit circle with −1, 0, 1 and i, on a diagram that covers `view`.
pub fn draw_unit_circle(diagram: &mut Diagram, view: &Viewport) {
    let enlargement = diagram.width / view.width;
    let pixel = |x: f64, y: f64| view.pixel(Point::new(x, y)).scaled(enlargement);
    let em = diagram.em;
    let stroke = Paint::Solid(em / 16.0);
    for (from, to) in [(-1.0, 0.0), (0.0, 1.0)] {
        let ends = [from, to].map(|x: f64| pixel(x, 1.0 - x.abs()));
        let quarter = arc(ends[0], ends[1], FRAC_PI_2);
        diagram.draw(quarter, stroke, Ink::Line);
    }
    for (name, at, side) in [
        ("−1", pixel(-1.0, 0.0), 1.0),
        ("0", pixel(0.0, 0.0), 1.0),
        ("1", pixel(1.0, 0.0), 1.0),
        ("𝑖", pixel(0.0, 1.0), -1.0),
    ] {
        let tick = polyline([-TICK, TICK].map(|reach| at.shifted(0.0, reach * em)));
        diagram.draw(tick, stroke, Ink::Text);
        let places = [(0.0, side), (-0.6, side), (0.0, -side)]
            .map(|(x, y)| at.shifted(x * NAME_GAP * em, y * NAME_GAP * em));
        name_at_first_clear(diagram, &places, name);
    }
}

/// Names 0, 1 and perhaps ∞, on a diagram that covers `view`.
pub fn name_tips(diagram: &mut Diagram, view: &Viewport, names_infinity: bool) {
    let enlargement = diagram.width / view.width;
    let pixel = |point: Point| view.pixel(point).scaled(enlargement);
    let gap = NAME_GAP * diagram.em;
    let infinity = names_infinity.then_some(("∞", (1, 0)));
    for (name, cusp) in [("0", (0, 1)), ("1", (1, 1))].into_iter().chain(infinity) {
        let at = match view.plane.place_cusp(cusp).map(pixel) {
            Some(tip) if view.plane.is_disk() => {
                tip.stepped(pixel(Point::default()).heading_to(tip), gap)
            }
            Some(tip) => tip.shifted(0.0, gap),
            None => Point::new(pixel(Point::new(0.5, 0.0)).x, gap),
        };
        name_at_first_clear(diagram, &[at], name);
    }
}

/// An arrow for y from each tip of the disk to the next, on a diagram that covers `view`.
pub fn draw_turn(diagram: &mut Diagram, view: &Viewport) {
    let enlargement = diagram.width / view.width;
    let em = diagram.em;
    let centre = view.pixel(Point::default()).scaled(enlargement);
    let radius = view.scale * enlargement + 0.5 * em;
    for third in [0.0, 1.0, 2.0] {
        let middle = (third + 0.5) * TAU / 3.0 - FRAC_PI_2;
        let [start, end] = [middle - TURN_ARROW / 2.0, middle + TURN_ARROW / 2.0];
        let [from, to] = [start, end].map(|heading| centre.stepped(heading, radius));
        let curve = arc(from, to, TURN_ARROW).and(arrowhead(to, end + FRAC_PI_2, 0.45 * em));
        diagram.draw(curve, Paint::Solid(em / 12.0), Ink::Accent);
        if third == 0.0 {
            let beside = centre.stepped(middle, radius + NAME_GAP * em);
            name_at_first_clear(diagram, &[beside], "𝑦");
        }
    }
}

/// The name is left out if it would touch another label in each of the `places`.
fn name_at_first_clear(diagram: &mut Diagram, places: &[Point], name: &str) {
    let others = diagram.labels.len();
    for &at in places {
        if diagram.labels.len() == others {
            diagram.label_if_clear(Label::new(at, name, Border::None, Ink::Text));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_unit_circle_is_in_sight_and_named() {
        for size in [(480.0, 490.0), (900.0, 350.0), (340.0, 480.0)] {
            for plane in [Plane::ToScale, Plane::Squeezed] {
                let view = view_of_unit_circle(plane, 2.1, size);
                for (x, y) in [(-1.0, 0.0), (0.0, 1.0), (1.0, 0.0)] {
                    assert!(view.shows(view.pixel(Point::new(x, y)), 0.0));
                }
                let mut diagram = Diagram::new(size, 17.0);
                draw_unit_circle(&mut diagram, &view);
                let names = diagram.labels.iter().map(|label| &label.text);
                assert!(names.eq(["−1", "0", "1", "𝑖"]));
            }
        }
    }
}
