//! The products b × c of one term, by increasing b. The survivors are the signatures with a = i.

use std::ops::Range;

use yew::prelude::*;

use crate::ui::figures::orbit::chip::{Handle, Highlights, badge, chip};
use crate::orbits::Signature;
use crate::teaching::theorem::listing::products_in_order;
use crate::text::write::{self, counted, grouped, times};
use crate::ui::platform::jobs::Job;
use crate::ui::widgets::{ScrollBox, palette, symbols, text, unseen};
use crate::worker::queries::WorkedTerm;

/// A term with up to so many short products has every one written out.
const MOST_WRITTEN_OUT: u64 = 12;
/// From here on, a product is too long for several to share a line.
const LONG_PRODUCT: i128 = 100_000;

#[derive(PartialEq, Properties)]
pub struct ProductsProps {
    pub n: u64,
    pub worked: Job<WorkedTerm>,
    /// Which of the survivors are on show.
    pub shown: Range<usize>,
    pub highlights: Highlights,
    /// Whether the question is still open, so that survivors look like the rest.
    #[prop_or_default]
    pub is_open: bool,
}

/// A signature, with the index of its y-orbit.
type Survivor = (Signature, usize);

#[component]
pub fn Products(props: &ProductsProps) -> Html {
    let worked = props.worked.answer();
    let i = worked.map(|worked| worked.term.i);
    html! {
        <ScrollBox class="products" wanted=".chip" subject={format!("{i:?} {:?}", props.shown)}>
            { worked.map(|worked| list(props, worked)) }
        </ScrollBox>
    }
}

fn list(props: &ProductsProps, worked: &WorkedTerm) -> Html {
    let product = worked.term.product(props.n) as i128;
    let total = worked.survivors.len();
    let survivors = &worked.survivors[props.shown.start.min(total)..props.shown.end.min(total)];
    let named = named_divisors(worked, product);
    // Keyed, so that each term's motion starts afresh.
    html! {
        <ul key={worked.term.i} aria-label={counted(worked.term.d, "product")}>
            if props.is_open {
                { unanswered(worked, product, named, survivors) }
            } else {
                { answered(props, worked, named, survivors) }
            }
        </ul>
    }
}

/// The small divisors whose products are written out: all of them, or the largest.
fn named_divisors(worked: &WorkedTerm, product: i128) -> &[u64] {
    let small = &worked.discarded[..];
    if worked.term.d <= MOST_WRITTEN_OUT && product < LONG_PRODUCT {
        small
    } else {
        &small[small.len().saturating_sub(1)..]
    }
}

fn more(count: u64, class: &'static str) -> Html {
    html! {
        if count > 0 {
            <li class={classes!("more", class)}>{ text(format!("{} more", grouped(count))) }</li>
        }
    }
}

/// The same products as the answer will have, all alike.
fn unanswered(worked: &WorkedTerm, product: i128, named: &[u64], survivors: &[Survivor]) -> Html {
    let written = products_in_order(product, named, survivors);
    html! {
        <>
            { for written.iter().map(|&(b, c)| html! { <li>{ symbols(times(b, c)) }</li> }) }
            { more(worked.term.d - written.len() as u64, "kept") }
        </>
    }
}

fn answered(
    props: &ProductsProps,
    worked: &WorkedTerm,
    named: &[u64],
    survivors: &[Survivor],
) -> Html {
    let product = worked.term.product(props.n) as i128;
    let named = || named.iter().map(|&divisor| i128::from(divisor));
    let unnamed = worked.term.d_up_to_i - named().len() as u64;
    html! {
        <>
            { more(unnamed, "struck") }
            { for named().map(|b| struck(b, product / b)) }
            { for survivors.iter().map(|&survivor| kept(props, survivor)) }
            { more((worked.survivors.len() - survivors.len()) as u64, "kept") }
            { for named().rev().map(|c| struck(product / c, c)) }
            { more(unnamed, "struck") }
        </>
    }
}

fn struck(b: i128, c: i128) -> Html {
    html! {
        <li class="struck">
            <s>{ unseen("struck out: ") }{ symbols(times(b, c)) }</s>
        </li>
    }
}

fn kept(props: &ProductsProps, (survivor, index): Survivor) -> Html {
    let handle = Handle {
        test_id: "pair",
        value: write::digits(&[survivor.b(), survivor.c()]),
    };
    let label = html! {
        <>
            { symbols(times(survivor.b(), survivor.c())) }
            { unseen(" in y-orbit ") }
            { badge(index) }
        </>
    };
    let colour = palette::of_y_orbit(index);
    html! { <li>{ chip(&props.highlights, survivor, colour, Some(handle), label) }</li> }
}
