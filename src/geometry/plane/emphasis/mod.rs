//! The plane as every view draws it: its lines and points, with one orbit or one region brought
//! out.

mod labels;
#[cfg(test)]
mod tests;

use std::collections::HashSet;

use super::camera::Viewport;
use super::domain;
use super::dots::{Dot, DotSizes};
use super::picture::{LineSet, PlanePicture, Sides};
use super::seeds::Seed;
use super::trail::Frame;
use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Diagram, Ink, Paint, Stroke};
use crate::geometry::drawing::path::{arrow, circle};
use crate::orbits::{Landing, Signature};
use crate::teaching::orbit::facts::base_of;

/// In pixels: the ring on the chosen orbit's reduced point, and the arrow to a point out of sight.
const RING_RADIUS: f64 = 11.0;
const FADED_RADIUS: f64 = 3.5;
const ARROW_LENGTH: f64 = 14.0;
/// With more reduced points above the frame than this, their arrows would hide the picture.
const MOST_ARROWS: usize = 24;

/// What a picture is for, which decides its lines, its colours and its labels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Purpose {
    /// Picture's: both half-planes, the tessellation, and each orbit in its colour.
    #[default]
    Atlas,
    /// The numbers, all in one colour, which gives nothing away.
    Points,
    /// A number that moves among grey points, with the unit circle.
    Moves,
    /// The same with A⁺ and the base.
    Walk,
    /// The points of A⁺ in their colours.
    APlus { is_shaded: bool },
    /// The bases in the disk, and the line that swapping b and c reflects in.
    Reflection,
}

/// What is brought out.
#[derive(Clone, Copy, Default)]
pub struct Emphasis<'a> {
    pub purpose: Purpose,
    /// The number at the view's own 0.
    pub origin: i128,
    /// Any element of the chosen orbit. The disk shows a mirror as its image with c > 0.
    pub chosen: Option<Seed>,
    /// If the domain is shown, the reduced point of each orbit, in the order of their numbers.
    pub domain: Option<&'a [Seed]>,
}

/// Where a reduced point is marked: on the point, or at the edge if the point is out of sight.
#[derive(Clone, Copy)]
struct Marker {
    seed: Seed,
    at: Point,
    /// From the edge towards the point, if it is out of sight.
    heading: Option<f64>,
}

pub struct OrbitPicture {
    pub plane: PlanePicture,
    pub frame: Frame,
    purpose: Purpose,
    pub chosen: Option<Seed>,
    /// Empty unless the domain is shown.
    reduced: Vec<Seed>,
    pub shows_domain: bool,
}

impl OrbitPicture {
    /// `most_dots` limits the copies of the seeds, but not the points that are brought out.
    pub fn new(view: Viewport, seeds: &[Seed], most_dots: usize, emphasis: Emphasis) -> Self {
        let chosen = emphasis.chosen.map(|seed| Seed {
            element: if view.plane.is_disk() {
                seed.element.upper()
            } else {
                seed.element
            },
            ..seed
        });
        let reduced = emphasis.domain.unwrap_or_default().to_vec();
        let purpose = emphasis.purpose;
        let sides = match purpose {
            Purpose::Atlas if !view.plane.is_disk() => Sides::Both,
            _ if chosen.is_some_and(|chosen| chosen.element.c() < 0) => Sides::Lower,
            _ => Sides::Upper,
        };
        let mut plane = PlanePicture::new(view, seeds, most_dots, sides);
        // The other reduced points are seeds, and so are drawn already.
        let on_the_left = reduced.iter().filter(|seed| seed.element.a() < 0);
        let sizes = DotSizes::among(seeds.len());
        let dots = on_the_left.filter_map(|&seed| sizes.large_dot(&view, seed));
        put_in_front(&mut plane.dots, dots.collect());
        for dot in &mut plane.dots {
            dot.is_faded = match purpose {
                Purpose::Atlas => chosen.is_some(),
                Purpose::Points => false,
                Purpose::Moves | Purpose::Walk => true,
                Purpose::APlus { .. } => !dot.element.is_in_a_plus(),
                Purpose::Reflection => Landing::at(dot.element).is_none(),
            };
        }
        if let Some(chosen) = chosen {
            let dots = plane.dots_of_orbit(chosen);
            put_in_front(&mut plane.dots, dots);
        }
        Self {
            plane,
            frame: Frame {
                view,
                origin: emphasis.origin,
            },
            purpose,
            chosen,
            reduced,
            shows_domain: emphasis.domain.is_some(),
        }
    }

