//! The plot of orbits against n.

use super::{EM, Figure, WIDTH};
use crate::geometry::charts::plot::{Plot, Points};
use crate::geometry::drawing::diagram::{Ink, Paint};
use crate::geometry::drawing::symbol::PlacedSymbol;
use crate::orbits::Range;

pub fn figure(range: Range, points: Points) -> Figure {
    let plot = Plot::new((WIDTH, 0.55 * WIDTH), EM, range, points);
    let mut diagram = plot.grid();
    for (dots, ink) in plot.dots().into_iter().zip([Ink::Faded, Ink::Accent]) {
        let curve = dots.into_iter().map(PlacedSymbol::curve).collect();
        diagram.draw(curve, Paint::Fill, ink);
    }
    let title = "The number of orbits for each $n$.".to_owned();
    Figure::new("orbits-against-n".to_owned(), diagram, title)
}
