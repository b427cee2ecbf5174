//! A⁺(−n) in its y-orbits.

use yew::prelude::*;

use super::shown::Shown;
use crate::orbits::Count;
use crate::teaching::theorem::listing::Numbered;
use crate::teaching::theorem::statement::{a_plus_defined, n_in_formulas};
use crate::text::write::grouped;
use crate::ui::figures::orbit::chip::Highlights;
use crate::ui::figures::orbit::y_orbits::YOrbits;
use crate::ui::platform::jobs::Status;
use crate::ui::widgets::*;

pub struct List<'a> {
    pub n: u64,
    pub count: Option<Count>,
    pub shown: &'a Shown,
    /// Of the job that lists them.
    pub status: Status,
    /// Whether those on show are the term's, and not a page that was asked for.
    pub follows: bool,
    pub highlights: &'a Highlights,
}

pub fn list(list: List) -> Html {
    let List { n, shown, .. } = list;
    let is_hidden = list.highlights.hidden_from.is_some();
    let is_found = |(_, orbit): &Numbered| !list.highlights.hides(orbit.leader());
    let orbits = shown
        .orbits
        .as_ref()
        .map(|orbits| orbits.iter().copied().filter(is_found).collect::<Vec<_>>());
    html! {
        <section class="a-plus">
            { heading(n, list.count, is_hidden) }
            { note(a_plus_defined(n)) }
            <div class="listed" data-part="list">
                if list.count.is_some_and(|count| count.a_plus() == 0) {
                    { para("For no $a$ above 0 are there two such factors.") }
                } else if is_hidden && orbits.as_ref().is_none_or(Vec::is_empty) {
                    { note("Each will appear here as a term counts it.") }
                } else if let Some(orbits) = orbits {
                    <YOrbits {orbits} highlights={list.highlights.clone()} follows={list.follows} />
                } else {
                    { job_notice("Listing the y-orbits", &[list.status]) }
                }
            </div>
            if let Some(paging) = shown.paging.as_ref().filter(|_| !is_hidden) {
                <p class="caption">{ text(&paging.caption) }</p>
            }
        </section>
    }
}

pub fn heading(n: u64, count: Option<Count>, is_hidden: bool) -> Html {
    let plural = |amount: Option<u64>| if amount == Some(1) { "" } else { "s" };
    let (signatures, y_orbits) = (count.map(Count::a_plus), count.map(Count::y_orbits));
    let unknown = |about: u64| {
        if is_hidden {
            symbols("?")
        } else {
            awaited(about)
        }
    };
    html! {
        <h2>
            { prose(format!("[$A^+(−{})$](a-plus) has ", n_in_formulas(n))) }
            <span data-part="a-plus">
                if let Some(signatures) = signatures {
                    { figure("a-plus-count", signatures) }
                } else {
                    { unknown(3 * n.isqrt()) }
                }
                { prose(format!(" [signature{}](signature), in ", plural(signatures))) }
                if let Some(y_orbits) = y_orbits {
                    { symbols(grouped(y_orbits)) }
                } else {
                    { unknown(n.isqrt()) }
                }
                { prose(format!(" [$y$-orbit{}](y-orbit)", plural(y_orbits))) }
            </span>
        </h2>
    }
}

/// As wide as a figure of `about` that size, so that the line breaks as it will when that comes.
fn awaited(about: u64) -> Html {
    let style = format!("width:{}ch", grouped(about).len());
    html! { <span class="awaited" {style}>{ symbols("…") }</span> }
}
