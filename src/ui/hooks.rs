//! Listening to the keyboard and to the size of an element.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, EventTarget};
use yew::prelude::*;

use super::browser::{document, window};

/// Listens for as long as the component lives, always with the latest handler, which may prevent the default.
#[hook]
pub fn use_listener(
    target: Callback<(), Option<EventTarget>>,
    event: &'static str,
    handler: Callback<Event>,
) {
    let latest = use_mut_ref(Callback::noop);
    *latest.borrow_mut() = handler;
    use_effect_with((), move |()| {
        let listener = target.emit(()).map(|target| {
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&target, event, options, move |event| {
                let handler = latest.borrow().clone();
                handler.emit(event.clone());
            })
        });
        move || drop(listener)
    });
}

/// Hands `on_key` each key that no control has a use for. It returns whether it took the key.
#[hook]
pub fn use_keys(letter_keys: bool, on_key: Callback<String, bool>) {
    let handler = Callback::from(move |event: Event| {
        let Some(event) = event.dyn_ref::<KeyboardEvent>() else { return };
        let key = event.key();
        let owners = match key.as_str() {
            " " => "input, select, button, summary, dialog",
            "ArrowLeft" | "ArrowRight" | "Home" | "End" => "input:not([type=checkbox]), select, dialog",
            _ => "input[type=text], select, dialog",
        };
        let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
        let is_in =
            |selector| target.as_ref().is_some_and(|target| matches!(target.closest(selector), Ok(Some(_))));
        // A dialog keeps the focus for a frame after it closes.
        let is_owned = is_in(owners) && !is_in("dialog:not([open])");
        let is_modified = event.ctrl_key() || event.meta_key() || event.alt_key();
        let is_switched_off = !letter_keys && key != " " && key.chars().count() == 1;
        if !(is_owned || is_modified || is_switched_off || event.default_prevented()) && on_key.emit(key) {
            event.prevent_default();
        }
    });
    use_listener(Callback::from(|()| Some(document().into())), "keydown", handler);
}

/// What drawing by hand depends on: an element's size in CSS pixels, and the colour scheme.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Surface {
    pub width: f64,
    pub height: f64,
    pub is_dark: bool,
}

#[hook]
pub fn use_surface(node: &NodeRef) -> Surface {
    let dark_scheme = || window().match_media("(prefers-color-scheme: dark)").ok().flatten();
    let surface = use_state_eq(Surface::default);
    let measure = {
        let (node, surface) = (node.clone(), surface.setter());
        Callback::from(move |()| {
            if let Some(element) = node.cast::<Element>() {
                let is_dark = dark_scheme().is_some_and(|query| query.matches());
                surface.set(Surface {
                    width: element.client_width().into(),
                    height: element.client_height().into(),
                    is_dark,
                });
            }
        })
    };
    use_listener(Callback::from(|()| Some(window().into())), "resize", measure.reform(drop));
    use_listener(Callback::from(move |()| dark_scheme().map(Into::into)), "change", measure.reform(drop));
    use_effect(move || measure.emit(()));
    *surface
}
