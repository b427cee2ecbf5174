//! Clickers, keyboards and swipes.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use crate::teaching::lesson::Chapter;
use crate::ui::platform::browser::{blur, document};
use crate::ui::platform::full_screen::{is_full_screen, set_full_screen};
use crate::ui::platform::keys::{use_clicker_keys, use_focus_by_keyboard, use_keys};
use crate::ui::state::Dispatch;
use crate::ui::state::lesson::Action;

/// A finger must travel this many pixels sideways.
const SWIPE: i32 = 48;

pub fn toggle_full_screen() {
    set_full_screen(!is_full_screen());
}

/// `root` holds the field for n.
#[hook]
pub fn use_lesson_keys(root: &NodeRef, slide: &NodeRef, dispatch: &Dispatch) {
    let is_focus_by_keyboard = use_focus_by_keyboard();
    let on_clicker_key = {
        let dispatch = dispatch.clone();
        let is_focus_by_keyboard = is_focus_by_keyboard.clone();
        move |key: String| {
            // A clicker's Space still steps after a button was clicked with the mouse.
            let presses_button = key == " " && is_focus_by_keyboard.get() && is_on_a_button();
            !presses_button && take_clicker_key(&key, &dispatch)
        }
    };
    let on_other_key = {
        let root = root.clone();
        let slide = slide.clone();
        let dispatch = dispatch.clone();
        move |key: String| {
            // On a control, a screen reader's user presses these to read on.
            let is_reading = matches!(key.as_str(), "ArrowDown" | "ArrowUp")
                && is_focus_by_keyboard.get()
                && is_on_a_button();
            scroll_by_key(&key, &slide) || !is_reading && take_other_key(&key, &root, &dispatch)
        }
    };
    use_clicker_keys(Callback::from(on_clicker_key));
    use_keys(Callback::from(on_other_key));
}

fn is_on_a_button() -> bool {
    let focused = document().active_element();
    focused.is_some_and(|focused| focused.matches("button, summary") == Ok(true))
}

/// The up and down arrows scroll a slide for as long as they can. Returns whether this key did.
fn scroll_by_key(key: &str, slide: &NodeRef) -> bool {
    let direction = match key {
        "ArrowDown" => 1,
        "ArrowUp" => -1,
        _ => return false,
    };
    slide.cast::<Element>().is_some_and(|slide| {
        let before = slide.scroll_top();
        slide.set_scroll_top(before + direction * slide.client_height() / 2);
        slide.scroll_top() != before
    })
}

/// Acts on a key that a clicker sends, even within a field. Returns whether it was one.
fn take_clicker_key(key: &str, dispatch: &Dispatch) -> bool {
    let is_typing = document()
        .active_element()
        .is_some_and(|focused| focused.has_type::<HtmlInputElement>());
    match key {
        "PageDown" => dispatch.send(Action::Step(1)),
        "PageUp" => dispatch.send(Action::Step(-1)),
        "F5" => {
            dispatch.send(Action::Resume);
            set_full_screen(true);
        }
        " " if !is_typing => dispatch.send(Action::Step(1)),
        "Shift+Space" if !is_typing => dispatch.send(Action::Step(-1)),
        "Escape" if !is_typing => dispatch.send(Action::LeaveForNow),
        "Escape" => {}
        _ => return false,
    }
    if is_typing {
        blur();
    }
    true
}

/// Returns whether the key is used up, and so must be kept from the browser.
fn take_other_key(key: &str, root: &NodeRef, dispatch: &Dispatch) -> bool {
    match key.to_ascii_lowercase().as_str() {
        "arrowright" | "arrowdown" => dispatch.send(Action::Step(1)),
        "arrowleft" | "arrowup" | "backspace" => dispatch.send(Action::Step(-1)),
        "home" => dispatch.send(Action::Open(Chapter::Question)),
        "end" => dispatch.send(Action::Step(isize::MAX)),
        "." | "b" => dispatch.send(Action::ToggleBlank),
        "f" => toggle_full_screen(),
        typed => {
            // The browser then types the digit into the field, over what it held.
            if typed.chars().all(char::is_numeric) {
                select_n(root);
            }
            return false;
        }
    }
    true
}

fn select_n(root: &NodeRef) {
    let field = root
        .cast::<Element>()
        .and_then(|root| root.query_selector(".bar input").ok()?);
    if let Some(field) = field.map(JsCast::unchecked_into::<HtmlInputElement>) {
        drop(field.focus());
        field.select();
    }
}

/// A listener for both `pointerdown` and `pointerup`.
/// `on_step` hears 1 for a swipe to the left, and −1 for one to the right.
#[hook]
pub fn use_swipes(on_step: Callback<isize>) -> Callback<PointerEvent> {
    let start = use_mut_ref(|| None);
    Callback::from(move |event: PointerEvent| {
        let [x, y] = [event.client_x(), event.client_y()];
        if event.type_() == "pointerdown" {
            let is_finger = event.is_primary() && event.pointer_type() != "mouse";
            start.replace(is_finger.then_some([x, y]));
        } else if let Some([start_x, start_y]) = start.take()
            && (x - start_x).abs() > SWIPE.max((y - start_y).abs())
        {
            on_step.emit(if x < start_x { 1 } else { -1 });
        }
    })
}
