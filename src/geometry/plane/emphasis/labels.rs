//! The labels of a picture: the chosen orbit's first, and then as many others as stay legible.

use super::{OrbitPicture, Purpose};
use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Border, Diagram, Ink, Label, Paint};
use crate::geometry::drawing::path::circle;
use crate::geometry::drawing::placement::{BESIDE_A_DOT, BESIDE_A_RING, place};
use crate::geometry::plane::landmarks::{draw_axis, draw_mirror_line, draw_turn};
use crate::geometry::plane::model::Plane;
use crate::geometry::plane::picture::Dot;
use crate::geometry::plane::tiling::ceiling;
use crate::geometry::plane::trail::TRAIL_MOVES;
use crate::orbits::Signature;
use crate::teaching::orbit::facts::base_of;
use crate::teaching::walking::walk::Walk;
use crate::text::write;

/// With more points of A⁺ in sight than this, or more orbits, they are not labelled.
const MOST_SIGNATURES: usize = 18;
const MOST_NUMBERS: usize = 16;

const LEAST_EM: f64 = 14.0;
const GREATEST_EM: f64 = 20.0;
const LEAST_LABELLED_WIDTH: f64 = 450.0;
/// In pixels: the radius of a disk below which its triangle is too narrow for labels.
const LEAST_LABELLED_DISK: f64 = 200.0;
/// In pixels: the radius of the largest point of the chosen orbit that a label may cover.
const LARGEST_COVERED: f64 = 4.5;
/// In pixels: any other point with a larger radius is covered only for want of space.
const LARGEST_UNNOTICED: f64 = 2.5;

impl OrbitPicture {
    /// The size of the labels' type in pixels. The screen and the files share it, so that they
    /// place each label alike.
    pub fn em(&self) -> f64 {
        let view = &self.plane.view;
        (view.width.min(view.height) / 28.0).clamp(LEAST_EM, GREATEST_EM)
    }

    /// What lies in front of the points: the labels, the lines that lead to them, and the trail of
    /// `walk`. The label of its number is the only one that is filled.
    pub fn labels(&self, em: f64, walk: Option<&Walk>) -> Diagram {
        // The signatures of A⁺ would crowd a small screen.
        self.labelled(em, walk, self.plane.view.width >= LEAST_LABELLED_WIDTH)
    }

    /// The same for a file, which is shown large whatever the screen.
    pub fn all_labels(&self, em: f64, walk: Option<&Walk>) -> Diagram {
        self.labelled(em, walk, true)
    }

    fn labelled(&self, em: f64, walk: Option<&Walk>, names_a_plus: bool) -> Diagram {
        let view = &self.plane.view;
        let mut diagram = Diagram::new(view.size(), em);
        let side = if self.chosen.is_some_and(|chosen| chosen.element.c() < 0) {
            -1.0
        } else {
            1.0
        };
        match self.purpose {
            Purpose::Atlas | Purpose::APlus { .. } | Purpose::Reflection => {
                diagram = self.plane.labels(em)
            }
            _ => draw_axis(&mut diagram, view, self.frame.origin, side),
        }
        if view.plane == Plane::Squeezed && self.purpose != Purpose::Atlas {
            let at = Point::new(
                view.width,
                view.pixel(Point::new(0.0, side)).y - side * 0.8 * em,
            );
            diagram.label_if_clear(Label::new(at, "squeezed", Border::None, Ink::Faint));
        }
        if let Some(walk) = walk {
            self.label_number(&mut diagram, walk);
            self.frame.draw_trail(&mut diagram, walk);
        }
        match self.purpose {
            Purpose::Atlas => self.label_points(&mut diagram, walk.map(Walk::end), names_a_plus),
            Purpose::APlus { .. } if view.plane.is_disk() => draw_turn(&mut diagram, view),
            Purpose::Walk if self.has_region() && side > 0.0 => {
                let at = Point::new(
                    view.pixel(Point::new(0.5, 0.0)).x,
                    ceiling(view).max(0.0) + em,
                );
                diagram.label_if_clear(Label::new(at, "𝐴⁺", Border::None, Ink::Accent));
            }
            Purpose::Reflection => draw_mirror_line(&mut diagram, view),
            Purpose::Moves => self.label_stops(&mut diagram, walk),
            _ => {}
        }
        diagram
    }

    /// It keeps clear of the base and the last move, if it can. One too long for the frame is left
    /// out.
    fn label_number(&self, diagram: &mut Diagram, walk: &Walk) {
        let number = walk.end();
        let base: Vec<Point> = base_of(number)
            .into_iter()
            .map(|member| self.plane.pixel_of(member))
            .collect();
        let trail = walk
            .latest_legs(1)
            .into_iter()
            .flat_map(|leg| self.frame.route(leg));
        let both: Vec<Point> = trail.chain(base.iter().copied()).collect();
        let label = Label::new(
            self.frame.pixel_of(number),
            write::signature(number),
            Border::Filled,
            Ink::Text,
        );
        place(diagram, label, &[&both, &base, &[]], &BESIDE_A_RING[..1]);
    }

