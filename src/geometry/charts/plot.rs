//! The plot of orbits against n.

use super::axis::Axes;
use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Border, Diagram, Ink, Label, Paint};
use crate::geometry::drawing::path::polyline;
use crate::geometry::drawing::symbol::PlacedSymbol;
use crate::orbits::Range;
use crate::text::write::grouped;

/// In pixels: the size of the type.
pub const EM: f64 = 13.0;

pub struct Plot<'a> {
    pub axes: Axes,
    pub most_orbits: u32,
    /// Each n with its number of orbits.
    points: &'a [(u32, u32)],
    size: (f64, f64),
}

impl<'a> Plot<'a> {
    pub fn new(size: (f64, f64), range: Range, points: &'a [(u32, u32)]) -> Self {
        let most_orbits = points.iter().map(|&(_, orbits)| orbits).max().unwrap_or(4);
        Self {
            axes: Axes::new(size, range, most_orbits.into()),
            most_orbits,
            points,
            size,
        }
    }

    /// The symbol and the colour of a point are those of n mod 8.
    pub fn symbols(&self) -> impl Iterator<Item = PlacedSymbol> {
        let radius = (40.0 / (self.points.len() as f64).sqrt()).clamp(0.9, 4.5);
        self.points.iter().map(move |&point @ (n, _)| PlacedSymbol {
            symbol: n as usize % 8,
            colour: n as usize % 8,
            at: self.axes.pixel(point),
            radius,
        })
    }

    /// The axes with their rules and labels.
    pub fn grid(&self) -> Diagram {
        let mut grid = Diagram::new(self.size, EM);
        let Axes {
            origin, far_corner, ..
        } = self.axes;
        let label = |x, y, text: String, ink| Label::new(Point::new(x, y), text, Border::None, ink);
        for (orbits, y) in self.axes.orbit_ticks() {
            let rule = polyline([origin.x, far_corner.x].map(|x| Point::new(x, y)));
            grid.draw(rule, Paint::Solid(1.0), Ink::Rule);
            let text = grouped(orbits);
            let x = origin.x - grid.box_for(&text).x / 2.0;
            grid.label(label(x, y, text, Ink::Faint));
        }
        for (n, x) in self.axes.n_ticks() {
            grid.label(label(x, origin.y + EM, grouped(n), Ink::Faint));
        }
        let top = Point::new(origin.x, far_corner.y);
        let right = Point::new(far_corner.x, origin.y);
        grid.draw(polyline([top, origin, right]), Paint::Solid(1.0), Ink::Line);
        grid.label(label(top.x, top.y - EM, "orbits".to_owned(), Ink::Text));
        grid.label(label(
            right.x + EM,
            right.y - EM / 2.0,
            "𝑛".to_owned(),
            Ink::Text,
        ));
        grid
    }
}
