//! A picture of the plane, in pixels: the tessellation, the triangle 0, 1, ∞ and the points.

use super::camera::Viewport;
pub use super::dots::Dot;
use super::dots::{dots, dots_of_orbit};
use super::model::{Cusp, INFINITY, Plane};
use super::seeds::Seed;
use super::tiling::{Tile, ceiling, geodesic, visible_tiles};
use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Border, Diagram, Ink, Label, Paint, Stroke};
use crate::geometry::drawing::path::{Curve, circle, polygon, polyline};
use crate::orbits::{Signature, YOrbit};

/// With more points than this, the y-orbits' own triangles would hide them.
const MOST_OUTLINED: usize = 45;
/// The heights that are marked on a squeezed axis.
const MARKED_HEIGHTS: [u8; 4] = [1, 2, 4, 10];
/// From the line at height 1 up to the middle of its mark, in em.
const ABOVE_THE_LINE: f64 = 0.8;
/// From a corner of the triangle to the middle of its name, in pixels.
const NAME_OFFSET: f64 = 16.0;

const ZERO: Cusp = (0, 1);
const ONE: Cusp = (1, 1);

/// A set of lines that a figure may show or leave out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LineSet {
    /// The inside of the triangle 0, 1, ∞.
    Shading,
    /// The lines of the tessellation that cross the tiles' edges.
    Crossings,
    Edges,
    /// The real line or the disk's rim, and the height where a squeeze begins.
    Boundary,
    /// The sides of the triangle 0, 1, ∞.
    Sides,
    /// Each y-orbit's triangle, which in the disk is equilateral.
    YOrbits,
}

#[derive(Clone, Debug, PartialEq)]
pub struct PlanePicture {
    pub view: Viewport,
    pub dots: Vec<Dot>,
    tiles: Vec<Tile>,
    /// The tiles whose mirrors are in sight below the real line, where that side is drawn.
    lower_tiles: Vec<Tile>,
}

/// Which sides of the real line are drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sides {
    Upper,
    Lower,
    Both,
}

impl PlanePicture {
    /// Places every seed in sight, then their copies tile by tile, up to `most_dots` on each side.
    pub fn new(view: Viewport, seeds: &[Seed], most_dots: usize, sides: Sides) -> Self {
        let tiles_unless = |other: Sides, view: Viewport| {
            if sides == other {
                Vec::new()
            } else {
                visible_tiles(&view)
            }
        };
        let tiles = tiles_unless(Sides::Lower, view);
        let lower_tiles = tiles_unless(Sides::Upper, view.reflected());
        let mirror = |seed: &Seed| Seed {
            element: seed.element.mirror(),
            ..*seed
        };
        let mirrors: Vec<Seed> = seeds.iter().map(mirror).collect();
        let dots = [
            dots(&view, &tiles, seeds, most_dots),
            dots(&view, &lower_tiles, &mirrors, most_dots),
        ]
        .concat();
        Self {
            view,
            dots,
            tiles,
            lower_tiles,
        }
    }

    /// The labels alone, in type of size `em`. They go in front of the lines and the points.
    pub fn labels(&self, em: f64) -> Diagram {
        let mut diagram = Diagram::new(self.view.size(), em);
        for label in self.corner_names().chain(self.height_marks(em)) {
            if self.view.shows(label.at, 0.0) {
                diagram.label_if_clear(label);
            }
        }
        diagram
    }

    pub fn strokes(&self, line_sets: &[LineSet]) -> Vec<Stroke> {
        line_sets
            .iter()
            .flat_map(|&line_set| self.line_set(line_set))
            .collect()
    }

    pub fn pixel_of(&self, element: Signature) -> Point {
        self.view.pixel(self.view.plane.place(element))
    }

    /// Straight lines between the members of a base.
    pub fn outline(&self, members: &[Signature]) -> Curve {
        polygon(members.iter().map(|&member| self.pixel_of(member)))
    }

