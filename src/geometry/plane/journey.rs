//! One element going round under x or y: an arrow for each move, and a label at each stop.

use super::model::Plane;
use crate::geometry::drawing::diagram::{Border, Diagram, Ink, Label, Paint};
use crate::geometry::drawing::path::arrow;
use crate::geometry::{Point, in_half_plane};
use crate::orbits::{Move, Radicand, Signature, YOrbit};
use crate::text::write;

/// The range of heights that are framed to scale. A higher point has the plane squeezed.
const LEAST_TOP: f64 = 2.1;
const GREATEST_TOP: f64 = 3.3;
/// In em: from a stop to the end of an arrow, and to the middle of its label.
const ARROW_GAP: f64 = 0.65;
const LABEL_GAP: f64 = 1.35;

/// The element that x and y are shown moving: one near the middle that neither fixes.
pub fn moved_element(radicand: &Radicand, sample: &[(YOrbit, usize)]) -> Option<Signature> {
    sample
        .iter()
        .map(|&(orbit, _)| orbit)
        .rfind(|orbit| orbit.members().len() == 3)
        .map(YOrbit::leader)
        .or_else(|| radicand.zero_pairs().last()?.leader().apply(Move::Y))
}

/// The half-plane model that shows α's y-orbit, and the height to frame.
pub fn half_plane_around(alpha: Signature) -> (Plane, f64) {
    let top = cycle(alpha, Move::Y)
        .into_iter()
        .map(|corner| in_half_plane(corner).y + 0.3)
        .fold(LEAST_TOP, f64::max);
    if top > GREATEST_TOP {
        (Plane::Squeezed, top)
    } else {
        (Plane::ToScale, top)
    }
}

/// α and its images under `step`, each once.
fn cycle(alpha: Signature, step: Move) -> Vec<Signature> {
    let next = |element: &Signature| element.apply(step).filter(|&next| next != alpha);
    std::iter::successors(Some(alpha), next).collect()
}

/// α after the move `step` has been made `made` times.
pub struct Journey {
    stops: Vec<Signature>,
    step: Move,
    made: usize,
}

impl Journey {
    pub fn new(alpha: Signature, step: Move, made: usize) -> Self {
        Self {
            stops: cycle(alpha, step),
            step,
            made,
        }
    }

    pub fn reached(&self) -> Signature {
        self.stops[self.made % self.stops.len()]
    }

    pub fn draw(&self, diagram: &mut Diagram, pixel_of: impl Fn(Signature) -> Point, ink: Ink) {
        let places: Vec<Point> = self.stops.iter().copied().map(pixel_of).collect();
        let mut signatures: Vec<String> =
            self.stops.iter().copied().map(write::signature).collect();
        signatures[0].insert_str(0, "𝛼 = ");
        let mut labels = self.labels(diagram, &places, signatures.into_iter(), ink);
        if !diagram.can_hold(&labels) {
            let letter = self.letter();
            let names = [
                "𝛼".to_owned(),
                format!("{letter}(𝛼)"),
                format!("{letter}²(𝛼)"),
            ];
            labels = self.labels(diagram, &places, names.into_iter(), ink);
        }
        for label in labels.into_iter().take(self.made + 1) {
            diagram.label(label);
        }
        for index in 0..self.made {
            self.draw_move(diagram, &places, index, ink);
        }
    }

    fn letter(&self) -> &'static str {
        if self.step == Move::X { "𝑥" } else { "𝑦" }
    }

    fn labels(
        &self,
        diagram: &Diagram,
        places: &[Point],
        texts: impl Iterator<Item = String>,
        ink: Ink,
    ) -> Vec<Label> {
        let label = |(index, (&place, text)): (usize, (&Point, String))| {
            let is_reached = index == self.made % places.len();
            let border = if is_reached {
                Border::Filled
            } else {
                Border::Outlined
            };
            Label::new(
                label_place(diagram, place, mean(places), &text),
                text,
                border,
                ink,
            )
        };
        places.iter().zip(texts).enumerate().map(label).collect()
    }

    fn draw_move(&self, diagram: &mut Diagram, places: &[Point], index: usize, ink: Ink) {
        let em = diagram.em;
        let from = places[index % places.len()];
        let to = places[(index + 1) % places.len()];
        let gap = ARROW_GAP * em / from.distance(to);
        if gap < 0.5 {
            let curve = arrow(from.towards(to, gap), to.towards(from, gap), 0.45 * em);
            diagram.draw(curve, Paint::Solid(em / 13.0), ink);
        }
        let between = from.towards(to, 0.5);
        let aside = if places.len() == 2 {
            between.shifted(0.0, -0.8 * em)
        } else {
            between.stepped(mean(places).heading_to(between), 0.85 * em)
        };
        diagram.label_if_clear(Label::new(aside, self.letter(), Border::None, Ink::Text));
    }
}

fn mean(places: &[Point]) -> Point {
    let sum = places
        .iter()
        .fold(Point::default(), |sum, place| sum.shifted(place.x, place.y));
    sum.scaled(1.0 / places.len() as f64)
}

/// Above a high stop and below a low one, and to the side away from the `middle` of the stops.
fn label_place(diagram: &Diagram, stop: Point, middle: Point, text: &str) -> Point {
    let down = if stop.y > middle.y + 0.5 {
        LABEL_GAP
    } else {
        -LABEL_GAP
    };
    let across = if (stop.x - middle.x).abs() < diagram.em {
        0.0
    } else {
        (stop.x - middle.x).signum() * 0.25 * diagram.box_for(text).x
    };
    stop.shifted(across, down * diagram.em)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn three_moves_of_y_come_home_and_mark_the_start() {
        let alpha = Signature::new(11, 1, 3).unwrap();
        let journey = Journey::new(alpha, Move::Y, 3);
        let mut diagram = Diagram::new((800.0, 800.0), 16.0);
        journey.draw(
            &mut diagram,
            |element| in_half_plane(element).scaled(600.0),
            Ink::Accent,
        );
        let filled = diagram
            .labels
            .iter()
            .filter(|label| label.border == Border::Filled);
        assert!(filled.map(|label| &label.text).eq(["𝛼 = (1, 4, 3)"]));
        assert_eq!(journey.reached(), alpha);
        assert_eq!(diagram.strokes.len(), 3);
    }
}
