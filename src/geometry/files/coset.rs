//! The coset diagram around one element.

use super::{EM, Figure};
use crate::geometry::drawing::diagram::Ink;
use crate::geometry::graphs::coset::{CosetDiagram, Vertex, edge_style, way_down};
use crate::orbits::Signature;
use crate::text::write::{self, spaced};

pub fn figure(centre: Signature, ink: Ink) -> Figure {
    figure_with_letter(centre, ink, 'α')
}

/// `letter` stands for the centre.
pub fn figure_with_letter(centre: Signature, ink: Ink, letter: char) -> Figure {
    let name = |vertex: &Vertex| {
        if vertex.moves.is_empty() {
            letter.to_string()
        } else {
            format!("{}({letter})", vertex.word())
        }
    };
    let n = centre.n();
    let coset = CosetDiagram::around(centre);
    let mut diagram = coset.diagram(ink, name);
    diagram.height = coset.lowest();
    let title = format!(
        "The coset diagram around the signature ${letter} = {}$, for $n = {}$.",
        write::signature(centre),
        spaced(n)
    );
    let mut figure = Figure::new(format!("coset-diagram-{n}"), diagram, title);
    figure.explain_both_moves(edge_style(EM, false));
    if coset.has_way_down() {
        let [left, right] = figure.key_ends();
        let key = way_down(left, right, EM);
        figure.explain(key, &format!("the way down from ${letter}$ to the base"));
    }
    if coset.has_base() {
        figure.explain_base(ink, "the base of the orbit");
    }
    if !coset.shows_signatures() {
        for vertex in &coset.vertices[1..] {
            if let Some(element) = vertex.element {
                figure.note(&format!(
                    "${} = {}$",
                    name(vertex),
                    write::signature(element)
                ));
            }
        }
    }
    figure
}
