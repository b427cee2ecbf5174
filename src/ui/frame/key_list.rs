//! The dialog that `?` opens.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use crate::ui::address::View;
use crate::ui::hooks::use_keys;
use crate::ui::model::Model;
use crate::ui::state::Action;
use crate::ui::widgets::{button, checkbox};

fn keys_of(view: View) -> &'static [(&'static str, &'static str)] {
    match view {
        View::Count => &[("Space", "Play or pause"), ("→", "Next term"), ("←", "Previous term")],
        View::Present => &[
            ("Space, →, ↓, PageDown", "Next term"),
            ("←, ↑, PageUp", "Previous term"),
            ("Home, End", "First or last term"),
            ("P", "Play or pause"),
            ("F", "Full screen"),
            ("Esc", "Leave"),
        ],
        View::Picture => &[
            ("←, →, ↑, ↓", "Pan, with the focus in the picture"),
            ("+, −", "Zoom there"),
            ("0", "Reset the view"),
        ],
        View::Walk => {
            &[("X", "Apply x"), ("Y", "Apply y"), ("Z", "Apply y²"), ("D", "Descend one step"), ("U", "Undo")]
        }
        View::Table | View::Paper => &[],
    }
}

#[derive(PartialEq, Properties)]
pub struct KeyListProps {
    pub model: Model,
    pub is_open: bool,
    pub on_keys: Callback<bool>,
}

#[component]
pub fn KeyList(KeyListProps { model, is_open, on_keys }: &KeyListProps) -> Html {
    let (dialog, letter_keys) = (use_node_ref(), model.state.letter_keys);
    let open = on_keys.clone();
    use_keys(letter_keys, Callback::from(move |key: String| (key == "?").then(|| open.emit(true)).is_some()));
    use_effect_with((*is_open, dialog.clone()), |(is_open, dialog)| {
        match dialog.cast::<HtmlDialogElement>() {
            Some(dialog) if *is_open => drop(dialog.show_modal()),
            Some(dialog) => dialog.close(),
            None => {}
        }
    });
    let view = model.address().view;
    let keys = keys_of(view).iter().chain(&[("Tab", "Reach any control"), ("?", "Show this list")]);
    html! {
        <dialog ref={dialog} aria-label="Keys" onclose={on_keys.reform(|_| false)}>
            <h2>{ format!("Keys in {}", view.name()) }</h2>
            <dl>
                { for keys.map(|&(key, effect)| html! { <><dt><kbd>{ key }</kbd></dt><dd>{ effect }</dd></> }) }
            </dl>
            <div class="row">
                { button("primary", "Close", on_keys.reform(|_| false)) }
                { checkbox("Letter keys are on", letter_keys, model.on(Action::SetLetterKeys(!letter_keys))) }
            </div>
        </dialog>
    }
}
