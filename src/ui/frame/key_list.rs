//! The dialog that `?` opens.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use crate::ui::state::keys::{DIGITS, Shortcut};
use crate::ui::state::{Action, Dispatch, View};
use crate::ui::widgets::*;

#[derive(PartialEq, Properties)]
pub struct KeyListProps {
    pub view: View,
    /// `None` while the list is closed.
    pub shortcuts: Option<Vec<Shortcut>>,
    pub letter_keys: bool,
    pub dispatch: Dispatch,
}

#[component]
pub fn KeyList(props: &KeyListProps) -> Html {
    let dialog = use_node_ref();
    let dispatch = &props.dispatch;
    use_effect_with(
        (props.shortcuts.is_some(), dialog.clone()),
        |(is_open, dialog)| {
            if let Some(dialog) = dialog.cast() {
                set_open(&dialog, *is_open);
            }
        },
    );
    let set_letter_keys = dispatch.with(Action::SetLetterKeys);
    html! {
        <dialog ref={dialog} aria-label="Keys" onclose={dispatch.on(Action::ListKeys(false))}>
            if let Some(shortcuts) = &props.shortcuts {
                <h2>{ text(format!("Keys in {}", props.view.label())) }</h2>
                <dl>{ for shortcuts.iter().map(entry) }</dl>
                <div class="row">
                    { button("Close", dispatch.on(Action::ListKeys(false))).primary() }
                    { checkbox("Letter keys are on", props.letter_keys, set_letter_keys) }
                </div>
            }
        </dialog>
    }
}

fn set_open(dialog: &HtmlDialogElement, is_open: bool) {
    if is_open {
        drop(dialog.show_modal());
    } else {
        dialog.close();
    }
}

fn entry(shortcut: &Shortcut) -> Html {
    let labels: Vec<&str> = shortcut.keys.iter().copied().map(label).collect();
    let keys = if shortcut.keys == DIGITS {
        "0–9".to_owned()
    } else {
        labels.join(", ")
    };
    html! {
        <>
            <dt>
                <kbd>{ symbols(keys) }</kbd>
            </dt>
            <dd>{ text(shortcut.effect) }</dd>
        </>
    }
}

/// What is written on the key.
fn label(key: &str) -> &str {
    match key {
        "ArrowLeft" => "←",
        "ArrowRight" => "→",
        "ArrowUp" => "↑",
        "ArrowDown" => "↓",
        "Escape" => "Esc",
        "-" => "−",
        _ => key,
    }
}
