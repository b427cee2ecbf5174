//! The coset diagram around one element.

use super::Figure;
use crate::geometry::drawing::diagram::Ink;
use crate::geometry::graphs::coset::{CosetDiagram, Vertex, edge_stroke};
use crate::orbits::{Move, Signature};
use crate::text::write::{self, spaced};

pub fn figure(centre: Signature, ink: Ink) -> Figure {
    let n = centre.n();
    let coset = CosetDiagram::around(centre);
    let mut diagram = coset.diagram(ink, name);
    diagram.height = coset.lowest();
    let title = format!(
        "The coset diagram around the signature $α = {}$, for $n = {}$.",
        write::signature(centre),
        spaced(n)
    );
    let mut figure = Figure::new(format!("coset-diagram-{n}"), diagram, title);
    figure.explain(
        edge_stroke(figure.key_arrow(), Move::Y, false),
        "the move $y$",
    );
    figure.explain(
        edge_stroke(figure.key_line(), Move::X, false),
        "the move $x$",
    );
    if coset.has_way_down() {
        let key = edge_stroke(figure.key_line(), Move::Y, true);
        figure.explain(key, "the way down from $α$ to the base");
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
        "α".to_owned()
    } else {
        vertex.word() + "(α)"
    }
}
