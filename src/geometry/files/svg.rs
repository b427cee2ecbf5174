//! A figure as an SVG file that needs no stylesheet and no font of ours.

use super::{Figure, box_style, colour_of, upright};
use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Diagram, Ink, Label, Stroke};
use crate::geometry::drawing::path::Px;

/// With `font-size-adjust`, this keeps a wider font than Times within its boxes.
const TYPE_SCALE: f64 = 0.95;

pub fn svg(figure: &Figure) -> String {
    let width = Px(figure.width().ceil());
    let height = Px(figure.height().ceil());
    let em = figure.diagram.em;
    let legend: String = figure
        .legend
        .iter()
        .map(|line| text(line.at, "start", &line.words, em))
        .collect();
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg"
 width="{width}" height="{height}" viewBox="0 0 {width} {height}" stroke-linejoin="round"
 font-family="'Times New Roman',Times,serif" font-size="{font_size}" style="font-size-adjust:0.42">
<title>{title}</title>
<rect width="{width}" height="{height}" fill="#fff"/>
<clipPath id="{name}"><rect width="{width}" height="{diagram_height}"/></clipPath>
<g clip-path="url(#{name})">
{diagram}</g>
{keys}{legend}</svg>
"##,
        font_size = Px(TYPE_SCALE * em),
        title = figure.title.replace('$', ""),
        name = figure.name,
        diagram_height = Px(figure.diagram.height),
        diagram = contents(&figure.diagram),
        keys = contents(&figure.keys),
    )
}

fn contents(diagram: &Diagram) -> String {
    let labels = diagram.labels.iter().map(|one| label(one, diagram));
    diagram.strokes.iter().map(stroke).chain(labels).collect()
}

fn stroke(Stroke { curve, paint, ink }: &Stroke) -> String {
    let colour = colour_of(*ink).1;
    let mut attributes = match paint.width() {
        Some(width) => format!(
            r##"fill="none" stroke="#{colour}" stroke-width="{}""##,
            Px(width)
        ),
        None => format!(r##"fill="#{colour}""##),
    };
    if let Some(dash) = paint.dash() {
        attributes += &format!(r#" stroke-dasharray="{}""#, Px(dash));
    }
    format!("<path {attributes} d=\"{curve}\"/>\n")
}

fn label(label: &Label, diagram: &Diagram) -> String {
    let symbols = text(label.at, "middle", &format!("${}$", label.text), diagram.em);
    let size = diagram.bound_of(&label.text);
    let Some(style) = box_style(label.border, size) else {
        return symbols;
    };
    format!(
        "<rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" rx=\"{}\" \
         fill=\"#{}\" stroke=\"#{}\" stroke-width=\"{}\"/>{symbols}",
        Px(label.at.x - size.x / 2.0),
        Px(label.at.y - size.y / 2.0),
        Px(size.x),
        Px(size.y),
        Px(style.corner_radius),
        colour_of(style.fill).1,
        colour_of(label.ink).1,
        Px(style.line_width),
    )
}

/// Letters between dollars are set in italics.
fn text(at: Point, anchor: &str, words: &str, em: f64) -> String {
    let x = Px(at.x);
    // Editors disagree on `dominant-baseline`, so the baseline is placed by hand.
    let y = Px(at.y + 0.3 * em);
    let colour = colour_of(Ink::Text).1;
    let mut text = format!(r##"<text x="{x}" y="{y}" fill="#{colour}" text-anchor="{anchor}">"##);
    let mut is_maths = false;
    for sign in words.chars().map(upright) {
        match sign {
            '$' => is_maths = !is_maths,
            '<' => text += "&lt;",
            _ if is_maths && sign.is_alphabetic() => {
                text += &format!(r#"<tspan font-style="italic">{sign}</tspan>"#)
            }
            _ => text.push(sign),
        }
    }
    text + "</text>\n"
}
