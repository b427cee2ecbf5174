//! What the Picture view draws: a picture of the plane, with one orbit and the fundamental domain
//! brought out.

mod labels;
#[cfg(test)]
mod tests;

use std::collections::HashSet;

use super::camera::Viewport;
use super::domain;
use super::dots::{Dot, DotSizes};
use super::picture::{LineSet, PlanePicture};
use super::seeds::Seed;
use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Ink, Paint, Stroke};
use crate::geometry::drawing::path::{arrow, circle};
use crate::orbits::{Descent, Landing, Signature};

/// In pixels: the ring on the chosen orbit's reduced point, and the arrow to a point out of sight.
const RING_RADIUS: f64 = 11.0;
const ARROW_LENGTH: f64 = 14.0;
/// With more reduced points above the frame than this, their arrows would hide the picture.
const MOST_ARROWS: usize = 24;

/// What is brought out.
#[derive(Clone, Copy, Default)]
pub struct Emphasis<'a> {
    /// Any element of the chosen orbit. A mirror is drawn as its image with c > 0.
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
    /// It has c > 0.
    pub chosen: Option<Seed>,
    /// Empty unless the domain is shown.
    reduced: Vec<Seed>,
    pub shows_domain: bool,
}

impl OrbitPicture {
    /// `most_dots` limits the copies of the seeds, but not the points that are brought out.
    pub fn new(view: Viewport, seeds: &[Seed], most_dots: usize, emphasis: Emphasis) -> Self {
        let chosen = emphasis.chosen.map(|seed| Seed {
            element: seed.element.upper(),
            ..seed
        });
        let reduced = emphasis.domain.unwrap_or_default().to_vec();
        let mut plane = PlanePicture::new(view, seeds, most_dots);
        // The other reduced points are seeds, and so are drawn already.
        let on_the_left = reduced.iter().filter(|seed| seed.element.a() < 0);
        let sizes = DotSizes::among(seeds.len());
        let dots = on_the_left.filter_map(|&seed| sizes.large_dot(&view, seed));
        put_in_front(&mut plane.dots, dots.collect());
        if let Some(chosen) = chosen {
            for dot in &mut plane.dots {
                dot.is_faded = true;
            }
            let dots = plane.dots_of_orbit(chosen);
            put_in_front(&mut plane.dots, dots);
        }
        Self {
            plane,
            chosen,
            reduced,
            shows_domain: emphasis.domain.is_some(),
        }
    }

    /// What lies behind the points.
    pub fn background(&self) -> Vec<Stroke> {
        let plane = &self.plane;
        let [shading, lines @ ..] = LineSet::ALL;
        let mut strokes = plane.strokes(&[shading]);
        if self.shows_domain {
            strokes.extend(domain::shading(&plane.view));
        }
        strokes.extend(plane.strokes(&lines));
        if self.shows_domain {
            strokes.extend(domain::edge(&plane.view));
        }
        if let Some(chosen) = self.chosen {
            let outline = plane.outline(landing_of(chosen));
            let ink = Ink::Orbit(chosen.colour);
            strokes.push(Stroke::new(outline, Paint::Solid(1.5), ink));
        }
        strokes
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
        let chosen = self.chosen?;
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
        let margin = RING_RADIUS + 3.0;
        let inside = |place: f64, length: f64| place.min(length - margin).max(margin);
        let at = Point::new(inside(point.x, view.width), inside(point.y, view.height));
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

fn landing_of(seed: Seed) -> Landing {
    Descent::from(seed.element).landing()
}

/// Adds `front` to `dots`, in place of any dots of the same elements.
fn put_in_front(dots: &mut Vec<Dot>, front: Vec<Dot>) {
    let elements: HashSet<Signature> = front.iter().map(|dot| dot.element).collect();
    dots.retain(|dot| !elements.contains(&dot.element));
    dots.extend(front);
}
