//! Whether two fingers have enlarged the page.

use yew::prelude::*;

use super::browser::window;
use super::listeners::use_listener;

/// A pinch back out may stop a little short of 1.
const LEAST_SCALE: f64 = 1.01;

/// Calls `on_change` when the window is resized or pinched.
#[hook]
pub fn use_visible_size(on_change: Callback<Event>) {
    let viewport = Callback::from(|()| window().visual_viewport().map(Into::into));
    use_listener(viewport, "resize", on_change);
}

#[hook]
pub fn use_is_pinched() -> bool {
    let is_pinched = || {
        window()
            .visual_viewport()
            .is_some_and(|viewport| viewport.scale() > LEAST_SCALE)
    };
    let state = use_state_eq(is_pinched);
    let setter = state.setter();
    use_visible_size(Callback::from(move |_| setter.set(is_pinched())));
    *state
}

/// The left, top, width and height of what the reader sees of the window.
pub fn visible_area() -> Option<[f64; 4]> {
    let seen = window().visual_viewport()?;
    Some([
        seen.offset_left(),
        seen.offset_top(),
        seen.width(),
        seen.height(),
    ])
}
