//! A figure as an SVG file that needs no stylesheet and no font of ours.

use super::{Colour, Figure, box_style, text_colour, upright};
use crate::geometry::drawing::diagram::{Diagram, Label, Stroke};
use crate::geometry::drawing::path::Px;

/// With `font-size-adjust`, this keeps a wider font than Times within its boxes.
const TYPE_SCALE: f64 = 0.95;

pub fn svg(figure: &Figure) -> String {
    let width = Px(figure.width().ceil());
    let height = Px(figure.height().ceil());
    let em = figure.diagram.em;
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg"
 width="{width}" height="{height}" viewBox="0 0 {width} {height}" stroke-linejoin="round"
 font-family="'Times New Roman',Times,serif" font-size="{font_size}" style="font-size-adjust:0.42">
<title>{title}</title>
<desc>{description}</desc>
<rect width="{width}" height="{height}" fill="#fff"/>
<clipPath id="{name}"><rect width="{width}" height="{height}"/></clipPath>
<g clip-path="url(#{name})">
{diagram}</g>
</svg>
"##,
        font_size = Px(TYPE_SCALE * em),
        title = figure.caption[0].replace('$', ""),
        description = figure.description(),
        name = figure.name,
        diagram = contents(&figure.diagram),
    )
}

fn contents(diagram: &Diagram) -> String {
    let labels = diagram.labels.iter().map(|one| label(one, diagram));
    diagram.strokes.iter().map(stroke).chain(labels).collect()
}

fn stroke(stroke @ Stroke { curve, paint, .. }: &Stroke) -> String {
    let colour = Colour::of_stroke(stroke).digits();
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
    let symbols = text(label, diagram.em);
    let size = diagram.box_for(&label.text);
    let Some(style) = box_style(label, size) else {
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
        style.fill.digits(),
        Colour::of(label.ink).digits(),
        Px(style.line_width),
    )
}

/// Letters are set in italics.
fn text(label: &Label, em: f64) -> String {
    let x = Px(label.at.x);
    // Editors disagree on `dominant-baseline`, so the baseline is placed by hand.
    let y = Px(label.at.y + 0.3 * em);
    let colour = text_colour(label).digits();
    let sign = |sign: char| match sign {
        '<' => "&lt;".to_owned(),
        _ if sign.is_alphabetic() => format!(r#"<tspan font-style="italic">{sign}</tspan>"#),
        _ => sign.to_string(),
    };
    let signs: String = label.text.chars().map(upright).map(sign).collect();
    format!("<text x=\"{x}\" y=\"{y}\" fill=\"#{colour}\" text-anchor=\"middle\">{signs}</text>\n")
}
