//! The coset diagram around one element.

use super::{EM, Figure};
use crate::geometry::drawing::diagram::Ink;
use crate::geometry::graphs::coset::{CosetDiagram, Vertex, edge_style, way_down};
use crate::orbits::Signature;
use crate::text::write::{self, spaced};

pub fn figure(centre: Signature, ink: Ink) -> Figure {
    let n = centre.n();
    let coset = CosetDiagram::around(centre);
    let mut diagram = coset.diagram(ink, name);
    diagram.height = coset.lowest();
    let title = format!(
        "The coset diagram around the signature $z = {}$, for $n = {}$.",
        write::signature(centre),
        spaced(n)
    );
    let mut figure = Figure::new(format!("coset-diagram-{n}"), diagram, title);
    figure.explain_both_moves(edge_style(EM, false));
    if coset.has_way_down() {
        let [left, right] = figure.key_ends();
        let key = way_down(left, right, EM);
        figure.explain(key, "the way down from $z$ to the base");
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

fn name(vertex: &Vertex) -> String {
    if vertex.moves.is_empty() {
        "z".to_owned()
    } else {
        vertex.word() + "(z)"
    }
}
