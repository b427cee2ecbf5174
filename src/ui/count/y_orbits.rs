//! A⁺(−n) in y-orbits, a page at a time, with the mirrors and pairs that complete the count.

use yew::prelude::*;

use super::cards::Cards;
use super::chosen_card;
use super::zero_pairs::ZeroPairs;
use crate::orbits::limits::MAX_LISTED_N;
use crate::orbits::{Count, Descent, Landing, YOrbit};
use crate::text::Quantity;
use crate::text::write::{counted, grouped};
use crate::ui::address::{Address, View};
use crate::ui::frame::SIGNATURES;
use crate::ui::jobs::{Job, use_job};
use crate::ui::model::Model;
use crate::ui::state::Spot;
use crate::ui::widgets::*;
use crate::worker::queries::{Anchor, Page, PageOf, TermSheet};

/// Up to so many y-orbits are shown at once; more come in shorter pages, as their numbers are longer.
const WHOLE_UP_TO: usize = 24;
const PAGE_SIZE: usize = 12;

#[derive(PartialEq, Properties)]
pub struct YOrbitsProps {
    pub model: Model,
    pub sheet: Job<TermSheet>,
    pub look: Look,
}

#[component]
pub fn YOrbits(YOrbitsProps { model, sheet, look }: &YOrbitsProps) -> Html {
    let landing = look.chosen.map(|element| Descent::from(element).landing());
    // Through terms that are 0, the page stays where the sum last lit something.
    let followed = use_mut_ref(|| (0, 0));
    if let Some(index) = sheet.answer().filter(|_| !look.is_secret).and_then(lit_index) {
        *followed.borrow_mut() = (model.n(), index / PAGE_SIZE);
    }
    let anchor = match (model.address().page, landing, *followed.borrow()) {
        (Some(page), ..) => Anchor::Page(usize::try_from(page - 1).unwrap_or(usize::MAX)),
        (_, Some(Landing::Triple(orbit)), _) => Anchor::Holding(orbit),
        (.., (n, page)) => Anchor::Page(if n == model.n() { page } else { 0 }),
    };
    let page =
        use_job(model.listed_n().map(|n| PageOf { n, size: PAGE_SIZE, whole_up_to: WHOLE_UP_TO, anchor }));

    let name = format!("$A^+(−{})$", grouped(model.n()));
    let title = model.count().map_or(name.clone(), |count| {
        format!(
            "{name}: {} in {}",
            counted(count.a_plus(), "signature"),
            counted(count.y_orbits(), "$y$-orbit")
        )
    });
    let contents = html! {
        <>
            { para("note", SIGNATURES) }
            if model.listed_n().is_none() { { past_limit("The $y$-orbits are listed", MAX_LISTED_N) } }
            { job_notice("Listing the y-orbits", &[page.status]) }
            if let Some(page) = page.answer() { { navigation(model, page) } }
            <Cards page={page.clone()} look={look.clone()} {landing} />
            if let Some(count) = model.count() {
                { para("tally", &tally(count)) }
                <ZeroPairs model={model.clone()} {count} look={look.clone()} {landing} />
            }
            { chosen_card(model) }
        </>
    };
    panel("y-orbits", &title, contents)
}

/// The y-orbit to turn to for a term: one that the term opens, or else the first that it lights.
fn lit_index(sheet: &TermSheet) -> Option<usize> {
    let opens = sheet
        .survivors
        .iter()
        .find(|&&(survivor, _)| YOrbit::of(survivor).map(YOrbit::leader) == Some(survivor));
    opens.or(sheet.survivors.first()).map(|&(_, index)| index)
}

fn navigation(model: &Model, page: &Page) -> Html {
    if page.total <= WHOLE_UP_TO {
        return Html::default();
    }
    let (address, number, pages) =
        (model.address().clone(), page.first / PAGE_SIZE, page.total.div_ceil(PAGE_SIZE) as u64);
    let turn_to = {
        let address = address.clone();
        move |page: u64| Address { page: Some(page), ..address.clone() }
    };
    let go = {
        let (model, turn_to) = (model.clone(), turn_to.clone());
        Callback::from(move |page: usize| model.dispatch(turn_to(page as u64 + 1)))
    };
    let read_page =
        number_reader(Spot::Page, Quantity::counting("the page", pages), move |page| turn_to(page).into());
    let follow = model.on(Address { page: None, pick: None, ..address.clone() });
    let read_element = element_reader(Spot::Find, address.n, move |element| {
        Some(address.showing(View::Count, element).into())
    });
    html! {
        <div class="navigation">
            { pager("y-orbits", "page", number, PAGE_SIZE, page.total, go) }
            <div class="row">
                <Field
                    model={model.clone()}
                    spot={Spot::Page}
                    label={html!("Page")}
                    value={grouped(number as u64 + 1)}
                    read={read_page}
                />
                <span>{ "of " }{ grouped(pages) }</span>
                <Field
                    model={model.clone()}
                    spot={Spot::Find}
                    label={html!("Find a signature")}
                    placeholder="a, b, c"
                    width=11
                    read={read_element}
                />
                if model.address().page.is_some() { { button("", "Follow the sum", follow) } }
            </div>
            { problem(model, Spot::Page) }
            { problem(model, Spot::Find) }
        </div>
    }
}

/// Where the ⅔ comes from.
fn tally(count: Count) -> String {
    let (a_plus, orbits) = (grouped(count.a_plus()), counted(count.t_plus(), "orbit"));
    let signatures = if count.fixed_by_y().is_some() { format!("({a_plus} + 2)") } else { a_plus };
    match count.a_plus() {
        0 => "There is no signature in $A^+$, and so none in its mirror $A^−$: **0 orbits**.".to_owned(),
        _ => format!(
            "Each $y$-orbit marks an orbit, and so does its mirror in $A^−$: ${signatures} ÷ 3 × 2 =$**{orbits}**. That is the ⅔."
        ),
    }
}
