//! Where the focus goes. It moves, and the page scrolls, only after the student has acted.

use web_sys::Element;
use yew::prelude::*;

use crate::teaching::practice::Record;
use crate::ui::platform::browser::document;
use crate::ui::platform::card::focus_in_place;
use crate::ui::platform::scrolling::reveal;
use crate::ui::state::{Action, Dispatch};

/// Returns a callback that sends an action. Once that has changed the record, the focus goes to the
/// element within `root` that has `data-focus`, if there is one, and any verdict comes into sight.
#[hook]
pub fn use_guided_focus(root: &NodeRef, record: &Record, dispatch: &Dispatch) -> Callback<Action> {
    let has_acted = use_mut_ref(|| false);
    let root = root.clone();
    use_effect_with(record.code(), {
        let has_acted = has_acted.clone();
        move |_| {
            if let Some(root) = root.cast::<Element>().filter(|_| has_acted.take()) {
                guide(&root);
            }
        }
    });
    dispatch.with(move |action| {
        has_acted.replace(true);
        action
    })
}

fn guide(root: &Element) {
    let find = |selector| root.query_selector(selector).ok().flatten();
    // The control that was pressed may have gone, and taken the focus with it.
    let is_focus_lost = find(":focus").is_none();
    let heading = find("h2").filter(|_| is_focus_lost);
    focus(find("[data-focus]").or(heading));
    if let Some(latest) = find(".feedback:not(:empty)").or(find("h2")) {
        reveal(&latest);
    }
}

/// For a button that takes the questions away, and itself with them.
pub fn focus_first_tab() {
    let tab = document().query_selector(".tabs a");
    focus(tab.ok().flatten());
}

fn focus(element: Option<Element>) {
    if let Some(element) = element {
        focus_in_place(&element);
    }
}
