//! From |A⁺| to the count: the triangles, their mirrors, and the pairs with a = 0.

use std::rc::Rc;

use yew::prelude::*;

use crate::orbits::{Count, Descent, Landing, Radicand, Signature};
use crate::text::write::counted;
use crate::ui::figures::chip::Highlights;
use crate::ui::figures::cycle::zero_pair;
use crate::ui::widgets::*;

/// Pairs on a page, mirrors included.
const PAGE_SIZE: usize = 16;

#[derive(PartialEq, Properties)]
pub struct LedgerProps {
    pub radicand: Rc<Radicand>,
    pub count: Option<Count>,
    pub pick: Option<Signature>,
    pub has_mirrors: bool,
    pub on_mirrors: Callback<bool>,
    /// The address of the reason that a base stands for one orbit.
    pub why: String,
}

#[component]
pub fn Ledger(props: &LedgerProps) -> Html {
    html! {
        <section class="panel ledger" aria-label="The bases">
            if let Some(count) = props.count {
                <p>{ prose(bases(count)) }{ link("Why?", props.why.clone()) }</p>
                <p class="note">
                    if count.a_plus() > 0 {
                        { about_mirrors(props) }
                    }
                    { prose("A pair has $a = 0$, and $x$ swaps it:") }
                </p>
                <ZeroPairs
                    radicand={props.radicand.clone()}
                    first_index={count.y_orbits() as usize}
                    pick={props.pick}
                />
            }
        </section>
    }
}

fn bases(count: Count) -> String {
    let triangles = counted(count.y_orbits(), "triangle");
    let mirrors = counted(count.y_orbits(), "mirror");
    let pairs = counted(count.zero_pairs(), "pair");
    let bases = counted(count.orbits(), "base");
    format!("{triangles} + {mirrors} + {pairs} = **{bases}**, one in each orbit. ")
}

fn about_mirrors(props: &LedgerProps) -> Html {
    let has_mirrors = props.has_mirrors;
    let toggle = props.on_mirrors.reform(move |_| !has_mirrors);
    html! {
        <>
            { text("A mirror is a triangle negated (") }
            { button(if has_mirrors { "hide" } else { "show" }, toggle).class("inline") }
            { text("). ") }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct ZeroPairsProps {
    radicand: Rc<Radicand>,
    /// The pairs are numbered on from the y-orbits.
    first_index: usize,
    pick: Option<Signature>,
}

#[component]
fn ZeroPairs(props: &ZeroPairsProps) -> Html {
    let pairs = use_memo(props.radicand.n(), |_| props.radicand.zero_pairs());
    let landing = props.pick.map(|pick| Descent::from(pick).landing());
    let chosen = pairs
        .iter()
        .position(|&pair| landing == Some(Landing::Pair(pair)));

    // A page that was turned to lasts until n or the choice changes.
    let subject = (props.radicand.n(), props.pick);
    let turned_to = use_state_eq(|| None);
    let page = match *turned_to {
        Some((turned_for, page)) if turned_for == subject => page,
        _ => 2 * chosen.unwrap_or(0) / PAGE_SIZE,
    };
    let turn = Callback::from(move |page| turned_to.set(Some((subject, page))));

    let highlights = Highlights {
        chosen: props.pick,
        ..Highlights::default()
    };
    // Each pair is followed by its mirror.
    let item = |place: usize| {
        let index = place / 2;
        let numbered = (props.first_index + index, pairs[index]);
        html! {
            <li class={classes!((chosen == Some(index)).then_some("chosen"))}>
                { zero_pair(&highlights, numbered, palette::of_pair_at(index), place % 2 == 1) }
            </li>
        }
    };
    let total = 2 * pairs.len();
    html! {
        <ScrollBox class="zero-pairs" wanted=".chosen" subject={format!("{subject:?} {page}")}>
            <ul aria-label="The pairs">
                { for (0..total).skip(page * PAGE_SIZE).take(PAGE_SIZE).map(item) }
            </ul>
            { pager("pairs", "pairs", page, PAGE_SIZE, total, turn) }
        </ScrollBox>
    }
}
