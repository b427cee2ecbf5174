//! The pairs with a = 0, which d(n) counts.

use std::rc::Rc;

use yew::prelude::*;

use crate::orbits::{Count, Descent, Landing, Radicand, Signature};
use crate::text::write::counted;
use crate::ui::figures::orbit::chip::Highlights;
use crate::ui::figures::orbit::cycle::zero_pair;
use crate::ui::widgets::*;

/// Pairs on a page, mirrors included.
const PAGE_SIZE: usize = 16;

pub fn pairs(radicand: &Rc<Radicand>, count: Option<Count>, pick: Option<Signature>) -> Html {
    html! {
        <section class="pairs" aria-label="The pairs">
            if let Some(count) = count {
                { para(introduction(count)) }
                <ZeroPairs
                    radicand={radicand.clone()}
                    first_index={count.y_orbits() as usize}
                    {pick}
                />
            }
        </section>
    }
}

fn introduction(count: Count) -> String {
    let formula = match count.fixed_by_x() {
        Some(_) => "d(n) + 1",
        None => "d(n)",
    };
    let pairs = counted(count.zero_pairs(), "pair");
    format!("Signatures with $a = 0$ make ${formula} =$**{pairs}**:")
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
            <ul>{ for (0..total).skip(page * PAGE_SIZE).take(PAGE_SIZE).map(item) }</ul>
            { pager("pairs", "pairs", page, PAGE_SIZE, total, turn) }
        </ScrollBox>
    }
}
