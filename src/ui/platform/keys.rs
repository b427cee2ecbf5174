//! What key was pressed, and how the focus got where it is.

use std::cell::Cell;

use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::listeners::use_document_listener;

thread_local! {
static IS_FOCUS_BY_KEYBOARD: Cell<bool> = const { Cell::new(true) };
}

/// Whether the reader has pressed Tab since they last used the pointer. `:focus-visible` cannot
/// tell, as after any key it also matches a button that was clicked.
pub fn is_focus_by_keyboard() -> bool {
    IS_FOCUS_BY_KEYBOARD.get()
}

/// Keeps [`is_focus_by_keyboard`] up to date.
#[hook]
pub fn use_focus_tracking() {
    let on_key = |event: Event| {
        if event
            .dyn_ref::<KeyboardEvent>()
            .is_some_and(|event| event.key() == "Tab")
        {
            IS_FOCUS_BY_KEYBOARD.set(true);
        }
    };
    use_document_listener("keydown", on_key.into());
    use_document_listener(
        "pointerdown",
        Callback::from(|_| IS_FOCUS_BY_KEYBOARD.set(false)),
    );
}

/// `None` if the browser, an input method or a control has taken the key.
pub fn key_name(event: &KeyboardEvent) -> Option<String> {
    let is_modified = event.ctrl_key() || event.meta_key() || event.alt_key();
    if is_modified || event.is_composing() || event.default_prevented() {
        return None;
    }
    Some(match latin_key(event).as_str() {
        " " if event.shift_key() => "Shift+Space".to_owned(),
        " " => "Space".to_owned(),
        key => key.to_owned(),
    })
}

/// On a keyboard that is not Latin, a key gets the name that a Latin one has in the same place.
fn latin_key(event: &KeyboardEvent) -> String {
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
