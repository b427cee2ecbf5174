//! Whether two fingers have enlarged the page.

use wasm_bindgen::prelude::*;
use yew::prelude::*;

use super::browser::window;
use super::listeners::use_listener;
use super::optional::property;

/// A pinch back out may stop a little short of 1.
const LEAST_SCALE: f64 = 1.01;

#[hook]
pub fn use_is_pinched() -> bool {
    let state = use_state_eq(is_pinched);
    let setter = state.setter();
    use_listener(
        Callback::from(|()| visual_viewport().map(JsCast::unchecked_into)),
        "resize",
        Callback::from(move |_| setter.set(is_pinched())),
    );
    *state
}

fn visual_viewport() -> Option<JsValue> {
    property(&window(), "visualViewport")
}

fn is_pinched() -> bool {
    let scale = visual_viewport().and_then(|viewport| property(&viewport, "scale")?.as_f64());
    scale.is_some_and(|scale| scale > LEAST_SCALE)
}