    /// The outline of a y-orbit in its colour; `None` unless `dot` is the leader of one.
    pub fn triangle_led_by(&self, dot: &Dot) -> Option<Stroke> {
        let orbit = YOrbit::of(dot.element).filter(|orbit| orbit.leader() == dot.element)?;
        let outline = self.outline(&orbit.members());
        let ink = Ink::Orbit(dot.colour);
        Some(Stroke::new(outline, Paint::Solid(1.25), ink))
    }

    /// The points of the orbit of `chosen`.
    pub fn dots_of_orbit(&self, chosen: Seed) -> Vec<Dot> {
        let tiles = if chosen.element.c() < 0 {
            &self.lower_tiles
        } else {
            &self.tiles
        };
        dots_of_orbit(&self.view, tiles, chosen, &self.dots)
    }

    /// The point nearest to a pixel, if one is within `reach`.
    pub fn dot_near(&self, pixel: Point, reach: f64) -> Option<Dot> {
        self.dots
            .iter()
            .filter(|dot| dot.at.distance(pixel) <= reach)
            .min_by(|one, other| one.at.distance(pixel).total_cmp(&other.at.distance(pixel)))
            .copied()
    }

    fn line_set(&self, line_set: LineSet) -> Vec<Stroke> {
        let one = |curve, paint, ink| vec![Stroke::new(curve, paint, ink)];
        match line_set {
            LineSet::Shading => one(self.triangle(), Paint::Fill, Ink::Wash),
            LineSet::Crossings => one(self.lines(Tile::crossing), Paint::Solid(1.0), Ink::Rule),
            LineSet::Edges => one(self.lines(Tile::edge), Paint::Solid(0.6), Ink::Line),
            LineSet::Boundary => self.boundary(),
            LineSet::Sides => one(self.triangle(), Paint::Solid(1.75), Ink::Accent),
            LineSet::YOrbits => self.y_orbits(),
        }
    }

    /// Where only the lower half-plane is drawn, it is the triangle's mirror.
    fn triangle(&self) -> Curve {
        let sides = |view: Viewport| {
            geodesic(&view, (INFINITY, ZERO))
                .joined_to(geodesic(&view, (ZERO, ONE)))
                .joined_to(geodesic(&view, (ONE, INFINITY)))
        };
        if self.tiles.is_empty() {
            sides(self.view.reflected()).flipped(self.view.height)
        } else {
            sides(self.view)
        }
    }

    fn lines(&self, ends_of: fn(&Tile) -> (Cusp, Cusp)) -> Curve {
        let lines = |view: Viewport, tiles: &[Tile]| -> Curve {
            tiles
                .iter()
                .map(|tile| geodesic(&view, ends_of(tile)))
                .collect()
        };
        let lower = lines(self.view.reflected(), &self.lower_tiles).flipped(self.view.height);
        lines(self.view, &self.tiles).and(lower)
    }

    fn boundary(&self) -> Vec<Stroke> {
        let view = &self.view;
        let level = |height: f64| {
            let y = view.pixel(Point::new(0.0, height)).y;
            polyline([Point::new(0.0, y), Point::new(view.width, y)])
        };
        let solid = |curve| Stroke::new(curve, Paint::Solid(1.0), Ink::Faint);
        match view.plane {
            Plane::Disk { .. } => vec![solid(circle(view.pixel(Point::default()), view.scale))],
            Plane::ToScale => vec![solid(level(0.0))],
            Plane::Squeezed => vec![solid(level(0.0)), squeeze_line(level(1.0).and(level(-1.0)))],
        }
    }

    fn y_orbits(&self) -> Vec<Stroke> {
        let inside = self.dots.iter().filter(|dot| dot.element.is_in_a_plus());
        if inside.clone().count() > MOST_OUTLINED {
            return Vec::new();
        }
        let in_colour = inside.filter(|dot| !dot.is_faded);
        in_colour
            .filter_map(|dot| self.triangle_led_by(dot))
            .collect()
    }

    fn corner_names(&self) -> impl Iterator<Item = Label> {
        [(ZERO, "0"), (ONE, "1"), (INFINITY, "∞")]
            .into_iter()
            .map(|(cusp, name)| Label::new(beside(&self.view, cusp), name, Border::None, Ink::Text))
    }

