//! Symbols on a canvas, with their legend, and the pointer among them.

use std::f64::consts::TAU;

use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement};
use yew::prelude::*;

use super::text::prose;
use crate::geometry::Point;
use crate::geometry::drawing::bezier::{Piece, pieces};
use crate::geometry::drawing::path::Curve;
use crate::geometry::drawing::symbol::{PlacedSymbol, SMALLEST_SYMBOL, symbol};
use crate::ui::platform::browser::{css_colour, window};

/// More device pixels to a CSS pixel than this costs memory and shows nothing more.
const GREATEST_DENSITY: f64 = 2.0;

/// Clears a canvas, sizes it for the screen, and draws each layer's symbols in the colour that the
/// styles give its custom property. Sizes are in CSS pixels.
pub fn paint(
    canvas: &NodeRef,
    (width, height): (f64, f64),
    layers: impl IntoIterator<Item = (String, Vec<PlacedSymbol>)>,
) {
    let density = window().device_pixel_ratio().clamp(1.0, GREATEST_DENSITY);
    let Some(context) = canvas
        .cast()
        .and_then(|canvas| context_at(&canvas, width, height, density))
    else {
        return;
    };
    for (property, layer) in layers {
        context.set_fill_style_str(&css_colour(&property));
        let (tiny, others): (Vec<PlacedSymbol>, Vec<PlacedSymbol>) = layer
            .into_iter()
            .partition(|symbol| symbol.radius < SMALLEST_SYMBOL);
        // There may be 30,000 of these squares, and this draws each in one call.
        for PlacedSymbol { at, radius, .. } in tiny {
            context.fill_rect(at.x - radius, at.y - radius, 2.0 * radius, 2.0 * radius);
        }
        let curve: Curve = others.into_iter().map(PlacedSymbol::curve).collect();
        fill(&context, &curve, Point::new(width, height));
    }
}

fn fill(context: &CanvasRenderingContext2d, curve: &Curve, far_corner: Point) {
    context.begin_path();
    for piece in pieces(curve, far_corner) {
        match piece {
            Piece::Move(to) => context.move_to(to.x, to.y),
            Piece::Line(to) => context.line_to(to.x, to.y),
            Piece::Cubic([first, second, to]) => {
                context.bezier_curve_to(first.x, first.y, second.x, second.y, to.x, to.y);
            }
            Piece::Circle { centre, radius } => {
                context.move_to(centre.x + radius, centre.y);
                drop(context.arc(centre.x, centre.y, radius, 0.0, TAU));
            }
            Piece::Close => context.close_path(),
        }
    }
    context.fill();
}

/// One entry of a legend.
pub fn legend_entry(which: usize, label: &str) -> Html {
    html! {
        <li>
            <svg viewBox="0 0 16 16" aria-hidden="true">
                <path d={symbol(which, Point::new(8.0, 8.0), 5.0)} />
            </svg>
            { prose(label) }
        </li>
    }
}

pub fn context_at(
    canvas: &HtmlCanvasElement,
    width: f64,
    height: f64,
    density: f64,
) -> Option<CanvasRenderingContext2d> {
    canvas.set_width((width * density) as u32);
    canvas.set_height((height * density) as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.scale(density, density).ok()?;
    Some(context)
}

/// Where the pointer is, from the inner top left corner of an element.
pub fn pixel_in(node: &NodeRef, event: &MouseEvent) -> Point {
    let Some(element) = node.cast::<Element>() else {
        return Point::default();
    };
    let bounds = element.get_bounding_client_rect();
    Point {
        x: f64::from(event.client_x() - element.client_left()) - bounds.left(),
        y: f64::from(event.client_y() - element.client_top()) - bounds.top(),
    }
}

/// A label beside a pixel of a box, on the side towards the box's middle.
pub fn tag(at: Point, (width, height): (f64, f64), contents: Html) -> Html {
    let side = if at.x > width / 2.0 {
        format!("right:{:.0}px", width - at.x)
    } else {
        format!("left:{:.0}px", at.x)
    };
    html! {
        <div
            class={classes!("tag", (at.y < height / 2.0).then_some("below"))}
            style={format!("{side};top:{:.0}px", at.y)}
        >
            { contents }
        </div>
    }
}
