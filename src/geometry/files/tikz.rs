//! A figure as a `tikzpicture`, in ASCII, that needs no TikZ library.

use std::collections::BTreeSet;

use super::{Colour, Figure, box_style, text_colour, upright};
use crate::geometry::Point;
use crate::geometry::drawing::bezier::{Piece, pieces};
use crate::geometry::drawing::diagram::{Diagram, Label, Stroke};
use crate::geometry::drawing::path::{Curve, Px};

/// The type is 8 pt, but Computer Modern is wide at that size.
const POINTS_PER_EM: f64 = 8.5;
/// The line of an article, in points.
const WIDEST: f64 = 345.0;

/// These make a whole document of the file, unless the one that reads it has loaded TikZ.
const OPENING: &str = concat!(
    r"% Load tikz, then \input this file or paste its tikzpicture. ",
    "pdflatex also compiles it alone.\n",
    r"\ifdefined\tikzpicture\else\documentclass{article}\usepackage{tikz}\pagestyle{empty}",
    r"\begin{document}\noindent\def\EndLoneFigure{\end{document}}\fi",
    "\n",
);
const OPTIONS: &str = r"transform shape, x=1pt, y=-1pt, line join=round,
  every node/.style={font=\fontsize{8}{10}\selectfont, inner sep=0pt, text=black}";
const CLOSING: &str = "\\end{tikzpicture}%\n\\csname EndLoneFigure\\endcsname\n";

pub fn tikz(figure: &Figure) -> String {
    let mut writer = Writer {
        points_per_pixel: POINTS_PER_EM / figure.diagram.em,
        far_corner: Point::new(figure.width(), figure.height()),
        colours: BTreeSet::new(),
    };
    let corner = writer.point(writer.far_corner);
    let body = format!(
        "\\clip (0,0) rectangle {corner};\n{}",
        writer.diagram(&figure.diagram)
    );
    let caption: String = figure
        .caption
        .iter()
        .map(|sentence| format!("% {}\n", tex(sentence)))
        .collect();
    // Long signatures make a figure wider than the line. Rounding down keeps it within.
    let fit = WIDEST / (figure.width() * writer.points_per_pixel);
    let scale = (100.0 * fit.min(1.0)).floor() / 100.0;
    let mut file =
        format!("{caption}{OPENING}\\begin{{tikzpicture}}[scale={scale:.2}, {OPTIONS}]\n");
    for colour in writer.colours {
        let (name, digits) = (&colour.name, colour.digits());
        file += &format!("\\definecolor{{{name}}}{{HTML}}{{{digits}}}\n");
    }
    file + &body + CLOSING
}

struct Writer {
    points_per_pixel: f64,
    far_corner: Point,
    /// Those used so far.
    colours: BTreeSet<Colour>,
}

impl Writer {
    fn length(&self, pixels: f64) -> Px {
        Px(pixels * self.points_per_pixel)
    }

    fn point(&self, at: Point) -> String {
        format!("({},{})", self.length(at.x), self.length(at.y))
    }

    fn name(&mut self, colour: Colour) -> String {
        let name = colour.name.clone();
        self.colours.insert(colour);
        name
    }

    fn diagram(&mut self, diagram: &Diagram) -> String {
        let mut commands: String = diagram.strokes.iter().map(|one| self.stroke(one)).collect();
        for label in &diagram.labels {
            commands += &self.label(label, diagram.box_for(&label.text));
        }
        commands
    }

    fn stroke(&mut self, stroke: &Stroke) -> String {
        let Stroke { curve, paint, .. } = stroke;
        // A bare name would be read as a key, if TikZ has one of that name, as it has `domain`.
        let mut options = format!("color={}", self.name(Colour::of_stroke(stroke)));
        let path = self.path(curve);
        let Some(width) = paint.width() else {
            return format!("\\fill[{options}]{path};\n");
        };
        options += &format!(", line width={}pt", self.length(width));
        if let Some(dash) = paint.dash() {
            options += &format!(", dash pattern=on {0}pt off {0}pt", self.length(dash));
        }
        format!("\\draw[{options}]{path};\n")
    }

    fn label(&mut self, label: &Label, size: Point) -> String {
        let text = self.name(text_colour(label));
        let box_options = match box_style(label, size) {
            Some(style) => format!(
                ", draw={}, fill={}, line width={}pt, rounded corners={}pt, \
                 minimum width={}pt, minimum height={}pt",
                self.name(Colour::of(label.ink)),
                self.name(style.fill),
                self.length(style.line_width),
                self.length(style.corner_radius),
                self.length(size.x),
                self.length(size.y),
            ),
            None => String::new(),
        };
        let maths = if label.text.is_empty() {
            String::new()
        } else {
            format!("${}$", tex(&label.text))
        };
        let at = self.point(label.at);
        format!("\\node[text={text}{box_options}] at {at} {{{maths}}};\n")
    }

    fn path(&self, curve: &Curve) -> String {
        let mut path = String::new();
        for piece in pieces(curve, self.far_corner) {
            // TeX reads a line into a buffer of fixed size, so each part starts a new line.
            let gap = if path.is_empty() { " " } else { "\n  " };
            path += &match piece {
                Piece::Move(to) => format!("{gap}{}", self.point(to)),
                Piece::Line(to) => format!(" -- {}", self.point(to)),
                Piece::Cubic(points) => {
                    let [first, second, to] = points.map(|point| self.point(point));
                    format!(" .. controls {first} and {second} .. {to}")
                }
                Piece::Circle { centre, radius } => {
                    format!(
                        "{gap}{} circle ({}pt)",
                        self.point(centre),
                        self.length(radius)
                    )
                }
                Piece::Close => " -- cycle".to_owned(),
            };
        }
        path
    }
}

fn tex(words: &str) -> String {
    let mut tex = String::new();
    for sign in words.chars().map(upright) {
        match sign {
            '−' => tex.push('-'),
            '\u{202F}' => tex += r"\,",
            '∞' => tex += r"\infty ",
            'α' => tex += r"\alpha ",
            '²' => tex += "^2",
            '⁺' => tex += "^+",
            _ => tex.push(sign),
        }
    }
    tex
}
