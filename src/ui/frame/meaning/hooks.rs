//! What the card does in the browser: hearing marked words, lighting, placing, and the focus.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::teaching::meanings::Meaning;
use crate::ui::platform::browser::document;
use crate::ui::platform::card::{Lights, dock_card, focus_in_place};
use crate::ui::platform::keys::{is_focus_by_keyboard, key_name};
use crate::ui::platform::listeners::{happened_in, use_document_listener};
use crate::ui::platform::pinch::use_visible_size;
use crate::ui::state::Dispatch;
use crate::ui::state::explaining::Action;

/// A marked word opens on a click, Enter or Space. A click elsewhere on the page closes the card.
#[hook]
pub fn use_marked_words(card: &NodeRef, is_open: bool, dispatch: &Dispatch) {
    let card = card.clone();
    let dispatch = dispatch.clone();
    let on_event = Callback::from(move |event: Event| {
        let action = match event.dyn_ref().map(key_name) {
            None => {
                opening(&event, &card).or((is_open && is_outside(&event)).then_some(Action::Close))
            }
            Some(Some(key)) if key == "Enter" || key == "Space" && is_focus_by_keyboard() => {
                opening(&event, &card).inspect(|_| event.prevent_default())
            }
            Some(_) => None,
        };
        if let Some(action) = action {
            dispatch.send(action);
        }
    });
    use_document_listener("click", on_event.clone());
    use_document_listener("keydown", on_event);
}

/// A chip, a circle or a small tree opens a card of its own. So may a button of the card, which has
/// then been replaced.
fn is_outside(click: &Event) -> bool {
    let is_on_page = click
        .target_dyn_into::<Element>()
        .is_some_and(|target| target.is_connected());
    is_on_page
        && !happened_in(
            click,
            ".meaning, button.chip, button.small-tree, .y-orbits .badge",
        )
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
    // The card takes the focused element as its opener, and a tap does not always move the focus.
    focus_in_place(&word);
    Some(Action::Open(meaning))
}

/// The card takes the focus from whatever opened it, and gives it back when it closes.
#[hook]
pub fn use_card(dock: &NodeRef, card: &NodeRef, meaning: Option<Meaning>) {
    let opener = use_mut_ref(|| None::<Element>);
    use_effect_with(meaning, {
        let (card, opener) = (card.clone(), opener.clone());
        move |meaning| match card.cast().filter(|_| meaning.is_some()) {
            Some(card) => take_focus(&card, &mut opener.borrow_mut()),
            None => give_focus_back(opener.take()),
        }
    });

    let redraw = use_force_update();
    use_visible_size(Callback::from(move |_| redraw.force_update()));
    let dock = dock.clone();
    use_effect(move || {
        let lights = meaning
            .zip(dock.cast::<HtmlElement>())
            .map(|(meaning, dock)| {
                let lights = Lights::on(&meaning.name(), meaning.lights(), &dock);
                dock_card(
                    &dock,
                    opener
                        .borrow()
                        .as_ref()
                        .filter(|opener| opener.is_connected()),
                );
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
