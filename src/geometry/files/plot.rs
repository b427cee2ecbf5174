//! The plot of orbits against n.

use super::{Figure, WIDTH};
use crate::geometry::charts::plot::Plot;
use crate::geometry::drawing::diagram::{Ink, Paint};
use crate::geometry::drawing::palette::COLOURS;
use crate::geometry::drawing::symbol::PlacedSymbol;
use crate::orbits::Range;

pub fn figure(range: Range, points: &[(u32, u32)]) -> Figure {
    let plot = Plot::new((WIDTH, 0.55 * WIDTH), range, points);
    let mut diagram = plot.grid();
    for colour in 0..COLOURS {
        let own = plot.symbols().filter(|symbol| symbol.colour == colour);
        diagram.draw(
            own.map(PlacedSymbol::curve).collect(),
            Paint::Fill,
            Ink::Orbit(colour),
        );
    }
    let title = "The number of orbits for each $n$.".to_owned();
    Figure::new("orbits-against-n".to_owned(), diagram, title)
}
