//! What the card does in the browser: hearing marked words, lighting, placing, and the focus.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::teaching::meanings::Meaning;
use crate::ui::platform::browser::document;
use crate::ui::platform::card::{Lights, focus_in_place, lay_card};
use crate::ui::platform::listeners::{happened_in, use_document_listener, use_window_listener};
use crate::ui::state::Dispatch;
use crate::ui::state::explaining::Action;

/// A marked word opens on a click, Enter or Space, and Escape closes the card.
#[hook]
pub fn use_marked_words(card: &NodeRef, is_open: bool, dispatch: &Dispatch) {
    let card = card.clone();
    let dispatch = dispatch.clone();
    let on_event = Callback::from(move |event: Event| {
        let key = event.dyn_ref::<KeyboardEvent>().map(KeyboardEvent::key);
        let action = match key.as_deref() {
            _ if event.default_prevented() || happened_in(&event, "dialog") => None,
            Some("Escape") => is_open.then_some(Action::Close),
            None | Some("Enter" | " ") => opening(&event, &card),
            Some(_) => None,
        };
        if let Some(action) = action {
            event.prevent_default();
            dispatch.send(action);
        }
    });
    use_document_listener("click", on_event.clone());
    use_document_listener("keydown", on_event);
}

fn opening(event: &Event, card: &NodeRef) -> Option<Action> {
    let word = event
        .target_dyn_into::<Element>()?
        .closest(".explained")
        .ok()??;
    let meaning = Meaning::named(&word.get_attribute("data-value")?)?;
    if card.get().is_some_and(|card| card.contains(Some(&word))) {
        return Some(Action::Follow(meaning));
    }
    // A tap does not always give it the focus, which is how the card knows its opener.
    focus_in_place(&word);
    Some(Action::Open(meaning))
}

/// The card takes the focus from whatever opened it, and gives it back when it closes.
#[hook]
pub fn use_card(card: &NodeRef, meaning: Option<Meaning>) {
    let opener = use_mut_ref(|| None::<Element>);
    use_effect_with(meaning, {
        let (card, opener) = (card.clone(), opener.clone());
        move |meaning| match card.cast().filter(|_| meaning.is_some()) {
            Some(card) => take_focus(&card, &mut opener.borrow_mut()),
            None => give_focus_back(opener.take()),
        }
    });

    let redraw = use_force_update();
    use_window_listener("resize", Callback::from(move |_| redraw.force_update()));
    let card = card.clone();
    use_effect(move || {
        let lights = meaning
            .zip(card.cast::<HtmlElement>())
            .map(|(meaning, card)| {
                let lights = Lights::on(&meaning.name(), meaning.lights(), &card);
                lay_card(&card, opener.borrow().as_ref());
                lights
            });
        move || drop(lights)
    });
}

fn focused() -> Option<Element> {
    document()
        .active_element()
        .filter(|element| element.tag_name() != "BODY")
}

/// A card that a link opens has no opener, and leaves the focus alone.
fn take_focus(card: &Element, opener: &mut Option<Element>) {
    if let Some(outside) = focused().filter(|element| !card.contains(Some(element))) {
        *opener = Some(outside);
    }
    if opener.is_some() {
        focus_in_place(card);
    }
}

fn give_focus_back(opener: Option<Element>) {
    if let Some(opener) = opener.filter(|_| focused().is_none()) {
        focus_in_place(&opener);
    }
}
