//! Keys that act on the whole page.

use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::listeners::{happened_in, use_document_listener};

/// Whether single characters act as keys. A reader who dictates can turn them off (WCAG 2.1.4).
#[derive(Clone, Copy, PartialEq)]
pub struct LetterKeys(pub bool);

/// Hands `on_key` each key that no control has a use for. It returns whether it took the key.
#[hook]
pub fn use_keys(on_key: Callback<String, bool>) {
    let letter_keys = use_context().is_none_or(|LetterKeys(are_on)| are_on);
    let owners = |key: &str| match key {
        " " => "input:not([type=range]), button, [role=button], summary, dialog",
        "ArrowLeft" | "ArrowRight" | "Home" | "End" => "input:not([type=checkbox]), dialog",
        _ => "input[type=text], dialog",
    };
    let is_switched_off = move |key: &str| !letter_keys && key != " " && key.chars().count() == 1;
    use_unowned_keys(
        owners,
        Callback::from(move |key: String| !is_switched_off(&key) && on_key.emit(key)),
    );
}

/// The same, but wherever the focus is, short of a dialog: a clicker cannot move the focus.
#[hook]
pub fn use_clicker_keys(on_key: Callback<String, bool>) {
    use_unowned_keys(|_| "dialog", on_key);
}

/// Whether what has the focus got it from the keyboard. This is noted as the focus arrives, since
/// after any key a browser also takes a clicked button to be `:focus-visible`.
#[hook]
pub fn use_focus_by_keyboard() -> Rc<Cell<bool>> {
    let is_by_keyboard = use_memo((), |()| Cell::new(false));
    let noted = is_by_keyboard.clone();
    let on_focus = Callback::from(move |event: Event| {
        let target = event.target_dyn_into::<Element>();
        noted.set(target.is_some_and(|target| target.matches(":focus-visible") == Ok(true)));
    });
    use_document_listener("focusin", on_focus);
    is_by_keyboard
}

/// `owners` gives the selector of the controls that keep a key for themselves.
#[hook]
fn use_unowned_keys(owners: fn(&str) -> &'static str, on_key: Callback<String, bool>) {
    let handler = Callback::from(move |event: Event| {
        let Some(event) = event.dyn_ref::<KeyboardEvent>() else {
            return;
        };
        let key = latin_key(event);
        let owners = owners(&key);
        let is_shift_space = key == " " && event.shift_key();
        let name = if is_shift_space {
            "Shift+Space".to_owned()
        } else {
            key
        };
        if is_for_the_page(event, owners) && on_key.emit(name) {
            event.prevent_default();
        }
    });
    use_document_listener("keydown", handler);
}

/// Whether neither the browser, an input method nor one of the `owners` has a use for the key.
fn is_for_the_page(event: &KeyboardEvent, owners: &str) -> bool {
    // A dialog keeps the focus for a frame after it closes.
    let is_owned = happened_in(event, owners) && !happened_in(event, "dialog:not([open])");
    let is_modified = event.ctrl_key() || event.meta_key() || event.alt_key();
    !(is_owned || is_modified || event.is_composing() || event.default_prevented())
}

/// The key's name. Where the keyboard is not Latin, that of the key in the same place on one that
/// is.
pub fn latin_key(event: &KeyboardEvent) -> String {
    let key = event.key();
    let code = event.code();
    match (code.strip_prefix("Key"), code.strip_prefix("Digit")) {
        _ if key.is_ascii() => key,
        (Some(letter), _) => letter.to_ascii_lowercase(),
        (_, Some(digit)) if key.chars().all(char::is_numeric) => digit.to_owned(),
        _ if code == "Period" => ".".to_owned(),
        _ if code == "Slash" && event.shift_key() => "?".to_owned(),
        _ => key,
    }
}
