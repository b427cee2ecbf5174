//! Full screen.

use yew::prelude::*;

use super::browser::document;
use super::listeners::use_document_listener;
use super::optional::call;
use super::wake_lock::keep_awake;

pub fn has_full_screen() -> bool {
    document().fullscreen_enabled()
}

pub fn is_full_screen() -> bool {
    document().fullscreen_element().is_some()
}

/// Does nothing where full screen is not allowed.
pub fn set_full_screen(on: bool) {
    let document = document();
    match document.document_element() {
        Some(page) if on && has_full_screen() => {
            // WebKit grants a first lock only during a gesture, and full screen uses that up.
            keep_awake(true);
            drop(call(&page, "requestFullscreen", &[]));
        }
        _ if !on && is_full_screen() => drop(call(&document, "exitFullscreen", &[])),
        _ => {}
    }
}

/// Whether the page fills the screen and is on show.
#[hook]
pub fn use_is_presenting() -> bool {
    let is_presenting = || is_full_screen() && !document().hidden();
    let state = use_state_eq(is_presenting);
    let setter = state.setter();
    let on_change = Callback::from(move |_| setter.set(is_presenting()));
    use_document_listener("fullscreenchange", on_change.clone());

    use_document_listener("visibilitychange", on_change);
    *state
}
