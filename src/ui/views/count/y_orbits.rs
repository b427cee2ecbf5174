//! A⁺(−n) in y-orbits, a page at a time, with the mirrors and pairs that complete the count.

use std::rc::Rc;

use yew::prelude::*;

use super::cards::Cards;
use super::zero_pairs::ZeroPairs;
use crate::orbits::limits::MAX_LISTED_N;
use crate::orbits::{Count, Descent, Landing, Radicand, Signature, YOrbit};
use crate::text::read::quantity::Quantity;
use crate::text::write::{counted, grouped};
use crate::ui::figures::chosen::chosen_card;
use crate::ui::figures::cycle::Highlights;
use crate::ui::figures::theorem::SIGNATURES;
use crate::ui::platform::jobs::{Job, use_job};
use crate::ui::state::{Action, Input, Inputs, Links, View, count};
use crate::ui::widgets::*;
use crate::worker::queries::{Anchor, Page, PageOf, WorkedTerm};

/// Up to so many y-orbits are shown at once; more come in shorter pages, as their numbers are longer.
const WHOLE_UP_TO: usize = 24;
const PAGE_SIZE: usize = 12;

#[derive(PartialEq, Properties)]
pub struct YOrbitsProps {
    pub radicand: Rc<Radicand>,
    pub count: Option<Count>,
    pub page: Option<u64>,
    pub links: Links,
    pub inputs: Inputs,
    pub worked: Job<WorkedTerm>,
    pub highlights: Highlights,
}

#[component]
pub fn YOrbits(props: &YOrbitsProps) -> Html {
    let YOrbitsProps { radicand, count, worked, highlights, links, inputs, .. } = props;
    let n = radicand.n();
    let landing = highlights.chosen.map(|element| Descent::from(element).landing());
    // Through terms that are 0, the page stays where the sum last lit something.
    let followed = use_mut_ref(|| (0, 0));
    if let Some(index) = worked.answer().filter(|_| !highlights.is_secret).and_then(lit_index) {
        *followed.borrow_mut() = (n, index / PAGE_SIZE);
    }
    let anchor = match (props.page, landing, *followed.borrow()) {
        (Some(page), ..) => Anchor::Page(usize::try_from(page - 1).unwrap_or(usize::MAX)),
        (_, Some(Landing::Triple(orbit)), _) => Anchor::Holding(orbit),
        (.., (followed_n, page)) => Anchor::Page(if followed_n == n { page } else { 0 }),
    };
    let page = use_job((n <= MAX_LISTED_N).then_some(PageOf {
        n,
        size: PAGE_SIZE,
        whole_up_to: WHOLE_UP_TO,
        anchor,
    }));

    let name = format!("$A^+(−{})$", grouped(n));
    let title = count.map_or(name.clone(), |count| {
        format!(
            "{name}: {} in {}",
            counted(count.a_plus(), "signature"),
            counted(count.y_orbits(), "$y$-orbit")
        )
    });
    let onward = |element: Signature| {
        html! {
            <>
                { link("See it in the picture", links.showing(View::Picture, element)) }
                { link("Walk from here", links.walking_from(element)) }
            </>
        }
    };
    let contents = html! {
        <>
            { note(SIGNATURES) }
            if n > MAX_LISTED_N { { past_limit("The $y$-orbits are listed", MAX_LISTED_N) } }
            { job_notice("Listing the y-orbits", &[page.status]) }
            if let Some(page) = page.answer() { { navigation(n, page, props.page.is_some(), inputs) } }
            <Cards page={page.clone()} highlights={highlights.clone()} {landing} />
            if let Some(count) = *count {
                <p class="tally">{ prose(tally(count)) }</p>
                <ZeroPairs radicand={radicand.clone()} {count} highlights={highlights.clone()} {landing} />
            }
            { chosen_card(highlights.chosen, onward, inputs.dispatch.on(Action::Unchoose)) }
        </>
    };
    panel("y-orbits", &title, contents)
}

/// The y-orbit to turn to for a term: one that the term opens, or else the first that it lights.
fn lit_index(worked: &WorkedTerm) -> Option<usize> {
    let opens = worked
        .survivors
        .iter()
        .find(|&&(survivor, _)| YOrbit::of(survivor).map(YOrbit::leader) == Some(survivor));
    opens.or(worked.survivors.first()).map(|&(_, index)| index)
}

fn navigation(n: u64, page: &Page, is_pinned: bool, inputs: &Inputs) -> Html {
    if page.total <= WHOLE_UP_TO {
        return Html::default();
    }
    let (number, pages) = (page.first / PAGE_SIZE, page.total.div_ceil(PAGE_SIZE) as u64);
    let go = inputs.dispatch.with(|page: usize| count::Action::SetPage(page as u64 + 1));
    html! {
        <div class="navigation">
            { pager("y-orbits", "page", number, PAGE_SIZE, page.total, go) }
            <div class="row">
                <Field
                    label={text("Page")}
                    value={grouped(number as u64 + 1)}
                    binding={inputs.number(Input::Page, Quantity::counting("the page", pages), count::Action::SetPage)}
                />
                <span>{ prose(format!("of `{}`", grouped(pages))) }</span>
                <Field
                    label={text("Find a signature")}
                    placeholder="a, b, c"
                    width=11
                    binding={inputs.element(Input::Find, n, true, Action::Find)}
                />
                if is_pinned { { button("Follow the sum", inputs.dispatch.on(count::Action::FollowTheSum)) } }
            </div>
            { inputs.notice(Input::Page) }
            { inputs.notice(Input::Find) }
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