    fn height_marks(&self, em: f64) -> impl Iterator<Item = Label> {
        let mark = move |height: u8| {
            let y = self
                .view
                .pixel(Point::new(0.0, Plane::squeeze(height.into())))
                .y;
            // Height 1 alone has a line, which would strike its mark through.
            let rise = if height == 1 {
                ABOVE_THE_LINE * em
            } else {
                0.0
            };
            Label::new(
                Point::new(0.0, y - rise),
                format!("height {height}"),
                Border::None,
                Ink::Faint,
            )
        };
        MARKED_HEIGHTS
            .into_iter()
            .filter(|_| self.view.plane == Plane::Squeezed)
            .map(mark)
    }
}

/// The line above which heights are squeezed, as a picture and its legend both draw it.
fn squeeze_line(curve: Curve) -> Stroke {
    Stroke::new(curve, Paint::Dashed(1.0), Ink::Faint)
}

/// The pixel for a cusp's name, just outside the plane.
fn beside(view: &Viewport, cusp: Cusp) -> Point {
    let offset = NAME_OFFSET / view.scale;
    match view.plane.place_cusp(cusp) {
        Some(point) if view.plane.is_disk() => view.pixel(point.scaled(1.0 + offset)),
        Some(point) => view.pixel(point.shifted(0.0, -offset)),
        None => Point {
            x: view.pixel(Point::new(0.5, 0.0)).x,
            y: (ceiling(view) - NAME_OFFSET).max(NAME_OFFSET - 2.0),
        },
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;
    use crate::geometry::plane::camera::Camera;
    use crate::geometry::plane::seeds::{all_seeds, half_plane_for};
    use crate::orbits::{Descent, literal};

    #[test]
    fn the_first_framing_shows_all_of_a_plus_and_no_point_twice() {
        for n in [1_u16, 3, 11, 12, 58, 71, 999] {
            // Each seed gets a colour of its own, by which its copies are known.
            let mut seeds = all_seeds(n.into());
            for (index, seed) in seeds.iter_mut().enumerate() {
                seed.colour = index;
            }
            let (half_plane, top) = half_plane_for(&seeds);
            for plane in [half_plane, Plane::Disk { turns: 1 }] {
                let view = Viewport::new(plane, top, (328.0, 400.0), Camera::default());
                let dots = PlanePicture::new(view, &seeds, 1500, Sides::Upper).dots;
                let drawn: HashSet<_> = dots.iter().map(|dot| dot.element).collect();
                assert_eq!(drawn.len(), dots.len());
                assert!(
                    literal::a_plus(n)
                        .iter()
                        .all(|element| drawn.contains(element))
                );
                let base = |element| Descent::from(element).landing();
                for dot in dots {
                    assert_eq!(base(dot.element), base(seeds[dot.colour].element));
                }
            }
        }
    }

    #[test]
    fn the_line_at_height_1_passes_under_its_mark() {
        let view = Viewport::new(Plane::Squeezed, 2.0, (600.0, 600.0), Camera::default());
        let line = view.pixel(Point::new(0.0, 1.0)).y;
        for em in [14.0, 24.0] {
            let labels = PlanePicture::new(view, &[], 0, Sides::Upper)
                .labels(em)
                .labels;
            let mark = labels.iter().find(|label| label.text == "height 1");
            let gap = line - (mark.unwrap().at.y + em / 2.0);
            assert!((1.0..em / 2.0).contains(&gap), "{gap}");
        }
    }

    #[test]
    fn a_small_picture_drops_the_heights_that_would_touch() {
        let names = |side: f64| {
            let view = Viewport::new(Plane::Squeezed, 2.0, (side, side), Camera::default());
            let labels = PlanePicture::new(view, &[], 0, Sides::Upper)
                .labels(16.0)
                .labels;
            labels
                .into_iter()
                .map(|label| label.text)
                .collect::<Vec<_>>()
        };
        assert_eq!(
            names(600.0),
            [
                "0",
                "1",
                "∞",
                "height 1",
                "height 2",
                "height 4",
                "height 10"
            ]
        );
        assert_eq!(
            names(256.0),
            ["0", "1", "∞", "height 1", "height 2", "height 4"]
        );
    }
}
