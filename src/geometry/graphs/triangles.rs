//! y-orbits as triangles, for the worksheet and for files.

use super::edge::EdgeStyle;
use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Border, Diagram, Ink, Label};
use crate::orbits::{Move, YOrbit};
use crate::text::write;

/// In em: the height of a cell, of one with taller labels to write in, and of the triangle in it.
const CELL_HEIGHT: f64 = 6.2;
const BLANK_CELL_HEIGHT: f64 = 6.7;
const TRIANGLE_HEIGHT: f64 = 4.0;
/// In em: the space between a triangle's two lower labels, and between cells.
const ARROW_SPACE: f64 = 1.1;
const CELL_GAP: f64 = 0.4;

/// The y-orbits in rows `width` wide, numbered from 1.
pub fn triangles(orbits: &[(YOrbit, Ink)], width: f64, em: f64) -> Diagram {
    let corners = |orbit: YOrbit| orbit.members().into_iter().map(write::signature).collect();
    let cells = orbits.iter().map(|&(orbit, ink)| (corners(orbit), ink));
    in_rows(cells.collect(), CELL_HEIGHT, width, em)
}

/// Triangles to fill in by hand, with space for so many `digits` in each entry of a signature.
pub fn blank_triangles(how_many: usize, digits: usize, width: f64, em: f64) -> Diagram {
    // An en space is as wide as a digit.
    let entry = "\u{2002}".repeat(digits);
    let corners = vec![format!("({entry},{entry},{entry})"); 3];
    in_rows(
        vec![(corners, Ink::Faint); how_many],
        BLANK_CELL_HEIGHT,
        width,
        em,
    )
}

/// Each cell has the texts of a triangle's corners.
fn in_rows(cells: Vec<(Vec<String>, Ink)>, cell_height: f64, width: f64, em: f64) -> Diagram {
    let mut diagram = Diagram::new((width, 0.0), em);
    let widths = cells.iter().map(|(texts, _)| widest(&diagram, texts));
    let widest_label = widths.fold(0.0, f64::max);
    let cell_width = 2.0 * widest_label + (ARROW_SPACE + CELL_GAP) * em;
    let columns = ((width / cell_width) as usize).clamp(1, cells.len().max(1));
    diagram.width = width.max(cell_width);
    diagram.height = cells.len().div_ceil(columns) as f64 * cell_height * em;

    for (index, (texts, ink)) in cells.into_iter().enumerate() {
        let middle = Point {
            x: ((index % columns) as f64 + 0.5) * diagram.width / columns as f64,
            y: ((index / columns) as f64 + 0.5) * cell_height * em,
        };
        draw_triangle(&mut diagram, middle, texts, ink);
        let below_middle = middle.shifted(0.0, 0.3 * em);
        diagram.label(Label::new(
            below_middle,
            (index + 1).to_string(),
            Border::Circled,
            ink,
        ));
    }
    diagram
}

fn widest(diagram: &Diagram, texts: &[String]) -> f64 {
    texts
        .iter()
        .map(|text| diagram.box_for(text).x)
        .fold(0.0, f64::max)
}

/// Three corners, clockwise from the top; or one with a loop, if y fixes it.
fn draw_triangle(diagram: &mut Diagram, middle: Point, texts: Vec<String>, ink: Ink) {
    let em = diagram.em;
    let half_width = (widest(diagram, &texts) + ARROW_SPACE * em) / 2.0;
    let half_height = TRIANGLE_HEIGHT * em / 2.0;
    let places = [
        middle.shifted(0.0, -half_height),
        middle.shifted(half_width, half_height),
        middle.shifted(-half_width, half_height),
    ];
    let style = EdgeStyle {
        loop_radius: 1.9 * em,
        ..EdgeStyle::new(em, em / 13.0, ink)
    };
    for from in 0..texts.len() {
        let to = (from + 1) % texts.len();
        diagram
            .strokes
            .push(style.edge(Move::Y, places[from], places[to]));
    }
    let beside_edge = middle.shifted(half_width / 2.0 + em, -0.4 * em);
    diagram.label(Label::new(beside_edge, "𝑦", Border::None, Ink::Faint));
    for (place, text) in places.into_iter().zip(texts) {
        diagram.label(Label::new(place, text, Border::Outlined, ink));
    }
}
