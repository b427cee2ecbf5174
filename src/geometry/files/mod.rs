//! Figures for notes: a [`Diagram`] above its legend, which [`svg`] and [`tikz`] write out.

mod colour;
pub mod picture;
pub mod plot;
mod svg;
#[cfg(test)]
mod tests;
mod tikz;
pub mod tree;
pub mod y_orbits;

use colour::Colour;
pub use svg::svg;
pub use tikz::tikz;

use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Border, CHARACTER_WIDTH, Diagram, Ink, Label, Stroke};
use crate::geometry::drawing::path::{Curve, arrow, polyline};
use crate::geometry::graphs::edge::EdgeStyle;
use crate::orbits::Move;

/// The size of the type, and the width that fills a line of an article once set in TikZ.
const EM: f64 = 15.0;
const WIDTH: f64 = 40.0 * EM;
/// In em: the height of a line of the legend, its margins, and the space for a key.
const LEADING: f64 = 1.45;
const MARGIN: f64 = 0.5;
const KEY_WIDTH: f64 = 3.0;

pub struct Figure {
    /// The file's name, without an extension.
    pub name: String,
    /// Cut off at its own edges.
    diagram: Diagram,
    /// The samples that lines of the legend explain.
    keys: Diagram,
    legend: Vec<LegendLine>,
    title: String,
}

struct LegendLine {
    /// The middle of its left end.
    at: Point,
    /// With maths between dollars.
    words: String,
}

impl Figure {
    /// The title opens the legend.
    fn new(name: String, diagram: Diagram, title: String) -> Self {
        let mut figure = Self {
            name,
            keys: Diagram::new((diagram.width, 0.0), diagram.em),
            diagram,
            legend: Vec::new(),
            title: title.clone(),
        };
        figure.note(&title);
        figure
    }

    pub fn width(&self) -> f64 {
        self.diagram.width
    }

    pub fn height(&self) -> f64 {
        self.next_line() + 0.2 * self.diagram.em
    }

    fn next_line(&self) -> f64 {
        self.diagram.height + (self.legend.len() + 1) as f64 * LEADING * self.diagram.em
    }

    fn note(&mut self, words: &str) {
        self.add_lines(MARGIN, words);
    }

    /// The two ends of the space for the next line's key.
    fn key_ends(&self) -> [Point; 2] {
        [MARGIN, KEY_WIDTH - MARGIN].map(|x| Point::new(x * self.diagram.em, self.next_line()))
    }

    fn key_middle(&self) -> Point {
        let [left, right] = self.key_ends();
        left.towards(right, 0.5)
    }

    fn key_line(&self) -> Curve {
        polyline(self.key_ends())
    }

    fn key_arrow(&self) -> Curve {
        let [left, right] = self.key_ends();
        arrow(left, right, 0.5 * self.diagram.em)
    }

    fn explain(&mut self, key: Stroke, words: &str) {
        self.keys.strokes.push(key);
        self.add_lines(KEY_WIDTH, words);
    }

    fn explain_move(&mut self, style: EdgeStyle, step: Move, words: &str) {
        let [left, right] = self.key_ends();
        self.explain(style.edge(step, left, right), words);
    }

    fn explain_both_moves(&mut self, style: EdgeStyle) {
        self.explain_move(style, Move::Y, "the move $y$");
        self.explain_move(style, Move::X, "the move $x$");
    }

    fn explain_base(&mut self, ink: Ink, words: &str) {
        let key = Label::new(self.key_middle(), "", Border::Filled, ink);
        self.keys.labels.push(key);
        self.add_lines(KEY_WIDTH, words);
    }

    fn add_lines(&mut self, indent: f64, words: &str) {
        let em = self.diagram.em;
        let longest = ((self.width() / em - indent - MARGIN) / CHARACTER_WIDTH) as usize;
        for words in broken_into_lines(words, longest) {
            let at = Point::new(indent * em, self.next_line());
            self.legend.push(LegendLine { at, words });
        }
    }
}

/// SVG does not break lines, so they are broken here for both formats. Maths that spans a break is
/// closed before it and opened again after it.
fn broken_into_lines(words: &str, longest: usize) -> Vec<String> {
    let length = |text: &str| text.chars().filter(|&sign| sign != '$').count();
    let mut lines = Vec::new();
    let mut line = String::new();
    for word in words.split(' ') {
        if !line.is_empty() && length(&line) + length(word) >= longest {
            let is_in_maths = line.matches('$').count() % 2 == 1;
            let dollar = if is_in_maths { "$" } else { "" };
            lines.push(line + dollar);
            line = dollar.to_owned();
        } else if !line.is_empty() {
            line.push(' ');
        }
        line += word;
    }
    lines.push(line);
    lines
}

/// How a label's box is drawn in a file.
struct BoxStyle {
    fill: Colour,
    line_width: f64,
    corner_radius: f64,
}

/// `None` if a label has no box.
fn box_style(label: &Label, size: Point) -> Option<BoxStyle> {
    let card = Colour::of(Ink::Card);
    let (fill, line_width, corner_radius) = match label.border {
        Border::None => return None,
        Border::Outlined => (card, 1.0, 4.0),
        Border::Filled => (Colour::deep(label.ink), 1.0, 4.0),
        Border::Circled => (card, 1.0, size.y / 2.0),
        Border::Ringed => (card, 3.0, size.y / 2.0),
    };
    Some(BoxStyle {
        fill,
        line_width,
        corner_radius,
    })
}

/// As on screen.
fn text_colour(label: &Label) -> Colour {
    match label.border {
        Border::None => Colour::deep(label.ink),
        Border::Filled => Colour::of(Ink::Card),
        Border::Outlined | Border::Circled | Border::Ringed => Colour::of(Ink::Text),
    }
}

/// The plain letter for one of Unicode's italic letters, which few fonts have.
fn upright(sign: char) -> char {
    match sign {
        '𝑎' => 'a',
        '𝑛' => 'n',
        '𝑦' => 'y',
        '𝑥' => 'x',
        '𝑖' => 'i',
        '𝐴' => 'A',
        _ => sign,
    }
}
