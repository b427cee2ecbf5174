//! A⁺(−n) in its y-orbits: all of them, those that the term lights, or a page that was asked for.

use std::ops::Range;

use yew::prelude::*;

use crate::orbits::{Count, Descent, Landing, ListedN, Signature, YOrbit};
use crate::teaching::theorem::listing::{Numbered, PAGE_SIZE, WHOLE_UP_TO, lit_first};
use crate::teaching::theorem::statement::remark;
use crate::text::read::quantity::Quantity;
use crate::text::write::{counted, grouped};
use crate::ui::figures::orbit::chip::{Highlights, key_to_states};
use crate::ui::figures::theorem::naming::n_in_formulas;
use crate::ui::figures::orbit::y_orbits::YOrbits;
use crate::ui::inputs::Inputs;
use crate::ui::platform::jobs::{Job, use_job};
use crate::ui::state::{Action, Input, Listed, count};
use crate::ui::widgets::*;
use crate::worker::queries::{IndexOf, Page, PageOf, WorkedTerm};

/// From here on, the heading is too long for one line of a phone.
const LONG_N: u64 = 100_000_000;

/// Counting from 0.
pub fn page_query(n: ListedN, page: usize) -> PageOf {
    PageOf {
        n,
        size: PAGE_SIZE,
        whole_up_to: WHOLE_UP_TO,
        page,
    }
}

#[derive(PartialEq, Properties)]
pub struct ListProps {
    pub listed: Listed,
    pub count: Option<Count>,
    /// From 1.
    pub page: Option<u64>,
    pub first_page: Job<Page>,
    pub worked: Job<WorkedTerm>,
    pub shown_products: Range<usize>,
    pub highlights: Highlights,
    pub has_mirrors: bool,
    pub inputs: Inputs,
}

#[component]
pub fn List(props: &ListProps) -> Html {
    let n = props.listed.n;
    let first_page = props.first_page.answer();
    let is_paged = first_page.is_some_and(|page| page.total > WHOLE_UP_TO);

    let asked = props.page.filter(|_| is_paged);
    let asked = asked.map(|page| usize::try_from(page - 1).unwrap_or(usize::MAX));
    let asked_page = use_job(asked.map(|page| page_query(n, page)));
    let page = if asked.is_some() {
        asked_page.answer()
    } else {
        first_page
    };

    let chosen = props
        .highlights
        .chosen
        .filter(|_| is_paged)
        .and_then(triangle_of);
    let chosen_index = use_job(chosen.map(|orbit| IndexOf { orbit }));

    let mut orbits = page.map(numbered).unwrap_or_default();
    if is_paged && asked.is_none() {
        let chosen = chosen_index.current().copied().zip(chosen);
        orbits = lit_first(chosen, shown_survivors(props), &orbits, PAGE_SIZE);
    }
    let special = props.count.filter(|count| count.y_orbits() <= 1);
    html! {
        <section class={classes!("panel", "a-plus", (n.get() >= LONG_N).then_some("long"))}>
            <div class="heading">
                { heading(props.count) }
                if let Some(page) = page.or(first_page).filter(|_| is_paged) {
                    { browse_menu(props, page) }
                }
            </div>
            <p class="definition">{ prose(definition(n.get())) }</p>
            { props.inputs.notice(Input::Page) }
            { props.inputs.notice(Input::Find) }
            if let Some(remark) = special.and_then(remark) {
                <p class="remark">{ prose(remark) }</p>
            }
            if props.count.is_none_or(|count| count.a_plus() > 0) {
                if first_page.is_some() {
                    <YOrbits
                        {orbits}
                        highlights={props.highlights.clone()}
                        has_mirrors={props.has_mirrors}
                        are_rows={props.has_mirrors}
                        follows={asked.is_none()}
                    />
                } else {
                    <div class="waiting">
                        { job_notice("Listing the y-orbits", &[props.first_page.status]) }
                    </div>
                }
                <div class="under-list">
                    if let Some(page) = page.filter(|_| is_paged) {
                        <p class="caption">{ text(which_are_shown(page, asked.is_some())) }</p>
                    }
                    { key_to_states() }
                    { mirrors_button(props) }
                </div>
            }
        </section>
    }
}

fn numbered(page: &Page) -> Vec<Numbered> {
    (page.first..).zip(page.orbits.iter().copied()).collect()
}

fn triangle_of(element: Signature) -> Option<YOrbit> {
    match Descent::from(element).landing() {
        Landing::Triple(orbit) => Some(orbit),
        Landing::Pair(_) => None,
    }
}

fn shown_survivors(props: &ListProps) -> &[(Signature, usize)] {
    let worked = props.worked.answer();
    let shown = worked.and_then(|worked| worked.survivors.get(props.shown_products.clone()));
    shown.unwrap_or_default()
}

pub fn heading(count: Option<Count>) -> Html {
    let Some(count) = count else {
        return html! { <h2>{ text("Signatures") }</h2> };
    };
    let noun = if count.a_plus() == 1 {
        "signature"
    } else {
        "signatures"
    };
    let y_orbits = counted(count.y_orbits(), "$y$-orbit");
    html! {
        <h2>
            { figure("a-plus-count", count.a_plus()) }
            { prose(format!(" {noun} in {y_orbits}")) }
        </h2>
    }
}

fn definition(n: u64) -> String {
    format!(
        "A number’s **signature** is $(a, b, c)$, where $b c = a^2 + {}$. Here are those with $a$ \
         above 0, and both $b$ and $c$ above $a$. The move $y$ alone goes round them in threes, \
         the **$y$-orbits**. Each is a small part of one infinite orbit.",
        n_in_formulas(n)
    )
}

fn mirrors_button(props: &ListProps) -> Button {
    let label = if props.has_mirrors {
        "Hide mirrors"
    } else {
        "Show mirrors"
    };
    let toggle = count::Action::ShowMirrors(!props.has_mirrors);
    button(label, props.inputs.dispatch.on(toggle)).class("inline")
}

fn which_are_shown(page: &Page, is_asked_for: bool) -> String {
    if is_asked_for {
        format!("Page {}", grouped((page.first / PAGE_SIZE + 1) as u64))
    } else {
        format!("{PAGE_SIZE} of {} are shown", grouped(page.total as u64))
    }
}

/// Leads to the y-orbits and products that are not on show.
fn browse_menu(props: &ListProps, page: &Page) -> Html {
    let inputs = &props.inputs;
    let number = page.first / PAGE_SIZE;
    let pages = page.total.div_ceil(PAGE_SIZE) as u64;
    let turn = inputs
        .dispatch
        .with(|page: usize| count::Action::SetPage(page as u64 + 1));
    let page_number = Quantity::counting("the page", pages);
    let products_pager = pager(
        "surviving products",
        "products",
        props.shown_products.start / PAGE_SIZE,
        PAGE_SIZE,
        props
            .worked
            .answer()
            .map_or(0, |worked| worked.survivors.len()),
        inputs.dispatch.with(count::Action::SetProductsPage),
    );
    html! {
        <Menu label="Browse" class="browse">
            { products_pager }
            { pager("y-orbits", "page", number, PAGE_SIZE, page.total, turn) }
            <div class="row">
                <Field
                    label="Page"
                    value={grouped(number as u64 + 1)}
                    binding={inputs.number(Input::Page, page_number, count::Action::SetPage)}
                />
                { prose(format!("of `{}`", grouped(pages))) }
            </div>
            <Field
                label="Find a signature"
                placeholder="type a, b, c"
                width=11
                binding={inputs.element(Input::Find, props.listed.radicand.n(), true, Action::Find)}
            />
        </Menu>
    }
}
