//! Scrolling this window. `scrollIntoView` is not used, as in a frame it scrolls the host page too.

use web_sys::{Element, ScrollBehavior, ScrollToOptions};
use yew::prelude::*;

use super::browser::{prefers_reduced_motion, window};

const FRAME: &str = ".framed > main";

/// Returns a callback that brings `node` into sight, once the page has been drawn again.
#[hook]
pub fn use_reveal(node: &NodeRef) -> Callback<()> {
    let requests = use_mut_ref(|| 0_u32);
    let redraw = use_force_update();
    let node = node.clone();
    use_effect_with(*requests.borrow(), move |&requests| {
        if let Some(element) = node.cast().filter(|_| requests > 0) {
            reveal(&element);
        }
    });
    use_callback((), move |(), ()| {
        *requests.borrow_mut() += 1;
        redraw.force_update();
    })
}

/// Brings the element to the top of the window, less its `scroll-margin-top`.
pub fn scroll_to_top(element: &Element) -> Option<()> {
    let margin = pixels_of(element, "scroll-margin-top")?;
    window().scroll_by_with_x_and_y(0.0, element.get_bounding_client_rect().top() - margin);
    Some(())
}

/// Scrolls as little as will show the whole element, or else shows its top. In a view that has a
/// fixed frame, it is the view that scrolls and not the window.
pub fn reveal(element: &Element) -> Option<()> {
    let frame = frame_of(element);
    let (top, bottom) = match frame.as_ref().map(Element::get_bounding_client_rect) {
        Some(frame) => (frame.top(), frame.bottom()),
        None => (0.0, window().inner_height().ok()?.as_f64()?),
    };
    let bounds = element.get_bounding_client_rect();
    let hidden_below = bounds.bottom() + pixels_of(element, "scroll-margin-bottom")? - bottom;
    let options = ScrollToOptions::new();
    options.set_top(
        hidden_below
            .max(0.0)
            .ceil()
            .min((bounds.top() - pixels_of(element, "scroll-margin-top")? - top).floor()),
    );
    if !prefers_reduced_motion() {
        options.set_behavior(ScrollBehavior::Smooth);
    }
    match frame {
        Some(frame) => frame.scroll_by_with_scroll_to_options(&options),
        None => window().scroll_by_with_scroll_to_options(&options),
    }
    Some(())
}

/// The same, but only if the view's frame scrolls: the window itself is left where it is.
pub fn reveal_in_frame(node: &NodeRef) -> Option<()> {
    let element: Element = node.cast()?;
    let frame = frame_of(&element)?;
    (frame.scroll_height() > frame.client_height()).then(|| reveal(&element))?
}

/// The box that scrolls in a view with a fixed frame: the part under the header, or else the whole.
fn frame_of(element: &Element) -> Option<Element> {
    let main = element.closest(FRAME).ok()??;
    let style = window().get_computed_style(&main).ok()??;
    match style.get_property_value("overflow-y").ok()?.as_str() {
        "visible" => main.parent_element(),
        _ => Some(main),
    }
}

fn pixels_of(element: &Element, property: &str) -> Option<f64> {
    let style = window().get_computed_style(element).ok()??;
    Some(js_sys::parse_float(
        &style.get_property_value(property).ok()?,
    ))
}
