//! Announcements for screen readers.

use yew::prelude::*;

use super::text::{speech, text};
use crate::ui::platform::delay::use_delayed;

/// A screen reader speaks only changes to a live region that it has seen already, and Orca drops
/// those that come among many other changes. So the words wait until the page has been redrawn.
const DELAY_MS: u32 = 500;

/// The page's own text, spoken when it appears or changes.
pub fn spoken(source: Option<String>) -> Html {
    html! { <LiveRegion {source} /> }
}

#[derive(PartialEq, Properties)]
struct LiveRegionProps {
    source: Option<String>,
}

#[component]
fn LiveRegion(props: &LiveRegionProps) -> Html {
    let due = use_delayed(props.source.clone(), DELAY_MS);
    // Tests that read all the page's words wait for this to go.
    let pending = (due != props.source).then_some("");
    html! {
        <p class="unseen" aria-live="polite" aria-atomic="true" data-pending={pending}>
            { text(due.map(speech).unwrap_or_default()) }
        </p>
    }
}
