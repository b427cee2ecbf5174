//! Noticing that the reader has left a field, without losing the click that left it.
//!
//! Taking the field's value redraws the page, which may move or replace the control that is being
//! clicked. So that click is held back, and made again on the redrawn page.

use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{Element, EventTarget, Node};
use yew::prelude::*;

use super::browser::document;
use super::busy::Busy;
use super::control::Control;
use super::listeners::use_early_listener;

const RETRY_MS: u32 = 20;
/// An answer is drawn a moment after its work has ended.
const TRIES_WHEN_IDLE: u32 = 5;

/// A text box has this attribute from a keystroke until its text is taken, refused or put back.
pub const EDITED: &str = "data-edited";

/// Calls `on_leave` when the focus or a click goes outside `root` while a box in it is edited.
#[hook]
pub fn use_leaving(root: &NodeRef, on_leave: Option<Callback<()>>) {
    let is_click_coming = use_mut_ref(|| false);
    let hold = use_held_click();
    let root = root.clone();
    let on_event = Callback::from(move |event: Event| {
        let control = plain_click(&event).and_then(|click| Control::of(click));
        if event.type_() != "focusout" {
            *is_click_coming.borrow_mut() = event.type_() == "mousedown" && control.is_some();
        }
        let edited = root.cast::<Element>().filter(holds_edits);
        let Some((root, on_leave)) = edited.zip(on_leave.as_ref()) else {
            return;
        };
        match &*event.type_() {
            "focusout" if !*is_click_coming.borrow() && takes_focus_from(&event, &root) => {
                on_leave.emit(());
            }
            "click" if !is_within(event.target(), &root) => {
                on_leave.emit(());
                if let Some(control) = control {
                    event.prevent_default();
                    event.stop_immediate_propagation();
                    hold.emit(control);
                }
            }
            _ => {}
        }
    });
    use_early_listener("mousedown", on_event.clone());
    use_early_listener("keydown", on_event.clone());
    use_early_listener("focusout", on_event.clone());
    use_early_listener("click", on_event);
}

fn holds_edits(root: &Element) -> bool {
    matches!(root.query_selector(&format!("[{EDITED}]")), Ok(Some(_)))
}

fn is_within(target: Option<EventTarget>, root: &Element) -> bool {
    root.contains(target.as_ref().and_then(JsCast::dyn_ref::<Node>))
}

/// Changing to another window is not leaving the field, which then stays the active element.
fn takes_focus_from(event: &Event, root: &Element) -> bool {
    let next = event.unchecked_ref::<FocusEvent>().related_target();
    let active = document().active_element().map(Into::into);
    is_within(event.target(), root) && !is_within(next, root) && !is_within(active, root)
}

/// One that opens a new tab cannot be made again. Its link is up to date by then, as the focus
/// leaves when the button goes down.
fn plain_click(event: &Event) -> Option<&MouseEvent> {
    let click = event.dyn_ref::<MouseEvent>()?;
    let is_modified = click.ctrl_key() || click.meta_key() || click.shift_key();
    (click.button() == 0 && !is_modified).then_some(click)
}

/// Returns a callback that clicks a control once the page has been drawn again.
#[hook]
fn use_held_click() -> Callback<Control> {
    let held = use_mut_ref(|| None);
    let redraw = use_force_update();
    let waiting = held.clone();
    let release = move || {
        if let Some((control, busy)) = waiting.take() {
            click_after(0, TRIES_WHEN_IDLE, control, busy);
        }
    };
    // The field itself may go with the redrawing.
    use_effect(move || {
        release();
        release
    });
    Callback::from(move |control| {
        held.replace(Some((control, Busy::new())));
        redraw.force_update();
    })
}

/// A control that is gone may come back with the answer that a worker is finding.
fn click_after(delay_ms: u32, tries: u32, control: Control, busy: Busy) {
    let click = move || match control.find_again() {
        Some(element) => element.click(),
        None if busy.has_company() => click_after(RETRY_MS, TRIES_WHEN_IDLE, control, busy),
        None if tries > 0 => click_after(RETRY_MS, tries - 1, control, busy),
        None => {}
    };
    Timeout::new(delay_ms, click).forget();
}
