//! An orbit's tree: round a walk's number, or round the base.

use super::{EM, Figure, WIDTH};
use crate::geometry::drawing::diagram::{Diagram, Ink};
use crate::geometry::graphs::tree::{TreePicture, TreeStyle};
use crate::orbits::Signature;
use crate::teaching::orbit::facts::base_of;
use crate::teaching::walking::walk::Walk;
use crate::text::write::{self, spaced};

/// The tree as Walk shows it.
pub fn around_number(walk: &Walk, ink: Ink) -> Figure {
    let (number, n) = (write::signature(walk.end()), spaced(walk.end().n()));
    let title = format!("The coset diagram around the signature $α = {number}$, for $n = {n}$.");
    figure("coset-diagram", title, walk, TreeStyle::of_walk(ink))
}

pub fn around_base(element: Signature, ink: Ink) -> Figure {
    let (number, n) = (write::signature(element), spaced(element.n()));
    let title = format!("The orbit of the signature ${number}$, for $n = {n}$.");
    let style = TreeStyle {
        has_number: false,
        ..TreeStyle::of_walk(ink)
    };
    figure("orbit-tree", title, &Walk::at(element), style)
}

fn figure(name: &str, title: String, walk: &Walk, style: TreeStyle) -> Figure {
    let diagram = TreePicture::new(Diagram::new((WIDTH, 0.75 * WIDTH), EM), walk, style).whole();
    let mut figure = Figure::new(format!("{name}-{}", walk.end().n()), diagram, title);
    let member = write::signature(base_of(walk.end())[0]);
    figure.note("Arrows are the move $y$, and dashed edges the move $x$.");
    figure.note(&format!(
        "The base is filled in colour, and holds ${member}$."
    ));
    figure.note("The tree goes on without end.");
    figure
}
