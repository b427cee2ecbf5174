//! The first y-orbits, as triangles.

use super::{EM, Figure, WIDTH};
use crate::geometry::drawing::diagram::Ink;
use crate::geometry::drawing::palette;
use crate::geometry::graphs::triangles::triangles;
use crate::orbits::YOrbit;
use crate::text::write::{grouped, spaced};

pub const MOST_Y_ORBITS: usize = 24;
/// With its caption, a figure this tall still fits a page.
const TALLEST: f64 = 52.0 * EM;

/// `first` opens a list of `total`. Long signatures leave space for fewer.
pub fn figure(n: u64, first: &[YOrbit], total: usize) -> Figure {
    let coloured =
        |(index, &orbit): (usize, &YOrbit)| (orbit, Ink::Orbit(palette::of_y_orbit(index)));
    let mut orbits: Vec<_> = first.iter().enumerate().map(coloured).collect();
    let mut diagram = triangles(&orbits, WIDTH, EM);
    while diagram.height > TALLEST {
        orbits.pop();
        diagram = triangles(&orbits, WIDTH, EM);
    }
    let which = match orbits.len() {
        shown if shown < total => format!("The first {shown} of the {}", grouped(total as u64)),
        _ => "The".to_owned(),
    };
    let title = format!("{which} $y$-orbits of $A⁺(−n)$ for $n = {}$.", spaced(n));
    let mut figure = Figure::new(format!("y-orbits-{n}"), diagram, title);
    figure.note(
        "$A⁺(−n)$ is the signatures $(a, b, c)$ with $bc = a² + n$, $0 < a < b$ and $a < c$.",
    );
    figure.note("Arrows are $y$, which takes $(a, b, c)$ to $(b − a, b + c − 2a, b)$.");
    figure
}
