//! What is shown where a view or its answers cannot be.

use yew::prelude::*;

use super::more::offline_link;
use crate::text::write::grouped;
use crate::ui::platform::jobs::{retry, use_failure};
use crate::ui::platform::policy::use_are_workers_forbidden;
use crate::ui::widgets::*;

const WORKERS_FORBIDDEN: &str = "This needs a background worker, which the Content-Security-Policy \
    of the site that hosts this page forbids. Download the page as one file, and open that \
    instead.";

#[component]
pub fn WorkerFailure() -> Html {
    let is_forbidden = use_are_workers_forbidden();
    let Some(cause) = use_failure() else {
        return placeholder();
    };
    html! {
        <div class="problem failure row" role="alert">
            if is_forbidden {
                { text(WORKERS_FORBIDDEN) }
                { offline_link().unwrap_or_else(|| save_here_button("", Callback::noop()).into()) }
            } else {
                { text(format!("The background worker that does the computing {cause}.")) }
                { button("Retry", Callback::from(|_| retry())) }
            }
        </div>
    }
}

/// Stands in for a view that would give away the n that a student is practising.
pub fn withheld(n: u128, practice_href: String, on_stop: Callback<MouseEvent>) -> Html {
    let n = grouped(n as i128);
    let reason =
        format!("You are practising $n = {n}$, and this view would give the answers away.");
    html! {
        <section class="card withheld">
            { para(reason) }
            <div class="row">
                <a class="button" href={practice_href}>{ text("Back to Practice") }</a>
                { button("Stop practising", on_stop) }
            </div>
        </section>
    }
}

/// Stands in for a view whose limit n has passed.
pub fn out_of_reach(job: &str, limit: u64, classes_href: String) -> Html {
    html! {
        <section class="card withheld">
            { past_limit(job, limit) }
            <p>
                { text("The count above is a sum of class numbers. ") }
                { link("See them in Classes", classes_href) }
            </p>
        </section>
    }
}
