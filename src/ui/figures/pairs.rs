//! The pairs b × c of one term, by increasing b. Those that survive are the signatures with a = i.

use std::ops::Range;

use yew::prelude::*;

use super::chip::{Highlights, badge, chip};
use crate::geometry::packing::{badge_width, lines_needed, width_of};
use crate::orbits::Signature;
use crate::text::write::{self, counted, grouped};
use crate::ui::platform::jobs::Job;
use crate::ui::platform::size::use_size;
use crate::ui::widgets::{palette, symbols, text, unseen};
use crate::worker::queries::WorkedTerm;

/// In em, as `pairs.css` has them: a line, the space between pairs, and a box's padding.
const LINE: f64 = 1.8;
const GAP: f64 = 0.55;
const CHIP_MARGINS: f64 = 1.1;
/// In em: "12 more", in its smaller type.
const MORE: f64 = 4.2;

#[derive(PartialEq, Properties)]
pub struct PairsProps {
    pub n: u64,
    pub worked: Job<WorkedTerm>,
    /// Which of the survivors are on show.
    pub shown: Range<usize>,
    pub highlights: Highlights,
}

pub fn times(b: i128, c: i128) -> String {
    format!("{} × {}", grouped(b), grouped(c))
}

#[component]
pub fn Pairs(PairsProps { n, worked, shown, highlights }: &PairsProps) -> Html {
    let room = use_node_ref();
    let size = use_size(&room);
    let contents = worked.answer().zip(size).map(|(worked, size)| {
        let (term, product) = (worked.term, worked.term.product(*n) as i128);
        let survivors =
            &worked.survivors[shown.start.min(worked.survivors.len())..shown.end.min(worked.survivors.len())];
        let named = &worked.discarded
            [worked.discarded.len() - struck_that_fit(worked, product, survivors, size.in_em())..];
        let more = |count: u64, class: &'static str| {
            html! {
                if count > 0 {
                    <li class={classes!("more", class)}>{ text(format!("{} more", grouped(count))) }</li>
                }
            }
        };
        let struck = |b: i128| {
            html! {
                <li class="struck"><s>{ unseen("struck out: ") }{ symbols(times(b, product / b)) }</s></li>
            }
        };
        let kept = |&(survivor, index): &(Signature, usize)| {
            let handle = ("pair", write::digits(&[survivor.b(), survivor.c()]));
            let label = html! {
                <>{ symbols(times(survivor.b(), survivor.c())) }{ unseen(" in y-orbit ") }{ badge(index) }</>
            };
            html! { <li>{ chip(highlights, survivor, palette::of_y_orbit(index), Some(handle), label) }</li> }
        };
        let unnamed = term.d_up_to_i - named.len() as u64;
        // Where the survivors need all the room, nothing stands before them.
        let is_crowded = named.is_empty();
        html! {
            // Keyed, so that each term's motion starts afresh.
            <ul key={term.i} aria-label={counted(term.d, "divisor pair")}>
                if !is_crowded { { more(unnamed, "struck") } }
                { for named.iter().map(|&b| struck(b.into())) }
                { for survivors.iter().map(kept) }
                { more((worked.survivors.len() - survivors.len()) as u64, "kept") }
                { for named.iter().rev().map(|&c| struck(product / i128::from(c))) }
                { more(if is_crowded { 2 * unnamed } else { unnamed }, "struck") }
            </ul>
        }
    });
    html! { <div class="pairs" ref={room}>{ contents }</div> }
}

/// How many of the largest small divisors can be named, each in its two pairs, around the survivors.
fn struck_that_fit(
    worked: &WorkedTerm,
    product: i128,
    survivors: &[(Signature, usize)],
    room: (f64, f64),
) -> usize {
    let kept = |&(survivor, index): &(Signature, usize)| {
        width_of(&times(survivor.b(), survivor.c())) + badge_width(index + 1) + CHIP_MARGINS
    };
    let fits = |&named: &usize| {
        let struck = worked.discarded[worked.discarded.len() - named..]
            .iter()
            .map(|&b| width_of(&times(b.into(), product / i128::from(b))));
        let more = ((named as u64) < worked.term.d_up_to_i).then_some(MORE);
        let unshown = (survivors.len() < worked.survivors.len()).then_some(MORE);
        let widths = more
            .into_iter()
            .chain(struck.clone())
            .chain(survivors.iter().map(kept))
            .chain(unshown)
            .chain(struck.rev())
            .chain(more);
        lines_needed(widths.map(|width| width + GAP), room.0) as f64 * LINE <= room.1 + 0.1
    };
    (1..=worked.discarded.len()).rev().find(fits).unwrap_or(0)
}
