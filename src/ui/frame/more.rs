//! The menu for what most readers never need: the link, Practice, printing, keys and downloads.

use yew::prelude::*;

use super::examples::examples;
use crate::orbits::limits::MAX_WORKED_N;
use crate::orbits::{Count, ListedN, last_term};
use crate::teaching::Audience;
use crate::text::export::Format;
use crate::ui::figures::drawing::save::SaveYOrbits;
use crate::ui::inputs::Inputs;
use crate::ui::platform::browser::{document, print, url_of};
use crate::ui::platform::theme::Theme;
use crate::ui::state::printing::{self, Printout};
use crate::ui::state::{Action, Input, Subject, count};
use crate::ui::widgets::*;
use crate::worker::queries::Export;

/// The number of sheets that is offered for a set.
const USUAL_CLASS: u64 = 30;

pub struct MoreProps {
    pub subject: Subject,
    /// There are no downloads without it.
    pub count: Option<Count>,
    /// Whether this view prints a worksheet, rather than itself.
    pub has_worksheet: bool,
    pub is_practising: bool,
    /// Whether Practice has been begun for this n.
    pub has_work: bool,
    /// The size of the set in the address.
    pub sheets: Option<u64>,
    pub audience: Audience,
    pub theme: Theme,
    /// The fragment of what is on screen.
    pub href: String,
    pub inputs: Inputs,
    pub on_keys: Callback<bool>,
}

pub fn more(props: &MoreProps) -> Html {
    let dispatch = &props.inputs.dispatch;
    let on_refused = dispatch.refusing(Input::Address);
    let practice = if props.is_practising {
        "Stop practising"
    } else if props.has_work {
        "Back to Practice"
    } else {
        "Practice"
    };
    let toggle_practice = dispatch.on(count::Action::SetPractice(!props.is_practising));
    html! {
        <Menu label="More" class="more">
            <CopyButton label="Copy link" contents={url_of(&props.href)} on_refused={&on_refused} />
            if props.has_worksheet || props.is_practising {
                { button(practice, toggle_practice).class("closes") }
            }
            if props.has_worksheet {
                { worksheet_entries(props) }
            } else {
                { button("Print this view", Callback::from(|_| print())).class("closes") }
            }
            { theme_button(props.theme, dispatch.with(Action::SetTheme)) }
            { button("Keys", props.on_keys.reform(|_| true)).class("closes") }
            <div class="downloads" role="group" aria-label="Downloads">
                { props.count.and_then(downloads) }
            </div>
            { examples(&props.subject, dispatch) }
            { offline_link() }
            { save_here_button(&props.href, on_refused.clone()) }
        </Menu>
    }
}

/// Only the hosted build has a one-file copy beside it.
pub fn offline_link() -> Html {
    let app = document().get_element_by_id("app");
    html! {
        if let Some(file) = app.and_then(|app| app.get_attribute("data-offline-copy")) {
            <a class="button" href={file.clone()} download={file}>
                { text("Download for offline use") }
            </a>
        }
    }
}

fn worksheet_entries(props: &MoreProps) -> Html {
    let inputs = &props.inputs;
    let entry = |label, printout| {
        button(label, inputs.dispatch.on(printing::Action::Print(printout))).class("closes")
    };
    let print_set = |sheets| printing::Action::Print(Printout::Set(sheets));
    html! {
        <>
            { entry("Print a blank worksheet", Printout::Blank) }
            if props.audience == Audience::Reading {
                { entry("Print the answer key", Printout::Key) }
                <Field
                    label="Sheets for a class"
                    value={props.sheets.unwrap_or(USUAL_CLASS).to_string()}
                    width=2
                    action="Print the set"
                    binding={inputs.number(Input::Address, printing::SHEETS, print_set)}
                />
            }
        </>
    }
}

fn downloads(count: Count) -> Option<Html> {
    let n = ListedN::new(count.n())?;
    Some(html! {
        <>
            <Downloads offers={offers(n, count)} />
            if count.a_plus() > 0 {
                <SaveYOrbits {n} />
            }
        </>
    })
}

fn offers(n: ListedN, count: Count) -> Vec<Offer> {
    let formats = [Format::Csv, Format::Json, Format::Latex];
    let terms = last_term(n.get());
    let mut offers = vec![
        Offer {
            name: "Download $y$-orbits",
            rows: count.a_plus(),
            exports: formats
                .map(|format| Export::YOrbits(n.get(), format))
                .into(),
        },
        Offer {
            name: "Download terms",
            rows: terms,
            exports: formats.map(|format| Export::Terms(n.get(), format)).into(),
        },
    ];
    if n.get() <= MAX_WORKED_N {
        offers.push(Offer {
            name: "Download worked solution",
            rows: terms,
            exports: vec![Export::WorkedSolution(n.get())],
        });
    }
    offers
}
