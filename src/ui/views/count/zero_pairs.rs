//! The orbits that hold a norm-zero pair.

use std::rc::Rc;

use yew::prelude::*;

use crate::orbits::{Count, Landing, Radicand, ZeroPair};
use crate::text::write::{counted, grouped};
use crate::ui::figures::cycle::{Highlights, pair};
use crate::ui::widgets::*;

/// Pairs on a page, mirrors included.
const PAGE_SIZE: usize = 16;

#[derive(PartialEq, Properties)]
pub struct ZeroPairsProps {
    pub radicand: Rc<Radicand>,
    pub count: Count,
    pub highlights: Highlights,
    /// Of the chosen element.
    pub landing: Option<Landing>,
}

#[component]
pub fn ZeroPairs(ZeroPairsProps { radicand, count, highlights, landing }: &ZeroPairsProps) -> Html {
    let pairs = &use_memo(radicand.n(), |_| radicand.zero_pairs());
    let key = (radicand.n(), *landing);
    let turned_to = use_state_eq(|| None);
    let chosen = pairs.iter().position(|&pair| *landing == Some(Landing::Pair(pair)));
    let page =
        turned_to.filter(|&(at, _)| at == key).map_or(2 * chosen.unwrap_or(0) / PAGE_SIZE, |(_, page)| page);
    let go = Callback::from(move |page| turned_to.set(Some((key, page))));

    let with_mirrors = pairs.iter().flat_map(|&pair| [(pair, false), (pair, true)]);
    let item = |(number, (zero_pair, is_mirror)): (u64, (ZeroPair, bool))| {
        html! {
            <li class={classes!((*landing == Some(Landing::Pair(zero_pair))).then_some("chosen"))}>
                <span class="orbit-number">{ text(format!("orbit {}", grouped(number))) }</span>
                { pair(highlights, zero_pair, palette::of_pair(pairs, zero_pair), is_mirror) }
            </li>
        }
    };
    let term = if count.fixed_by_x().is_some() { "d(n) + 1" } else { "d(n)" };
    let orbits = counted(count.zero_pairs(), "orbit");
    let tally =
        format!("Each norm-zero pair, where $a = 0$, marks one more: **{orbits}**. That is the ${term}$.");
    html! {
        <>
            <ul class="zero-pairs">
                { for (count.t_plus() + 1..).zip(with_mirrors).skip(page * PAGE_SIZE).take(PAGE_SIZE).map(item) }
            </ul>
            { pager("norm-zero pairs", "zero pairs", page, PAGE_SIZE, 2 * pairs.len(), go) }
            <p class="tally">{ prose(tally) }</p>
        </>
    }
}
