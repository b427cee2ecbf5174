//! The orbit of an element, as a tree about its base.

use super::{EM, Figure, WIDTH};
use crate::geometry::drawing::diagram::{Diagram, Ink};
use crate::geometry::graphs::edge::EdgeStyle;
use crate::geometry::graphs::tree::draw_orbit_of;
use crate::orbits::Signature;
use crate::text::write::{self, spaced};

pub fn figure(element: Signature, ink: Ink) -> Figure {
    let n = element.n();
    let mut diagram = Diagram::new((WIDTH, 0.85 * WIDTH), EM);
    let top = draw_orbit_of(&mut diagram, element, ink);
    let title = format!(
        "The orbit of the signature ${}$, for $n = {}$.",
        write::signature(element),
        spaced(n)
    );
    let mut figure = Figure::new(format!("orbit-tree-{n}"), diagram, title);
    figure.explain_both_moves(EdgeStyle::new(EM, 1.3, ink));
    let top = write::signature(top);
    figure.explain_base(
        ink,
        &format!("the base of the orbit, which holds $α = {top}$"),
    );
    figure.note("The tree goes on without end.");
    figure
}
