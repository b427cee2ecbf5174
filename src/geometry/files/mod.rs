//! Figures for notes: a [`Diagram`] with a caption, which [`svg`] and [`tikz`] write out.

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
use crate::geometry::drawing::diagram::{Border, Diagram, Ink, Label};

/// The size of the type, and the width that fills a line of an article once set in TikZ.
const EM: f64 = 15.0;
const WIDTH: f64 = 40.0 * EM;

pub struct Figure {
    /// The file's name, without an extension.
    pub name: String,
    /// Cut off at its own edges.
    diagram: Diagram,
    /// Sentences with maths between dollars, of which the first is the title. They are not drawn,
    /// so that a file goes into slides as it is.
    caption: Vec<String>,
}

impl Figure {
    fn new(name: String, diagram: Diagram, title: String) -> Self {
        Self {
            name,
            diagram,
            caption: vec![title],
        }
    }

    pub fn width(&self) -> f64 {
        self.diagram.width
    }

    pub fn height(&self) -> f64 {
        self.diagram.height
    }

    fn note(&mut self, sentence: &str) {
        self.caption.push(sentence.to_owned());
    }

    /// The caption as the text of an element of SVG or HTML.
    pub fn description(&self) -> String {
        self.caption.join(" ").replace('$', "").replace('<', "&lt;")
    }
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
