//! An orbit as it grows from its base: y-triangles joined by x-edges.

mod layout;

use layout::{Corner, Edge, LAST_LEVEL, Tree};

use super::edge::EdgeStyle;
use crate::geometry::drawing::diagram::{Border, Diagram, Ink, Label, Paint};
use crate::geometry::drawing::path::circle;
use crate::orbits::{Descent, Kind, Landing, Move, Signature};
use crate::text::write;

/// Corners beyond this level are never labelled.
const LAST_LABELLED_LEVEL: usize = 2;

/// How much of a signature a label gives.
#[derive(Clone, Copy)]
enum Detail {
    Signature,
    OnlyA,
    Nothing,
}

/// The detail for the base and for the corners around it, from the most to the least.
const DETAILS: [(Detail, Detail); 5] = [
    (Detail::Signature, Detail::Signature),
    (Detail::Signature, Detail::OnlyA),
    (Detail::OnlyA, Detail::OnlyA),
    (Detail::Signature, Detail::Nothing),
    (Detail::OnlyA, Detail::Nothing),
];

/// Draws the base and so many `rings` of triangles around it. `has_signs` marks each a < 0.
pub fn draw_tree(diagram: &mut Diagram, base: Landing, rings: usize, has_signs: bool, ink: Ink) {
    let tree = Tree::grow(base, (diagram.width, diagram.height));
    let texts = fullest_texts(&tree, diagram);
    draw_edges(diagram, &tree, 2 * rings, ink);
    draw_corners(diagram, &tree, texts, 2 * rings, has_signs, ink);
}

/// Draws the whole tree of an element's own orbit, which mirrors its base's if c < 0.
/// Returns the top of the base, which is called α where numbers would crowd the figure.
pub fn draw_orbit_of(diagram: &mut Diagram, element: Signature, ink: Ink) -> Signature {
    let base = Descent::from(element).landing();
    let mut tree = Tree::grow(base, (diagram.width, diagram.height));
    if element.c() < 0 {
        for corner in &mut tree.corners {
            corner.element = corner.element.map(Signature::mirror);
        }
    }
    let mut texts = fullest_texts(&tree, diagram);
    let is_wide = |text: &String| diagram.box_for(text).x > diagram.width / 4.0;
    if texts[0].is_none() || texts.iter().flatten().any(is_wide) {
        let names = match base {
            Landing::Pair(_) => ["α", "x(α)"].as_slice(),
            Landing::Triple(_) => &["α", "y(α)", "y²(α)"],
        };
        texts.fill(None);
        for member in 0..base.members().len() {
            texts[member] = Some(names[member].to_owned());
        }
    }
    draw_edges(diagram, &tree, LAST_LEVEL, ink);
    draw_corners(diagram, &tree, texts, LAST_LEVEL, false, ink);
    tree.corners[0].element.unwrap_or(element)
}

/// The text for each corner, in as much detail as is sure to fit.
fn fullest_texts(tree: &Tree, diagram: &Diagram) -> Vec<Option<String>> {
    let fit = |texts: &Vec<Option<String>>| {
        let label = |(corner, text): (&Corner, &Option<String>)| {
            Some(Label::new(
                corner.at,
                text.clone()?,
                Border::Outlined,
                Ink::Text,
            ))
        };
        let labels: Vec<Label> = tree.corners.iter().zip(texts).filter_map(label).collect();
        diagram.can_hold(&labels)
    };
    DETAILS
        .into_iter()
        .map(|details| {
            tree.corners
                .iter()
                .map(|corner| text_of(corner, details))
                .collect()
        })
        .find(fit)
        .unwrap_or_else(|| vec![None; tree.corners.len()])
}

fn text_of(corner: &Corner, (for_base, for_others): (Detail, Detail)) -> Option<String> {
    let detail = match corner.level {
        0 => for_base,
        1..=LAST_LABELLED_LEVEL => for_others,
        _ => Detail::Nothing,
    };
    match detail {
        Detail::Signature => Some(write::signature(corner.element?)),
        Detail::OnlyA => Some(format!("𝑎 = {}", write::spaced(corner.element?.a()))),
        Detail::Nothing => None,
    }
}

fn draw_edges(diagram: &mut Diagram, tree: &Tree, last_level: usize, ink: Ink) {
    let em = diagram.em;
    for edge in &tree.edges {
        let [from, to] = [edge.from, edge.to].map(|end| &tree.corners[end]);
        let level = from.level.max(to.level);
        if level > last_level {
            continue;
        }
        let width = em / 11.0 / (1.0 + 0.25 * level.saturating_sub(1) as f64);
        let mut style = EdgeStyle::new(em, width, ink);
        if edge.from != edge.to {
            style.arrowhead = style.arrowhead.min(tree.length_of(edge) / 4.0);
        }
        diagram.strokes.push(style.edge(edge.step, from.at, to.at));
    }
}

fn draw_corners(
    diagram: &mut Diagram,
    tree: &Tree,
    texts: Vec<Option<String>>,
    last_level: usize,
    has_signs: bool,
    ink: Ink,
) {
    for (index, (corner, text)) in tree.corners.iter().zip(texts).enumerate() {
        if corner.level > last_level {
            continue;
        }
        let is_negative = corner.element.map(Signature::kind) == Some(Kind::TotallyNegative);
        let border = if corner.level == 0 {
            Border::Filled
        } else if has_signs && is_negative {
            Border::Ringed
        } else {
            Border::Outlined
        };
        match (text, border) {
            (Some(text), _) => diagram.label(Label::new(corner.at, text, border, ink)),
            (None, Border::Filled) => {
                diagram.draw(circle(corner.at, 0.45 * diagram.em), Paint::Fill, ink);
            }
            (None, Border::Ringed) => draw_ring(diagram, tree, index),
            (None, _) => {}
        }
    }
}

/// A ring in the text's colour, with the edges blanked out inside it, shows on any orbit's colour.
fn draw_ring(diagram: &mut Diagram, tree: &Tree, corner: usize) {
    let is_side = |edge: &&Edge| edge.step == Move::Y && edge.from == corner;
    let radius = tree
        .edges
        .iter()
        .filter(is_side)
        .map(|side| tree.length_of(side) / 5.0)
        .fold(0.35 * diagram.em, f64::min);
    let ring = circle(tree.corners[corner].at, radius);
    diagram.draw(ring.clone(), Paint::Fill, Ink::Card);
    diagram.draw(ring, Paint::Solid((radius / 2.5).max(1.0)), Ink::Text);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_projector_shows_the_first_ring_of_11_in_full_with_its_negative_corners_ringed() {
        let mut diagram = Diagram::new((680.0, 690.0), 24.0);
        let base = Landing::at(Signature::new(11, 1, 4).unwrap()).unwrap();
        draw_tree(&mut diagram, base, 1, true, Ink::Orbit(1));
        assert_eq!(diagram.labels.len(), 12);
        let ringed = diagram
            .labels
            .iter()
            .filter(|label| label.border == Border::Ringed);
        let texts: Vec<&str> = ringed.map(|label| label.text.as_str()).collect();
        assert_eq!(texts, ["(−1, 4, 3)", "(−2, 3, 5)", "(−3, 5, 4)"]);
    }
}
