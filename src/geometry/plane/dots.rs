//! The points of a picture: where each is drawn, and how large.

use std::collections::HashSet;

use super::camera::Viewport;
use super::seeds::Seed;
use super::tiling::Tile;
use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Ink, Paint, Stroke};
use crate::geometry::drawing::symbol::{PlacedSymbol, symbol_of};
use crate::orbits::{Matrix, Move, Signature};
use crate::teaching::orbit::facts::base_of;

/// The radii of a copy: a smaller one is left out. Seeds are larger, and never left out.
const LEAST_COPY_RADIUS: f64 = 1.7;
const GREATEST_COPY_RADIUS: f64 = 4.5;
const SEED_ENLARGEMENT: f64 = 1.5;
/// The radii of the chosen orbit's points. Those of its base have the greatest.
const CHOSEN_RADIUS_PER_UNIT: f64 = 0.07;
const LEAST_CHOSEN_RADIUS: f64 = 2.2;
const GREATEST_CHOSEN_RADIUS: f64 = 6.5;
/// The smallest tile, in pixels across, that gets points of the chosen orbit.
const LEAST_CHOSEN_TILE: f64 = 22.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dot {
    pub element: Signature,
    pub colour: usize,
    pub at: Point,
    pub radius: f64,
    /// Whether it is a seed itself, and not a copy in another tile.
    pub is_seed: bool,
    /// Whether another orbit is chosen.
    pub is_faded: bool,
}

impl Dot {
    /// `None` if it is out of sight.
    fn in_sight(view: &Viewport, seed: Seed, radius: f64, is_seed: bool) -> Option<Self> {
        let at = view.pixel(view.plane.place(seed.element));
        view.shows(at, radius).then_some(Self {
            element: seed.element,
            colour: seed.colour,
            at,
            radius,
            is_seed,
            is_faded: false,
        })
    }

    pub fn stroke(&self) -> Stroke {
        let ink = if self.is_faded {
            Ink::Faded
        } else {
            Ink::Orbit(self.colour)
        };
        Stroke::new(self.symbol().curve(), Paint::Fill, ink)
    }

    pub fn symbol(&self) -> PlacedSymbol {
        PlacedSymbol {
            symbol: symbol_of(self.element.kind()),
            at: self.at,
            radius: self.radius,
        }
    }
}

/// About how many pixels one unit of hyperbolic length takes at an element.
fn unit_of(view: &Viewport, element: Signature) -> f64 {
    view.scale * view.plane.unit_at(view.plane.place(element))
}

/// How large the dots of a picture are, which depends on how many seeds it has.
#[derive(Clone, Copy)]
pub struct DotSizes {
    radius_per_unit: f64,
    least_seed_radius: f64,
}

impl DotSizes {
    pub fn among(seeds: usize) -> Self {
        // The seeds spread evenly over a tile, so the gaps between them shrink like this.
        let spacing = 1.0 / (seeds as f64).sqrt();
        Self {
            radius_per_unit: 0.26 * spacing,
            least_seed_radius: (50.0 * spacing).clamp(0.6, 3.5),
        }
    }

    fn copy_radius(self, view: &Viewport, element: Signature) -> f64 {
        (self.radius_per_unit * unit_of(view, element)).min(GREATEST_COPY_RADIUS)
    }

    /// `None` if it is out of sight or too small.
    fn copy_dot(self, view: &Viewport, copy: Seed) -> Option<Dot> {
        let radius = self.copy_radius(view, copy.element);
        Dot::in_sight(view, copy, radius, false).filter(|_| radius >= LEAST_COPY_RADIUS)
    }

    /// A dot of a seed's size; `None` if it is out of sight.
    pub fn large_dot(self, view: &Viewport, seed: Seed) -> Option<Dot> {
        // Norm-zero points are few however dense A⁺ is, so they can keep their symbol.
        let is_norm_zero = seed.element.a() == 0;
        let least = if is_norm_zero {
            3.5
        } else {
            self.least_seed_radius
        };
        let radius = (SEED_ENLARGEMENT * self.copy_radius(view, seed.element)).max(least);
        Dot::in_sight(
            view,
            seed,
            radius,
            is_norm_zero || seed.element.is_in_a_plus(),
        )
    }
}

/// Every seed in sight, then their copies tile by tile, up to `most_dots` in all.
pub fn dots(view: &Viewport, tiles: &[Tile], seeds: &[Seed], most_dots: usize) -> Vec<Dot> {
    let sizes = DotSizes::among(seeds.len());
    let mut dots = Vec::new();
    for tile in tiles {
        if tile.matrix == Matrix::IDENTITY {
            dots.extend(seeds.iter().filter_map(|&seed| sizes.large_dot(view, seed)));
            continue;
        }
        let is_too_small = sizes.radius_per_unit * tile.size < LEAST_COPY_RADIUS;
        if is_too_small || dots.len() + seeds.len() > most_dots {
            break;
        }
        dots.extend(images_in(tile, seeds).filter_map(|copy| sizes.copy_dot(view, copy)));
    }
    dots
}

/// The seeds' images in a tile, each with its seed's colour.
fn images_in(tile: &Tile, seeds: &[Seed]) -> impl Iterator<Item = Seed> {
    let matrix = tile.matrix;
    // The norm-zero points lie on the edge that the triangle shares with its image under x.
    let shares_edge = matrix == Move::X.matrix();
    let image = move |seed: &Seed| {
        let element = seed.element.under(matrix)?;
        Some(Seed { element, ..*seed })
    };
    seeds
        .iter()
        .filter(move |seed| !(shares_edge && seed.element.a() == 0))
        .filter_map(image)
}

/// The points of one orbit, at a size that does not depend on how many orbits there are. A point in
/// a very small tile is left out, unless it is among those `drawn` already.
pub fn dots_of_orbit(view: &Viewport, tiles: &[Tile], chosen: Seed, drawn: &[Dot]) -> Vec<Dot> {
    let members = base_of(chosen.element);
    let member_seed = |&element: &Signature| Seed { element, ..chosen };
    let base: Vec<Seed> = members.iter().map(member_seed).collect();
    let copies = drawn.iter().filter(|dot| !dot.is_seed);
    let copies: HashSet<Signature> = copies.map(|dot| dot.element).collect();
    let reduced = chosen.element.reduced();
    let mut dots = Vec::new();
    for tile in tiles {
        for image in images_in(tile, &base) {
            let is_seed = members.contains(&image.element);
            let radius = if is_seed || image.element == reduced {
                GREATEST_CHOSEN_RADIUS
            } else if tile.size >= LEAST_CHOSEN_TILE || copies.contains(&image.element) {
                (CHOSEN_RADIUS_PER_UNIT * unit_of(view, image.element))
                    .clamp(LEAST_CHOSEN_RADIUS, GREATEST_CHOSEN_RADIUS)
            } else {
                continue;
            };
            dots.extend(Dot::in_sight(view, image, radius, is_seed));
        }
    }
    dots
}
