//! The Paper view: each statement of the paper, with its instance for the current n.

use std::cell::Cell;
use std::rc::Rc;

use yew::prelude::*;

use crate::orbits::{Count, ListedN, Radicand};
use crate::teaching::paper::{self, Destination, Findings, Section, TERMS_SHOWN, Y_ORBITS_SHOWN};
use crate::teaching::prose::markdown::BlockContent;
use crate::text::write::grouped;
use crate::ui::platform::browser::{document, window};
use crate::ui::platform::jobs::{Status, use_job};
use crate::ui::platform::listeners::use_window_listener;
use crate::ui::platform::memory::use_remembered;
use crate::ui::platform::scrolling::scroll_to_top;
use crate::ui::state::{Links, View};
use crate::ui::widgets::{Menu, job_notice, para, prose};
use crate::worker::queries::{FirstTerms, LargestEntries, PageOf};

#[derive(PartialEq, Properties)]
pub struct PaperProps {
    pub radicand: Rc<Radicand>,
    pub count: Option<Count>,
    pub sum: Option<u64>,
    /// The result to open at.
    pub result: Option<&'static str>,
    /// While a room is guessing, the instances are left out.
    pub is_hidden: bool,
    pub links: Links,
}

#[component]
pub fn PaperView(props: &PaperProps) -> Html {
    let n = props.radicand.n();
    let listed = ListedN::new(n);
    let page = use_job(listed.map(|n| PageOf::first(n, Y_ORBITS_SHOWN)));
    let terms = use_job(listed.map(|n| FirstTerms {
        n,
        most: TERMS_SHOWN,
    }));
    let largest = use_job(listed.map(|n| LargestEntries { n }));
    let statuses = [page.status, terms.status, largest.status];

    // The first time, the text waits for its instances, which would push it down as they came.
    let has_lists = listed.is_none() || largest.answer().is_some() && terms.answer().is_some();
    let is_cancelled = statuses
        .iter()
        .any(|status| matches!(status, Status::Cancelled(_)));
    let has_shown = use_memo(n, |_| Cell::new(false));
    has_shown.set(
        has_shown.get() || props.count.is_some() && has_lists || is_cancelled || props.is_hidden,
    );

    let findings = Findings {
        radicand: &props.radicand,
        count: props.count,
        sum: props.sum,
        y_orbits: page.answer().map(|page| &page.orbits[..]),
        terms: terms.answer().map(Vec::as_slice),
        largest: largest.answer().copied().flatten(),
        address_of: &|destination| address_of(destination, &props.links),
    };
    let is_shown = has_shown.get();
    use_kept_place(n, props.result, is_shown);
    let mut shown = if is_shown {
        paper::sections(&findings)
    } else {
        Vec::new()
    };
    if props.is_hidden {
        shown
            .iter_mut()
            .for_each(|section| section.instance.clear());
    }
    html! {
        <article class="paper">
            { contents(props) }
            { job_notice("Working the instances", &statuses) }
            { sections(&shown, n) }
        </article>
    }
}

/// Scrolls to the `result`, or on coming back to where the reader was. The browser cannot do that
/// itself, as the text comes later than the address.
#[hook]
fn use_kept_place(n: u64, result: Option<&'static str>, is_shown: bool) {
    let place = use_remembered::<Option<f64>>(format!("paper {n} {result:?}"));
    let has_opened = use_mut_ref(|| false);
    let kept = *place.borrow();
    use_effect_with((result, is_shown), move |_| {
        let is_opening = is_shown && !has_opened.replace(true);
        match kept.filter(|_| is_opening) {
            Some(top) => window().scroll_to_with_x_and_y(0.0, top),
            None => scroll_to(result),
        }
    });
    let keep = move |_| {
        if is_shown {
            place.replace(window().scroll_y().ok());
        }
    };
    use_window_listener("scroll", keep.into());
}

fn scroll_to(result: Option<&str>) {
    if let Some(section) = result.and_then(|result| document().get_element_by_id(result)) {
        scroll_to_top(&section);
    }
}

fn contents(props: &PaperProps) -> Html {
    let entry = |(result, title)| {
        html! {
            <a
                class="button"
                href={props.links.to_result(result)}
                aria-current={(props.result == Some(result)).then_some("true")}
                // The address may name it already, and then does not change.
                onclick={move |_| scroll_to(Some(result))}
            >
                { prose(title) }
            </a>
        }
    };
    html! {
        <nav class="on-screen" aria-label="Contents">
            <Menu label="Contents" class="results">
                <div class="entries">{ for paper::contents().map(entry) }</div>
            </Menu>
        </nav>
    }
}

fn address_of(destination: Destination, links: &Links) -> String {
    match destination {
        Destination::Count => links.to_view(View::Count),
        Destination::Picture => links.to_view(View::Picture),
        Destination::Table => links.to_view(View::Table),
        Destination::Classes => links.to_view(View::Classes),
        Destination::Chosen(element) => links.showing(View::Count, element),
        Destination::WalkFrom(alpha) => links.walking_from(alpha),
        Destination::Comparison(alpha, beta) => links.comparing(alpha, beta),
    }
}

/// A heading is boxed with the result after it, so that it never ends a printed page.
fn sections(sections: &[Section], n: u64) -> Html {
    let is_heading = |block: &BlockContent| matches!(block, BlockContent::Heading(_));
    let groups = sections.chunk_by(|one, _| one.statement.iter().any(is_heading));
    let boxed = |group: &[Section]| {
        html! { <div class="together">{ for group.iter().map(|one| section(one, n)) }</div> }
    };
    groups.map(boxed).collect()
}

fn section(section: &Section, n: u64) -> Html {
    html! {
        <section id={section.result}>
            <div class="statement">{ for section.statement.iter().map(block) }</div>
            if !section.instance.is_empty() {
                <div class="instance">
                    <p class="caption">{ prose(format!("For $n = {}$", grouped(n))) }</p>
                    { for section.instance.iter().map(block) }
                </div>
            }
        </section>
    }
}

fn block(content: &BlockContent) -> Html {
    match content {
        BlockContent::Heading(title) => html! { <h2>{ prose(title) }</h2> },
        BlockContent::Subheading(title) => html! { <h3>{ prose(title) }</h3> },
        BlockContent::Paragraph(text) => para(text),
        BlockContent::Formula(formula) => html! { <p class="displayed">{ prose(formula) }</p> },
        BlockContent::Link { label, address } => html! {
            <p>
                <a href={address.clone()}>{ prose(label) }</a>
            </p>
        },
        BlockContent::List(items) => html! {
            <ul>{ for items.iter().map(|item| html! { <li>{ prose(item) }</li> }) }</ul>
        },
        BlockContent::Table(rows) => html! {
            <table>
                <thead>{ row("th", &rows[0]) }</thead>
                <tbody>{ for rows[1..].iter().map(|cells| row("td", cells)) }</tbody>
            </table>
        },
    }
}

fn row(cell_tag: &'static str, cells: &[String]) -> Html {
    let cell = |text: &String| html! { <@{cell_tag}>{ prose(text) }</@> };
    html! { <tr>{ for cells.iter().map(cell) }</tr> }
}
