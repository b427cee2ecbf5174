//! The menu for what most readers never need: the link, printing, the keys and the downloads.

use yew::prelude::*;

use crate::orbits::limits::{MAX_LISTED_N, MAX_WORKED_N};
use crate::orbits::{Count, last_term};
use crate::text::export::Format;
use crate::ui::platform::browser::{document, window};
use crate::ui::widgets::*;
use crate::worker::queries::Export;

#[derive(PartialEq, Properties)]
pub struct MoreProps {
    pub count: Option<Count>,
    /// The fragment of what is on screen.
    pub href: String,
    pub on_keys: Callback<bool>,
    pub on_refused: Callback<String>,
}

#[component]
pub fn More(MoreProps { count, href, on_keys, on_refused }: &MoreProps) -> Html {
    let page = window().location().href().unwrap_or_default();
    let url = format!("{}{href}", page.split('#').next().unwrap_or_default());
    // Only the hosted build has a one-file copy beside it.
    let offline_copy =
        document().get_element_by_id("app").and_then(|root| root.get_attribute("data-offline-copy"));
    html! {
        <Menu label="More" class="more">
            <CopyButton label="Copy link" contents={url} {on_refused} />
            { button("Print handout", Callback::from(|_| drop(window().print()))).class("closes") }
            { button("Keys", on_keys.reform(|_| true)).class("closes") }
            <div class="downloads" role="group" aria-label="Downloads">
                <Downloads offers={count.map(offers).unwrap_or_default()} />
            </div>
            if let Some(file) = offline_copy {
                <a class="button" href={file.clone()} download={file}>{ text("Download for offline use") }</a>
            }
        </Menu>
    }
}

fn offers(count: Count) -> Vec<Offer> {
    let n = count.n();
    if n > MAX_LISTED_N {
        return Vec::new();
    }
    let in_each_format = |export: fn(u64, Format) -> Export| {
        [Format::Csv, Format::Json, Format::Latex].map(|format| export(n, format)).into()
    };
    let mut offers = vec![
        Offer { name: "Download $y$-orbits", rows: count.a_plus(), exports: in_each_format(Export::YOrbits) },
        Offer { name: "Download terms", rows: last_term(n), exports: in_each_format(Export::Terms) },
    ];
    if n <= MAX_WORKED_N {
        offers.push(Offer {
            name: "Download worked solution",
            rows: last_term(n),
            exports: vec![Export::WorkedSolution(n)],
        });
    }
    offers
}
