//! A [`Diagram`] on screen: its strokes in SVG, and over them its labels, which the browser sizes.

use yew::html::IntoPropValue;
use yew::prelude::*;

use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Border, Diagram, Ink, Label, Paint, Stroke};
use crate::geometry::drawing::path::{Curve, Px};
use crate::ui::widgets::{palette, symbols};

/// Lets a curve be the `d` of a `<path>`.
impl IntoPropValue<Option<AttrValue>> for Curve {
    fn into_prop_value(self) -> Option<AttrValue> {
        Some(self.to_string().into())
    }
}

/// The figure keeps its proportions, and its type scales with it. With no description it is
/// hidden from screen readers.
pub fn diagram(diagram: &Diagram, description: &str) -> Html {
    let style = frame_style(diagram);
    html! {
        <div
            class="drawn"
            {style}
            role="img"
            aria-label={description.to_owned()}
            aria-hidden={description.is_empty().then_some("true")}
        >
            <svg viewBox={view_box((diagram.width, diagram.height))}>
                { strokes(&diagram.strokes) }
            </svg>
            { for diagram.labels.iter().map(|one| label(one, diagram)) }
        </div>
    }
}

pub fn view_box((width, height): (f64, f64)) -> String {
    format!("0 0 {} {}", Px(width), Px(height))
}

/// The style that puts an element at a point of the diagram that it lies over.
fn position(at: Point, diagram: &Diagram) -> String {
    let left = 100.0 * at.x / diagram.width;
    let top = 100.0 * at.y / diagram.height;
    format!("left:{left:.2}%;top:{top:.2}%")
}

/// For the inside of an `<svg>`.
pub fn strokes(strokes: &[Stroke]) -> Html {
    strokes.iter().map(stroke).collect()
}

fn stroke(Stroke { curve, paint, ink }: &Stroke) -> Html {
    let kind = match paint {
        Paint::Fill => "shaded",
        Paint::Tint => "tinted",
        _ => "stroked",
    };
    html! {
        <path
            class={classes!(kind, class_of(*ink))}
            d={curve.to_string()}
            stroke-width={paint.width().map(|width| Px(width).to_string())}
            stroke-dasharray={paint.dash().map(|dash| Px(dash).to_string())}
        />
    }
}

fn label(label: &Label, diagram: &Diagram) -> Html {
    html! {
        <p
            class={classes!("drawn-label", class_of(label.ink))}
            data-border={border_name(label.border)}
            aria-hidden="true"
            style={position(label.at, diagram)}
        >
            { symbols(&label.text) }
        </p>
    }
}

pub fn border_name(border: Border) -> &'static str {
    match border {
        Border::None => "bare",
        Border::Outlined => "outlined",
        Border::Filled => "filled",
        Border::Circled => "circled",
        Border::Ringed => "ringed",
    }
}

/// The style of a box that has the diagram's proportions, and whose type scales with it.
pub fn frame_style(diagram: &Diagram) -> String {
    format!(
        "aspect-ratio:{}/{};--em:{:.4}cqw",
        Px(diagram.width),
        Px(diagram.height),
        100.0 * diagram.em / diagram.width
    )
}

pub fn class_of(ink: Ink) -> &'static str {
    match ink {
        Ink::Text => "in-text",
        Ink::Faint => "in-faint",
        Ink::Line => "in-line",
        Ink::Rule => "in-rule",
        Ink::Accent => "in-accent",
        Ink::Wash => "in-wash",
        Ink::Card => "in-card",
        Ink::Faded => "in-faded",
        Ink::Domain => "in-domain",
        Ink::DomainOnWash => "in-domain-on-wash",
        Ink::DomainEdge => "in-domain-edge",
        Ink::Orbit(colour) => palette::class(colour),
    }
}
