//! The few points and lines by which a reader knows where things are in the plane.

use std::f64::consts::{FRAC_PI_2, TAU};

use super::camera::Viewport;
use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Border, Diagram, Ink, Label, Paint};
use crate::geometry::drawing::path::{arc, arrowhead, polyline};
use crate::text::write::spaced;

/// In em: from a landmark to the middle of its name, and half the length of a tick.
const NAME_GAP: f64 = 0.85;
const TICK: f64 = 0.2;
/// The angle that an arrow round the disk spans.
const TURN_ARROW: f64 = TAU / 4.0;
/// So many whole numbers are marked on each side of the middle, if they are in sight.
const MARKED: i8 = 6;

/// The whole numbers on the real line, and unless the view is far from 0, the unit circle and i.
/// `origin` is the number at the view's own 0. `side` is 1 above the real line, and −1 below it.
pub fn draw_axis(diagram: &mut Diagram, view: &Viewport, origin: i128, side: f64) {
    let pixel = |x: f64, y: f64| view.pixel(Point::new(x, side * y));
    let em = diagram.em;
    let stroke = Paint::Solid(em / 16.0);
    let mark = |diagram: &mut Diagram, name: &str, at: Point, down: f64| {
        diagram.draw(
            polyline([-TICK, TICK].map(|reach| at.shifted(0.0, reach * em))),
            stroke,
            Ink::Text,
        );
        diagram.label_if_clear(Label::new(
            at.shifted(0.0, down * NAME_GAP * em),
            name,
            Border::None,
            Ink::Text,
        ));
    };
    if origin == 0 {
        for ends in [[-1.0, 0.0], [0.0, 1.0]] {
            let [from, to] = ends.map(|x: f64| pixel(x, 1.0 - x.abs()));
            diagram.draw(arc(from, to, side * FRAC_PI_2), stroke, Ink::Line);
        }
        let i = pixel(0.0, 1.0);
        diagram.draw(
            polyline([-TICK, TICK].map(|reach| i.shifted(reach * em, 0.0))),
            stroke,
            Ink::Text,
        );
        let name = if side > 0.0 { "𝑖" } else { "−𝑖" };
        diagram.label(Label::new(
            i.shifted(-0.6 * em, -side * 0.6 * em),
            name,
            Border::None,
            Ink::Text,
        ));
    }
    for step in (0..=MARKED).flat_map(|step| [step, -step]).skip(1) {
        let at = pixel(step.into(), 0.0);
        if view.shows(at, -em / 2.0) {
            mark(diagram, &spaced(origin + i128::from(step)), at, side);
        }
    }
}

/// The unit circle, where b = c. It goes through the disk's centre, so there it is straight.
pub fn draw_mirror_line(diagram: &mut Diagram, view: &Viewport) {
    let em = diagram.em;
    let [from, to] = [1.0, -1.0].map(|x| view.pixel(view.plane.place_number(Point::new(x, 0.0))));
    diagram.draw(polyline([from, to]), Paint::Dashed(em / 8.0), Ink::Text);
    let beyond = to.stepped(from.heading_to(to), 1.6 * em);
    diagram.label_if_clear(Label::new(beyond, "𝑏 = 𝑐", Border::None, Ink::Text));
}

/// An arrow for y from each tip of the disk to the next.
pub fn draw_turn(diagram: &mut Diagram, view: &Viewport) {
    let em = diagram.em;
    let centre = view.pixel(Point::default());
    let radius = view.scale + 0.5 * em;
    for third in [0.0, 1.0, 2.0] {
        let middle = (third + 0.5) * TAU / 3.0 - FRAC_PI_2;
        let [start, end] = [middle - TURN_ARROW / 2.0, middle + TURN_ARROW / 2.0];
        let [from, to] = [start, end].map(|heading| centre.stepped(heading, radius));
        let curve = arc(from, to, TURN_ARROW).and(arrowhead(to, end + FRAC_PI_2, 0.45 * em));
        diagram.draw(curve, Paint::Solid(em / 12.0), Ink::Accent);
        if third == 0.0 {
            let beside = centre.stepped(middle, radius + NAME_GAP * em);
            diagram.label_if_clear(Label::new(beside, "𝑦", Border::None, Ink::Text));
        }
    }
}
