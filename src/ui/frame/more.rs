//! The menu for what most readers never need.

use yew::prelude::*;

use super::examples::examples;
use crate::ui::inputs::Inputs;
use crate::ui::platform::browser::{document, print, url_of};
use crate::ui::platform::theme::Theme;
use crate::ui::state::printing::Action::Print;
use crate::ui::state::printing::{self, Printout};
use crate::ui::state::{Action, Input, Subject};
use crate::ui::widgets::*;

/// The number of sheets that is offered for a set.
const USUAL_CLASS: u64 = 30;

#[derive(Clone, PartialEq, Properties)]
pub struct MoreProps {
    pub subject: Subject,
    /// Whether worksheets are offered, and whether their keys are too.
    pub has_worksheets: bool,
    pub has_keys: bool,
    pub set_size: Option<u64>,
    /// In Practice, the fragment that sets these questions.
    pub homework: Option<String>,
    pub theme: Theme,
    /// The fragment of what is on screen.
    pub href: String,
    pub inputs: Inputs,
}

pub fn more(props: MoreProps) -> Html {
    html! {
        <Menu label="More" class="more">
            <Entries ..props />
        </Menu>
    }
}

/// A component, so that it costs nothing until the menu is opened.
#[component]
fn Entries(props: &MoreProps) -> Html {
    let dispatch = &props.inputs.dispatch;
    let on_refused = dispatch.refusing(Input::Address);
    let copy_label = match props.homework {
        Some(_) => "Copy the link to my answers",
        None => "Copy link",
    };
    let sharing = html! {
        <>
            if let Some(contents) = props.homework.as_deref().and_then(url_of) {
                <CopyButton
                    label="Copy the link that sets this homework"
                    {contents}
                    on_refused={&on_refused}
                />
            }
            if let Some(contents) = url_of(&props.href) {
                <CopyButton label={copy_label} {contents} on_refused={&on_refused} />
            }
            { offline_link() }
            { save_here_button(&props.href, on_refused.clone()) }
        </>
    };
    let settings = html! {
        <>
            { theme_button(props.theme, dispatch.with(Action::SetTheme)) }
            { button("Keys", dispatch.on(Action::ListKeys(true))).class("closes") }
        </>
    };
    html! {
        <>
            { group("Share", sharing) }
            { group("Print", printouts(props)) }
            { group("Settings", settings) }
            { group("Try another n", examples(&props.subject, dispatch)) }
        </>
    }
}

fn group(title: &'static str, entries: Html) -> Html {
    html! {
        <div class="entries" role="group" aria-label={title}>
            <p aria-hidden="true">{ text(title) }</p>
            { entries }
        </div>
    }
}

/// Only the hosted build has a one-file copy beside it.
pub fn offline_link() -> Option<Html> {
    let file = document()
        .get_element_by_id("app")?
        .get_attribute("data-offline-copy")?;
    Some(html! {
        <a class="button" href={file.clone()} download={file}>
            { text("Download for offline use") }
        </a>
    })
}

fn printouts(props: &MoreProps) -> Html {
    let inputs = &props.inputs;
    let entry =
        |label, printout| button(label, inputs.dispatch.on(Print(printout))).class("closes");
    let of_size = |act| inputs.number(Input::Address, printing::SHEETS, act);
    let print_key = of_size(|size| Print(Printout::key(Some(size))));
    html! {
        <>
            { button("Print this view", Callback::from(|_| print())).class("closes") }
            if props.has_worksheets {
                { entry("Print a blank worksheet", Printout::sheets(None)) }
            }
            if props.has_worksheets && props.has_keys {
                { entry("Print the answer key", Printout::key(None)) }
                <Field
                    label="Sheets for a class"
                    value={props.set_size.unwrap_or(USUAL_CLASS).to_string()}
                    width=2
                    action="Print the set"
                    binding={of_size(|size| Print(Printout::sheets(Some(size))))}
                    other_action={("Print the set’s key", print_key)}
                />
            }
        </>
    }
}
