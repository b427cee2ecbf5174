//! The dialog that `?` opens.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use crate::ui::platform::keys::use_keys;
use crate::ui::state::View;
use crate::ui::widgets::*;

const KEYS_OF_EVERY_VIEW: [(&str, &str); 2] =
    [("Tab", "Reach any control"), ("?", "Show this list")];

fn keys_of(view: View) -> &'static [(&'static str, &'static str)] {
    match view {
        View::Count => &[
            ("Space", "Play or pause"),
            ("→, PageDown", "Next term"),
            ("←, PageUp", "Previous term"),
            ("Esc", "Close a meaning"),
        ],
        View::Lesson => &[
            ("Space, →, PageDown", "Next"),
            ("Shift+Space, ←, PageUp", "Back"),
            ("26, Enter", "Go on with another n"),
            ("B, .", "Blank the screen"),
            ("F", "Full screen"),
            ("Esc", "Leave"),
            ("F5", "After Esc, come back to the same slide"),
        ],
        View::Picture => &[
            ("←, →, ↑, ↓", "Pan, with the focus in the picture"),
            ("+, −", "Zoom there"),
            ("0", "Reset the view"),
        ],
        View::Walk => &[
            ("X", "Apply x"),
            ("Y", "Apply y"),
            ("Z", "Apply y²"),
            ("D", "Descend"),
            ("U", "Undo"),
        ],
        View::Classes | View::Table | View::Paper => &[],
    }
}

#[derive(PartialEq, Properties)]
pub struct KeyListProps {
    pub view: View,
    pub letter_keys: bool,
    pub on_letter_keys: Callback<bool>,
    pub is_open: bool,
    pub on_keys: Callback<bool>,
}

#[component]
pub fn KeyList(props: &KeyListProps) -> Html {
    let dialog = use_node_ref();
    let on_keys = &props.on_keys;
    let open = on_keys.filter_reform(|key: String| (key == "?").then_some(true));
    use_keys(Callback::from(move |key| open.emit(key).is_some()));
    use_effect_with((props.is_open, dialog.clone()), |(is_open, dialog)| {
        if let Some(dialog) = dialog.cast() {
            set_open(&dialog, *is_open);
        }
    });
    let keys = keys_of(props.view).iter().chain(&KEYS_OF_EVERY_VIEW);
    let on_letter_keys = props.on_letter_keys.clone();
    html! {
        <dialog ref={dialog} aria-label="Keys" onclose={on_keys.reform(|_| false)}>
            if props.is_open {
                <h2>{ text(format!("Keys in {}", props.view.label())) }</h2>
                <dl>{ for keys.map(entry) }</dl>
                <div class="row">
                    { button("Close", on_keys.reform(|_| false)).primary() }
                    { checkbox("Letter keys are on", props.letter_keys, on_letter_keys) }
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

fn entry(&(key, effect): &(&str, &str)) -> Html {
    html! {
        <>
            <dt>
                <kbd>{ symbols(key) }</kbd>
            </dt>
            <dd>{ text(effect) }</dd>
        </>
    }
}
