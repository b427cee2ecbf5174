//! Hears every key, and carries out what the table in `state/keys.rs` says.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use super::current_view::Surroundings;
use crate::ui::platform::browser::blur;
use crate::ui::platform::full_screen::{is_full_screen, set_full_screen};
use crate::ui::platform::keys::{is_focus_by_keyboard, key_name, use_focus_tracking};
use crate::ui::platform::listeners::{happened_in, use_document_listener};
use crate::ui::state::keys::{CLICKER_KEYS, Command, command_for};
use crate::ui::state::{Dispatch, State, lesson};
use crate::ui::widgets::is_edited;

const PRESSED_BY_SPACE: &str = "button, [role=button], summary, [type=checkbox], [type=radio]";
const MOVED_BY_ARROWS: &str = "[type=range], [type=radio]";

#[hook]
pub fn use_keys(state: &UseReducerHandle<State>, surroundings: &Surroundings) {
    use_focus_tracking();
    let state = state.clone();
    let targets = Targets {
        slide: surroundings.slide.clone(),
        n_input: surroundings.n_input.clone(),
        dispatch: surroundings.inputs.dispatch.clone(),
    };
    let on_key = move |event: Event| {
        let Some(key) = event.dyn_ref().and_then(key_name) else {
            return;
        };
        if is_kept_by_control(&key, &event) {
            return;
        }
        let is_switched_off = !state.letter_keys && key.chars().count() == 1;
        let command = command_for(&key, state.shortcuts()).filter(|_| !is_switched_off);
        // A clicked button must not be pressed again, and a field must hand over its text.
        let leaves_field = command.is_some() && focused_field(&event).is_some();
        if leaves_field || key.ends_with("Space") && happened_in(&event, PRESSED_BY_SPACE) {
            blur();
        }
        if command.is_some_and(|command| targets.carry_out(command, &event)) {
            event.prevent_default();
        }
    };
    use_document_listener("keydown", on_key.into());
}

fn focused_field(event: &Event) -> Option<HtmlInputElement> {
    event
        .target_dyn_into::<HtmlInputElement>()
        .filter(|input| input.type_() == "text")
}

/// Whether what has the focus has a use of its own for `key`.
fn is_kept_by_control(key: &str, event: &Event) -> bool {
    if happened_in(event, "dialog[open]") {
        return true;
    }
    if CLICKER_KEYS.contains(&key) || key == "Escape" {
        return false;
    }
    match (focused_field(event), key) {
        // Just after Enter, a field has no use for these two.
        (Some(field), "Space" | "ArrowRight") => !is_just_entered(&field),
        (Some(_), _) => true,
        (None, "Space" | "Shift+Space") => {
            is_focus_by_keyboard() && happened_in(event, PRESSED_BY_SPACE)
        }
        (None, _) => {
            (key.starts_with("Arrow") || key == "Home" || key == "End")
                && happened_in(event, MOVED_BY_ARROWS)
        }
    }
}

fn is_just_entered(field: &HtmlInputElement) -> bool {
    let length = field.value().encode_utf16().count() as u32;
    length > 0 && field.selection_start() == Ok(Some(length)) && !is_edited(field)
}

struct Targets {
    slide: NodeRef,
    n_input: NodeRef,
    dispatch: Dispatch,
}

impl Targets {
    /// Returns whether the key is used up, and so must be kept from the browser.
    fn carry_out(&self, command: Command, event: &Event) -> bool {
        match command {
            Command::Send(action) => self.dispatch.send(action),
            Command::ScrollOrStep(by) if self.scroll_slide(by as i32) => {}
            // On a control, a screen reader's user presses these arrows to read on.
            Command::ScrollOrStep(_)
                if is_focus_by_keyboard() && happened_in(event, PRESSED_BY_SPACE) =>
            {
                return false;
            }
            Command::ScrollOrStep(by) => self.dispatch.send(lesson::Action::Step(by)),
            Command::ToggleFullScreen => set_full_screen(!is_full_screen()),
            Command::Present => {
                self.dispatch.send(lesson::Action::Resume);
                set_full_screen(true);
            }
            Command::TypeN => {
                if let Some(field) = self.n_input.cast::<HtmlInputElement>() {
                    drop(field.focus());
                    field.select();
                }
                return false;
            }
            Command::Pan { .. } | Command::Zoom { .. } | Command::ResetView => return false,
        }
        true
    }

    /// Returns whether it moved.
    fn scroll_slide(&self, direction: i32) -> bool {
        self.slide.cast::<Element>().is_some_and(|slide| {
            let before = slide.scroll_top();
            slide.set_scroll_top(before + direction * slide.client_height() / 2);
            slide.scroll_top() != before
        })
    }
}
