//! Buttons that copy: some text, or the page itself.

use gloo_timers::callback::Timeout;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::controls::{Button, button};
use super::spoken::spoken;
use crate::ui::platform::browser::{copy, save_offline_copy};

const COPIED_MS: u32 = 2500;

#[derive(PartialEq, Properties)]
pub struct CopyButtonProps {
    pub label: &'static str,
    pub contents: String,
    /// Hears a message that holds the contents, if the clipboard is denied.
    pub on_refused: Callback<String>,
}

#[component]
pub fn CopyButton(
    CopyButtonProps {
        label,
        contents,
        on_refused,
    }: &CopyButtonProps,
) -> Html {
    let is_copied = use_state_eq(|| false);
    let onclick = {
        let contents = contents.clone();
        let is_copied = is_copied.setter();
        let on_refused = on_refused.clone();
        Callback::from(move |_| {
            spawn_local(copy_and_tell(
                contents.clone(),
                is_copied.clone(),
                on_refused.clone(),
            ));
        })
    };
    html! {
        <>
            { button(if *is_copied { "Copied" } else { label }, onclick) }
            { spoken(is_copied.then(|| "It is copied.".to_owned())) }
        </>
    }
}

async fn copy_and_tell(
    contents: String,
    is_copied: UseStateSetter<bool>,
    on_refused: Callback<String>,
) {
    if copy(&contents).await {
        is_copied.set(true);
        Timeout::new(COPIED_MS, move || is_copied.set(false)).forget();
    } else {
        let cause = "This browser keeps the page from the clipboard.";
        on_refused.emit(format!("{cause} Copy it from here: {contents}"));
    }
}

/// Saves the whole app as one file that opens at `href`.
pub fn save_here_button(href: &str, on_refused: Callback<String>) -> Button {
    save_copy_button("Save a copy that opens here", href, on_refused)
}

/// The same under another label.
pub fn save_copy_button(label: &str, href: &str, on_refused: Callback<String>) -> Button {
    let href = href.to_owned();
    let onclick = Callback::from(move |_| {
        let href = href.clone();
        let on_refused = on_refused.clone();
        spawn_local(async move {
            if save_offline_copy(&href, "modular-orbits-here.html")
                .await
                .is_err()
            {
                on_refused.emit(
                    "The offline file could not be fetched, so no copy was saved.".to_owned(),
                );
            }
        });
    });
    button(label, onclick).class("closes")
}
