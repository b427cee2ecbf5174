//! The labels of a picture: the chosen orbit's first, and then as many others as stay legible.

use super::{OrbitPicture, landing_of};
use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Border, Diagram, Ink, Label};
use crate::geometry::drawing::placement::{BESIDE_A_DOT, BESIDE_A_RING, place};
use crate::geometry::plane::picture::Dot;
use crate::orbits::Signature;
use crate::text::write;

/// With more points of A⁺ in sight than this, or more orbits, they are not labelled.
const MOST_SIGNATURES: usize = 18;
const MOST_NUMBERS: usize = 16;

/// In pixels: the radius of a disk below which its triangle is too narrow for labels.
const LEAST_LABELLED_DISK: f64 = 200.0;
/// In pixels: the radius of the largest point of the chosen orbit that a label may cover.
const LARGEST_COVERED: f64 = 4.5;
/// In pixels: any other point with a larger radius is covered only for want of space.
const LARGEST_UNNOTICED: f64 = 2.5;

impl OrbitPicture {
    /// In type of size `em`, with the lines that lead to them. They go in front of all else.
    pub fn labels(&self, em: f64) -> Diagram {
        self.labels_with(self.signature_labels(), em)
    }

    /// The same without the signatures of A⁺, which crowd a small screen.
    pub fn few_labels(&self, em: f64) -> Diagram {
        self.labels_with(Vec::new(), em)
    }

    fn labels_with(&self, signatures: Vec<Label>, em: f64) -> Diagram {
        let mut diagram = self.plane.labels(em);
        let chosen = self.chosen_labels();
        let numbers = self.number_labels();
        let labelled = chosen.iter().chain(&numbers).chain(&signatures);
        let mut points: Vec<Point> = labelled.map(|label| label.at).collect();
        points.extend(self.markers().iter().map(|marker| marker.at));
        points.extend(self.large_chosen_dots().map(|dot| dot.at));
        if !numbers.is_empty() {
            let seeds = self.plane.dots.iter().filter(|dot| dot.is_seed);
            points.extend(seeds.map(|dot| dot.at));
        }
        for label in chosen {
            place(&mut diagram, label, &[&points], BESIDE_A_RING);
        }
        let is_noticed = |dot: &&Dot| !dot.is_faded && dot.radius > LARGEST_UNNOTICED;
        let noticed = self.plane.dots.iter().filter(is_noticed).map(|dot| dot.at);
        let with_noticed: Vec<Point> = points.iter().copied().chain(noticed).collect();
        for label in numbers.into_iter().chain(signatures) {
            place(&mut diagram, label, &[&with_noticed, &points], BESIDE_A_DOT);
        }
        diagram
    }

    fn large_chosen_dots(&self) -> impl Iterator<Item = &Dot> {
        let is_large =
            |dot: &&Dot| self.chosen.is_some() && !dot.is_faded && dot.radius > LARGEST_COVERED;
        self.plane.dots.iter().filter(is_large)
    }

    fn pixel_in_sight(&self, element: Signature) -> Option<Point> {
        Some(self.plane.pixel_of(element)).filter(|&at| self.plane.view.shows(at, 0.0))
    }

    /// The base in boxes, and without a box the reduced point and the element that was chosen.
    fn chosen_labels(&self) -> Vec<Label> {
        let Some((chosen, marker)) = self.chosen.zip(self.chosen_marker()) else {
            return Vec::new();
        };
        let base = landing_of(chosen).members();
        let mut elements = base.clone();
        for element in [marker.seed.element, chosen.element] {
            if !elements.contains(&element) {
                elements.push(element);
            }
        }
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