    /// The signatures that the trail has come through.
    fn label_stops(&self, diagram: &mut Diagram, walk: Option<&Walk>) {
        let Some(walk) = walk else { return };
        let mut named = vec![walk.end()];
        let legs = walk.latest_legs(TRAIL_MOVES);
        let points: Vec<Point> = legs
            .iter()
            .flat_map(|leg| [leg.from, leg.to])
            .map(|stop| self.frame.pixel_of(stop))
            .collect();
        for stop in legs.iter().rev().map(|leg| leg.from) {
            if !named.contains(&stop) {
                named.push(stop);
                let label = Label::new(
                    self.frame.pixel_of(stop),
                    write::signature(stop),
                    Border::Outlined,
                    Ink::Faint,
                );
                diagram.draw(circle(label.at, 0.25 * diagram.em), Paint::Fill, Ink::Faint);
                place(diagram, label, &[&points], BESIDE_A_DOT);
            }
        }
    }

    fn label_points(&self, diagram: &mut Diagram, number: Option<Signature>, names_a_plus: bool) {
        // They would lie across a chosen orbit's base and trail.
        let signatures = if names_a_plus && self.chosen.is_none() {
            self.signature_labels()
        } else {
            Vec::new()
        };
        let chosen = self.chosen_labels(number);
        let numbers = self.number_labels();
        let labelled = chosen.iter().chain(&numbers).chain(&signatures);
        let mut points: Vec<Point> = labelled.map(|label| label.at).collect();
        points.extend(self.markers().iter().map(|marker| marker.at));
        points.extend(number.map(|number| self.frame.pixel_of(number)));
        points.extend(self.large_chosen_dots().map(|dot| dot.at));
        if !numbers.is_empty() {
            let seeds = self.plane.dots.iter().filter(|dot| dot.is_seed);
            points.extend(seeds.map(|dot| dot.at));
        }
        for label in chosen {
            place(diagram, label, &[&points], BESIDE_A_RING);
        }
        let is_noticed = |dot: &&Dot| !dot.is_faded && dot.radius > LARGEST_UNNOTICED;
        let noticed = self.plane.dots.iter().filter(is_noticed).map(|dot| dot.at);
        let with_noticed: Vec<Point> = points.iter().copied().chain(noticed).collect();
        for label in numbers.into_iter().chain(signatures) {
            place(diagram, label, &[&with_noticed, &points], BESIDE_A_DOT);
        }
    }

    fn large_chosen_dots(&self) -> impl Iterator<Item = &Dot> {
        let is_large =
            |dot: &&Dot| self.chosen.is_some() && !dot.is_faded && dot.radius > LARGEST_COVERED;
        self.plane.dots.iter().filter(is_large)
    }

    fn pixel_in_sight(&self, element: Signature) -> Option<Point> {
        Some(self.plane.pixel_of(element)).filter(|&at| self.plane.view.shows(at, 0.0))
    }

    /// The base in boxes, and the reduced point without one. The walk's `number` has its own label.
    fn chosen_labels(&self, number: Option<Signature>) -> Vec<Label> {
        let Some((chosen, marker)) = self.chosen.zip(self.chosen_marker()) else {
            return Vec::new();
        };
        let base = base_of(chosen.element);
        let mut elements = base.clone();
        elements.extend(Some(marker.seed.element).filter(|reduced| !base.contains(reduced)));
        elements.retain(|&element| Some(element) != number);
        let label = |element: Signature| {
            let at = if element == marker.seed.element {
                marker.at
            } else {
                self.pixel_in_sight(element)?
            };
            let border = if base.contains(&element) {
                Border::Outlined
            } else {
                Border::None
            };
            let ink = Ink::Orbit(chosen.colour);
            Some(Label::new(at, write::signature(element), border, ink))
        };
        elements.into_iter().filter_map(label).collect()
    }

    /// Until one orbit is chosen, each has its number beside its reduced point.
    fn number_labels(&self) -> Vec<Label> {
        if self.chosen.is_some() || self.reduced.len() > MOST_NUMBERS {
            return Vec::new();
        }
        let markers = self.markers();
        let mut labels = Vec::new();
        for (seed, number) in self.reduced.iter().zip(1..) {
            let marker = markers.iter().find(|marker| marker.seed == *seed);
            let at = marker.map(|marker| marker.at);
            if let Some(at) = at.or(self.pixel_in_sight(seed.element)) {
                let ink = Ink::Orbit(seed.colour);
                labels.push(Label::new(at, format!("{number}"), Border::Circled, ink));
            }
        }
        labels
    }

    /// The points of A⁺ that are not the chosen orbit's.
    fn signature_labels(&self) -> Vec<Label> {
        let dots = self.plane.dots.iter();
        let in_a_plus = dots.filter(|dot| dot.element.is_in_a_plus());
        let view = &self.plane.view;
        let is_small_disk = view.plane.is_disk() && view.scale < LEAST_LABELLED_DISK;
        if is_small_disk || in_a_plus.clone().count() > MOST_SIGNATURES {
            return Vec::new();
        }
        let label = |dot: &Dot| {
            let ink = if dot.is_faded {
                Ink::Faint
            } else {
                Ink::Orbit(dot.colour)
            };
            Label::new(dot.at, write::signature(dot.element), Border::None, ink)
        };
        in_a_plus
            .filter(|dot| dot.is_faded || self.chosen.is_none())
            .map(label)
            .collect()
    }
}
