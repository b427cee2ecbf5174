//! Listening to events.

use gloo_events::{EventListener, EventListenerOptions};
use web_sys::{Element, EventTarget};
use yew::prelude::*;

use super::browser::{document, window};

/// Listens for as long as the component lives, always with the latest handler, which may prevent
/// the default.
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

#[hook]
pub fn use_document_listener(event: &'static str, handler: Callback<Event>) {
    use_listener(Callback::from(|()| Some(document().into())), event, handler);
}

#[hook]
pub fn use_window_listener(event: &'static str, handler: Callback<Event>) {
    use_listener(Callback::from(|()| Some(window().into())), event, handler);
}

/// Whether the event happened on or inside an element that matches `selector`.
pub fn happened_in(event: &Event, selector: &str) -> bool {
    let target = event.target_dyn_into::<Element>();
    target.is_some_and(|target| matches!(target.closest(selector), Ok(Some(_))))
}
