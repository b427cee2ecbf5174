//! What surrounds every view: choosing n, the answer, the tabs and the footer.

mod answer;
mod footer;
mod header;
mod key_list;
mod more;
mod worksheet;

pub use answer::answer;
pub use footer::footer;
pub use header::Header;
pub use key_list::{KeyList, label};
pub use more::More;
pub use worksheet::Worksheet;
use yew::prelude::*;

use crate::text::write::grouped;
use crate::ui::platform::jobs::{retry, use_failure};
use crate::ui::widgets::*;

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

/// Stands in for a view that would give away the n that a student is practising.
pub fn withheld(n: u64, practice_href: String, on_stop: Callback<MouseEvent>) -> Html {
    html! {
        <section class="panel withheld">
            { para(format!("You are practising $n = {}$, and this view would give the answers away.", grouped(n))) }
            <div class="row">
                <a class="button" href={practice_href}>{ text("Back to Practice") }</a>
                { button("Stop practising", on_stop) }
            </div>
        </section>
    }
}