    /// What lies behind the points.
    pub fn background(&self) -> Vec<Stroke> {
        use LineSet::{Boundary, Crossings, Edges, Shading, YOrbits};
        let plane = &self.plane;
        let is_disk = plane.view.plane.is_disk();
        let has_region = self.has_region();
        let mut strokes = plane.strokes(Vec::from_iter(has_region.then_some(Shading)).as_slice());
        if self.shows_domain {
            strokes.extend(domain::shading(&plane.view));
        }
        let is_atlas = self.purpose == Purpose::Atlas;
        let has_triangles = is_atlas && is_disk
            || matches!(self.purpose, Purpose::APlus { .. } | Purpose::Reflection);
        let sets = [
            (Crossings, is_atlas),
            (Edges, is_atlas),
            (Boundary, true),
            (LineSet::Sides, has_region),
            (YOrbits, has_triangles),
        ];
        let sets: Vec<LineSet> = sets
            .into_iter()
            .filter_map(|(set, is_drawn)| is_drawn.then_some(set))
            .collect();
        strokes.extend(plane.strokes(&sets));
        if self.shows_domain {
            strokes.extend(domain::edge(&plane.view));
        }
        if let Some(chosen) = self.chosen.filter(|_| has_region) {
            let outline = plane.outline(&base_of(chosen.element));
            let ink = Ink::Orbit(chosen.colour);
            strokes.extend(
                [Paint::Tint, Paint::Solid(1.5)]
                    .map(|paint| Stroke::new(outline.clone(), paint, ink)),
            );
        }
        strokes
    }

    /// Whether the triangle 0, 1, ∞ is shaded.
    fn has_region(&self) -> bool {
        match self.purpose {
            Purpose::Atlas | Purpose::Reflection => true,
            Purpose::Points | Purpose::Moves => false,
            Purpose::Walk => self.frame.origin == 0,
            Purpose::APlus { is_shaded } => is_shaded,
        }
    }

    /// All the points, in one stroke for each colour.
    pub fn points(&self) -> Vec<Stroke> {
        let mut diagram = Diagram::new(self.plane.view.size(), 0.0);
        for dot in &self.plane.dots {
            let ink = if self.purpose == Purpose::Points {
                Ink::Accent
            } else {
                dot.stroke().ink
            };
            let radius = dot
                .radius
                .min(if dot.is_faded { FADED_RADIUS } else { f64::MAX });
            diagram.merge(Stroke::new(circle(dot.at, radius), Paint::Fill, ink));
        }
        diagram.strokes
    }

    /// The chosen orbit's reduced point, and the ring that marks it.
    pub fn ring(&self) -> Option<(Signature, Stroke)> {
        let marker = self.chosen_marker()?;
        let ring = circle(marker.at, RING_RADIUS);
        let stroke = Stroke::new(ring, Paint::Solid(2.0), Ink::Text);
        Some((marker.seed.element, stroke))
    }

    /// An arrow at the edge for each marked point that is out of sight.
    pub fn arrows(&self) -> Vec<Stroke> {
        let stroke = |marker: Marker| {
            let heading = marker.heading?;
            let [tail, tip] = [-0.5, 0.5].map(|end| marker.at.stepped(heading, end * ARROW_LENGTH));
            let curve = arrow(tail, tip, ARROW_LENGTH / 2.0);
            Some(Stroke::new(curve, Paint::Solid(2.0), self.ink_of(marker)))
        };
        self.markers().into_iter().filter_map(stroke).collect()
    }

    fn ink_of(&self, marker: Marker) -> Ink {
        match self.chosen {
            Some(chosen) if chosen.element.reduced() != marker.seed.element => Ink::Line,
            _ => Ink::Orbit(marker.seed.colour),
        }
    }

    fn chosen_marker(&self) -> Option<Marker> {
        let chosen = self.chosen.filter(|_| self.purpose == Purpose::Atlas)?;
        Some(self.marker(Seed {
            element: chosen.element.reduced(),
            ..chosen
        }))
    }

    fn marker(&self, seed: Seed) -> Marker {
        let view = &self.plane.view;
        let point = self.plane.pixel_of(seed.element);
        if view.shows(point, 0.0) {
            return Marker {
                seed,
                at: point,
                heading: None,
            };
        }
        let at = view.kept_inside(point, RING_RADIUS + 3.0);
        Marker {
            seed,
            at,
            heading: Some(at.heading_to(point)),
        }
    }

    /// The chosen orbit's marker, and then one for each other reduced point above the frame.
    fn markers(&self) -> Vec<Marker> {
        let mut markers = Vec::from_iter(self.chosen_marker());
        let chosen = markers.first().map(|marker| marker.seed.element);
        let is_above = |seed: &&Seed| {
            let at = self.plane.pixel_of(seed.element);
            at.y < 0.0 && (0.0..=self.plane.view.width).contains(&at.x)
        };
        let above: Vec<&Seed> = self.reduced.iter().filter(is_above).collect();
        if above.len() > MOST_ARROWS {
            return markers;
        }
        for &seed in above
            .into_iter()
            .filter(|seed| Some(seed.element) != chosen)
        {
            let mut marker = self.marker(seed);
            // Points of norm zero share a vertical line, so their arrows go one under another.
            let is_taken = |at: Point| {
                let mut others = markers.iter();
                others.any(|other| other.at.distance(at) < 2.0 * RING_RADIUS)
            };
            while is_taken(marker.at) {
                marker.at.y += 2.0 * RING_RADIUS;
            }
            markers.push(marker);
        }
        markers
    }
}

/// Adds `front` to `dots`, in place of any dots of the same elements.
fn put_in_front(dots: &mut Vec<Dot>, front: Vec<Dot>) {
    let elements: HashSet<Signature> = front.iter().map(|dot| dot.element).collect();
    dots.retain(|dot| !elements.contains(&dot.element));
    dots.extend(front);
}
