//! Listening to events, and to the size of an element.

use gloo_events::{EventListener, EventListenerOptions};
use web_sys::{Element, EventTarget};
use yew::prelude::*;

use super::browser::window;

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
