//! The plot of orbits against n.

use super::axis::Axes;
use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Border, Diagram, Ink, Label, Paint};
use crate::geometry::drawing::path::polyline;
use crate::geometry::drawing::symbol::PlacedSymbol;
use crate::orbits::Range;
use crate::text::write::grouped;

/// Each is an n with its number of orbits.
#[derive(Clone, Copy)]
pub struct Points<'a> {
    pub matching: &'a [(u32, u32)],
    /// Those that a filter chose the matching ones from. Empty without a filter.
    pub behind: &'a [(u32, u32)],
}

pub struct Plot<'a> {
    pub axes: Axes,
    points: Points<'a>,
    size: (f64, f64),
    em: f64,
}

impl<'a> Plot<'a> {
    pub fn new(size: (f64, f64), em: f64, range: Range, points: Points<'a>) -> Self {
        let all = points.matching.iter().chain(points.behind);
        let most_orbits = all.map(|&(_, orbits)| orbits).fold(4, u32::max);
        Self {
            axes: Axes::new(size, em, range, most_orbits.into()),
            points,
            size,
            em,
        }
    }

    /// The dots of the points behind, and of the matching ones. The fewer, the larger.
    pub fn dots(&self) -> [Vec<PlacedSymbol>; 2] {
        let dots = |points: &[(u32, u32)], largest: f64| {
            let radius = (60.0 / (points.len() as f64).sqrt()).clamp(0.9, largest);
            let dot = |&point: &(u32, u32)| PlacedSymbol {
                symbol: 0,
                at: self.axes.pixel(point),
                radius,
            };
            points.iter().map(dot).collect()
        };
        [
            dots(self.points.behind, 3.0),
            dots(self.points.matching, 4.5),
        ]
    }

    /// The axes with their rules and labels.
    pub fn grid(&self) -> Diagram {
        let em = self.em;
        let mut grid = Diagram::new(self.size, em);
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
            grid.label(label(x, origin.y + 0.9 * em, grouped(n), Ink::Faint));
        }
        let middle = origin.x.midpoint(far_corner.x);
        grid.label(label(1.8 * em, 0.6 * em, "orbits".to_owned(), Ink::Text));
        grid.label(label(
            middle,
            origin.y + 2.3 * em,
            "𝑛".to_owned(),
            Ink::Text,
        ));
        grid
    }
}
