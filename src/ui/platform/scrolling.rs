//! Scrolling this window. `scrollIntoView` is not used, as in a frame it scrolls the host page too.

use web_sys::{Element, ScrollBehavior, ScrollToOptions};
use yew::prelude::*;

use super::browser::{prefers_reduced_motion, window};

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
    let style = window().get_computed_style(element).ok()??;
    let margin = js_sys::parse_float(&style.get_property_value("scroll-margin-top").ok()?);
    window().scroll_by_with_x_and_y(0.0, element.get_bounding_client_rect().top() - margin);
    Some(())
}

/// Scrolls as little as will show the whole element, or else shows its top.
pub fn reveal(element: &Element) {
    let bounds = element.get_bounding_client_rect();
    let window_height = window()
        .inner_height()
        .ok()
        .and_then(|height| height.as_f64());
    let hidden_below = bounds.bottom() - window_height.unwrap_or_default();
    let options = ScrollToOptions::new();
    options.set_top(hidden_below.max(0.0).ceil().min(bounds.top().floor()));
    if !prefers_reduced_motion() {
        options.set_behavior(ScrollBehavior::Smooth);
    }
    window().scroll_by_with_scroll_to_options(&options);
}
