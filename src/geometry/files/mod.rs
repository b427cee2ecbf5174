//! Figures for notes: a [`Diagram`] above its legend, which [`svg`] and [`tikz`] write out.

pub mod coset;
pub mod picture;
mod svg;
#[cfg(test)]
mod tests;
mod tikz;
pub mod tree;
pub mod y_orbits;

pub use svg::svg;
pub use tikz::tikz;

use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Border, CHARACTER_WIDTH, Diagram, Ink, Label, Stroke};
use crate::geometry::drawing::palette::COLOURS;
use crate::geometry::drawing::path::{Curve, arrow, polyline};

/// The size of the type, and the width that fills a line of an article once set in TikZ.
const EM: f64 = 15.0;
const WIDTH: f64 = 40.0 * EM;
/// In em: the height of a line of the legend, its margins, and the space for a key.
const LEADING: f64 = 1.45;
const MARGIN: f64 = 0.5;
const KEY_WIDTH: f64 = 3.0;

/// The light theme's, whatever is on screen.
const ORBIT_COLOURS: [&str; COLOURS] = [
    "0072B2", "D55E00", "009E73", "BF5F99", "B38600", "3897CF", "4A4F57", "6A3FB0",
];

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
    fill: Ink,
    line_width: f64,
    corner_radius: f64,
}

/// `None` if a label has no box.
fn box_style(border: Border, size: Point) -> Option<BoxStyle> {
    let (fill, line_width, corner_radius) = match border {
        Border::None => return None,
        Border::Outlined => (Ink::Card, 1.0, 4.0),
        Border::Filled => (Ink::Wash, 2.0, 4.0),
        Border::Circled => (Ink::Card, 1.0, size.y / 2.0),
        Border::Ringed => (Ink::Card, 3.0, size.y / 2.0),
    };
    Some(BoxStyle {
        fill,
        line_width,
        corner_radius,
    })
}

/// An ink's name in TikZ, and its six hexadecimal digits.
fn colour_of(ink: Ink) -> (String, &'static str) {
    let (name, digits) = match ink {
        Ink::Text => ("ink", "1F2328"),
        Ink::Faint => ("faint", "585D66"),
        Ink::Card => ("card", "FFFFFF"),
        Ink::Line => ("line", "8B8E94"),
        Ink::Rule => ("rule", "E0DDD4"),
        Ink::Accent => ("accent", "1D4F91"),
        Ink::Wash => ("wash", "EDF2FA"),
        Ink::Faded => ("faded", "C2C5CB"),
        Ink::Domain => ("domain", "FDF6DF"),
        Ink::DomainOnWash => ("domain-on-wash", "EFEDDD"),
        Ink::DomainEdge => ("domain-edge", "856404"),
        Ink::Orbit(colour) => {
            let colour = colour % COLOURS;
            return (format!("orbit{colour}"), ORBIT_COLOURS[colour]);
        }
    };
    (name.to_owned(), digits)
}

/// The plain letter for one of Unicode's italic letters, which few fonts have.
fn upright(sign: char) -> char {
    match sign {
        '𝑎' => 'a',
        'ℎ' => 'h',
        '𝑦' => 'y',
        _ => sign,
    }
}
