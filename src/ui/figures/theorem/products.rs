//! The products b × c of one term, in three groups. The middle one has the signatures with a = i.

use std::ops::Range;

use yew::prelude::*;

use crate::orbits::{Signature, Term};
use crate::teaching::theorem::listing::products_in_order;
use crate::teaching::theorem::term::{bound, is_short};
use crate::text::write::{self, counted, grouped, times};
use crate::ui::figures::orbit::chip::{Handle, Highlights, badge, chip};
use crate::ui::platform::jobs::Job;
use crate::ui::widgets::{ScrollBox, palette, prose, symbols, text, unseen};
use crate::worker::queries::WorkedTerm;

/// A term with up to so many short products has every one written out.
const MOST_WRITTEN_OUT: u64 = 12;
/// From this i² + n on, only one kept product fits across the middle of a line.
const LEAST_WIDE: u128 = 1000;
const MOST_IN_A_COLUMN: u64 = 4;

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
    let total = worked.survivors.len();
    let survivors = &worked.survivors[props.shown.start.min(total)..props.shown.end.min(total)];
    let is_long = needs_whole_line(props.n, worked.term);
    // The key restarts the animation for each term.
    html! {
        <div
            class={classes!("groups", is_long.then_some("long"))}
            key={worked.term.i}
            style={counts_for_styles(props, worked, survivors)}
        >
            if props.is_open {
                { unanswered(props.n, worked, survivors) }
            } else {
                { answered(props, worked, survivors) }
            }
        </div>
    }
}

/// How many characters a product has at most, and how many rows the products need in 1, 2, 3, 4 or
/// 6 columns. From these the styles choose the largest type that shows them all.
fn counts_for_styles(props: &ProductsProps, worked: &WorkedTerm, survivors: &[Survivor]) -> String {
    let term = worked.term;
    let length = |(b, c): (i128, i128)| grouped(b).len() + grouped(c).len();
    let kept = survivors
        .iter()
        .map(|(kept, index)| length((kept.b(), kept.c())) + (index + 1).ilog10() as usize);
    let longest = kept
        .max()
        .unwrap_or(0)
        .max(length((1, term.product(props.n) as i128)) - 1);
    let items = survivors.len() + usize::from(term.value() != survivors.len() as u64);
    let named = named_divisors(props.n, worked).len();
    let beside = if needs_whole_line(props.n, term) {
        1
    } else {
        named + usize::from(term.d_up_to_i > named as u64)
    };
    let rows = [1, 2, 3, 4, 6]
        .map(|columns: usize| format!("--in-{columns}:{}", items.div_ceil(columns).max(beside)));
    format!("--characters:{longest};{}", rows.join(";"))
}

/// Whether the kept products leave no room for the others beside them.
fn needs_whole_line(n: u64, term: Term) -> bool {
    let is_tall = term.product(n) >= LEAST_WIDE && term.value() > MOST_IN_A_COLUMN;
    is_tall || !is_short(n, term)
}

/// The small divisors whose products are written out: all of them, the largest, or none.
fn named_divisors(n: u64, worked: &WorkedTerm) -> &[u64] {
    let small = &worked.discarded[..];
    if !is_short(n, worked.term) {
        &[]
    } else if worked.term.d <= MOST_WRITTEN_OUT {
        small
    } else {
        &small[small.len().saturating_sub(1)..]
    }
}

fn plain((b, c): (i128, i128)) -> Html {
    html! { <li>{ symbols(times(b, c)) }</li> }
}

/// Stands for `amount` products that are not written out, beside `written` that are.
fn more(amount: u64, written: usize) -> Html {
    let words = match written {
        0 => counted(amount, "product"),
        _ => format!("{} more", grouped(amount)),
    };
    html! {
        if amount > 0 {
            <li class="more">{ text(words) }</li>
        }
    }
}

/// All alike. Unless they can all be written out, those that are must not be just the survivors.
fn unanswered(n: u64, worked: &WorkedTerm, survivors: &[Survivor]) -> Html {
    let largest_small = &worked.discarded[worked.discarded.len().saturating_sub(1)..];
    let small = Some(named_divisors(n, worked)).filter(|named| !named.is_empty());
    let product = worked.term.product(n) as i128;
    let written = products_in_order(product, small.unwrap_or(largest_small), survivors);
    html! {
        <ul class="unsorted">
            { for written.iter().copied().map(plain) }
            { more(worked.term.d - written.len() as u64, written.len()) }
        </ul>
    }
}

fn answered(props: &ProductsProps, worked: &WorkedTerm, survivors: &[Survivor]) -> Html {
    let term = worked.term;
    let product = term.product(props.n) as i128;
    let bound = bound(props.n, term);
    let named = if needs_whole_line(props.n, term) {
        &[]
    } else {
        named_divisors(props.n, worked)
    };
    let factors = || {
        named
            .iter()
            .map(|&small| (i128::from(small), product / i128::from(small)))
    };
    let unnamed = more(term.d_up_to_i - named.len() as u64, named.len());
    let too_small = |letter: &str, items: Html| {
        html! {
            <div class="group spoilt" data-part="small-products">
                <ul>{ items }</ul>
                { group_name(format!("${letter} ≤ {bound}$")) }
            </div>
        }
    };
    let small_b = html! { <>{ unnamed.clone() }{ for factors().map(plain) }</> };
    let small_c = html! { <>{ for factors().rev().map(|(c, b)| plain((b, c))) }{ unnamed }</> };
    html! {
        <>
            { too_small("b", small_b) }
            <div class="group kept" data-part="kept-products">
                <ul>
                    { for survivors.iter().map(|&survivor| kept(props, survivor)) }
                    { more(term.value() - survivors.len() as u64, survivors.len()) }
                    if term.value() == 0 {
                        <li class="more">{ text("none") }</li>
                    }
                </ul>
                { group_name(format!("both above ${bound}$")) }
            </div>
            { too_small("c", small_c) }
        </>
    }
}

fn group_name(name: String) -> Html {
    html! { <p class="under-bracket">{ prose(name) }</p> }
}

fn kept(props: &ProductsProps, (survivor, index): Survivor) -> Html {
    let journey = props.highlights.journey_of(survivor);
    let handle = Handle {
        test_id: "pair",
        value: write::digits(&[survivor.b(), survivor.c()]),
        node: journey.map(|journey| journey.product.clone()),
    };
    let label = html! {
        <>
            { symbols(times(survivor.b(), survivor.c())) }
            { unseen(" in y-orbit ") }
            { badge(index) }
        </>
    };
    let colour = palette::of_y_orbit(index);
    html! { <li>{ chip(&props.highlights, survivor, colour, None, Some(handle), label) }</li> }
}
