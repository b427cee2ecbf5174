//! What surrounds every view: choosing n, the answer, the tabs and the footer.

mod answer;
mod footer;
mod handout;
mod header;
mod key_list;
mod tour;

pub use answer::answer;
pub use footer::Footer;
pub use handout::Handout;
pub use header::Header;
pub use key_list::{KeyList, label};
pub use tour::{Tour, spotlight};
use yew::prelude::*;

use crate::ui::figures::theorem::QUESTION;
use crate::ui::platform::jobs::{retry, use_failure};
use crate::ui::state::{self, Links, View};
use crate::ui::widgets::*;

const TABS: [View; 5] = [View::Count, View::Picture, View::Walk, View::Table, View::Paper];

pub fn introduction() -> Html {
    html! {
        <p class="introduction">
            { prose(QUESTION) }
            { text(" ") }
            { link("Take the tour", state::tour::address_of(1).href()) }
        </p>
    }
}

pub fn tabs(shown: View, links: &Links) -> Html {
    let tab = |view: View| {
        let current = (view == shown).then_some("page");
        html! { <a href={links.to_view(view)} aria-current={current}>{ text(label(view)) }</a> }
    };
    html! { <nav class="tabs" aria-label="Views">{ for TABS.map(tab) }</nav> }
}

#[component]
pub fn WorkerFailure() -> Html {
    let Some(cause) = use_failure() else { return placeholder() };
    html! {
        <div class="problem failure row" role="alert">
            { text(format!("The background worker that does the computing {cause}.")) }
            { button("Retry", Callback::from(|_| retry())) }
        </div>
    }
}
