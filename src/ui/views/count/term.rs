//! One term, line by line: i² + n factored, its divisor pairs, the term, and the total so far.

use yew::prelude::*;

use super::player::Playback;
use crate::orbits::{Term, last_term};
use crate::text::formula;
use crate::text::write::{counted, grouped};
use crate::ui::figures::cycle::{Highlights, chip};
use crate::ui::platform::jobs::Job;
use crate::ui::state::Dispatch;
use crate::ui::state::count::Action;
use crate::ui::widgets::*;
use crate::worker::queries::WorkedTerm;

/// A term with more pairs than a page names only this many discarded ones at each end, and one
/// whose pairs fill a line each names just one.
const FEW_DISCARDED: usize = 2;

pub fn product_line(n: u64, worked: &WorkedTerm) -> Html {
    let equation = format!(
        "{}^2 + {} = {}",
        grouped(worked.term.i),
        grouped(n),
        grouped(worked.term.product(n) as i128)
    );
    let line = if worked.factors.is_prime() {
        format!("${equation}$, a prime")
    } else {
        format!("${equation} = {}$", formula::factors(&worked.factors))
    };
    html! { <p class="product">{ prose(line) }</p> }
}

#[derive(PartialEq, Properties)]
pub struct PairsProps {
    pub n: u64,
    pub worked: Job<WorkedTerm>,
    pub highlights: Highlights,
    /// The most pairs on show.
    pub size: usize,
}

/// The pairs b × c by increasing b. Those that survive are the signatures with a = i.
#[component]
pub fn Pairs(PairsProps { n, worked, highlights, size }: &PairsProps) -> Html {
    let turned_to = use_state_eq(|| None);
    let Some(worked) = worked.answer() else { return placeholder() };
    let (term, size) = (worked.term, *size);
    let product = term.product(*n) as i128;

    let key = (*n, term.i, highlights.chosen);
    let chosen_page =
        worked.survivors.iter().position(|&(survivor, _)| Some(survivor) == highlights.chosen).unwrap_or(0)
            / size;
    let page = turned_to.filter(|&(at, _)| at == key).map_or(chosen_page, |(_, page)| page);
    let go = Callback::from(move |page| turned_to.set(Some((key, page))));

    let most_named = match product {
        100_000_000_000.. => 1,
        _ if term.d > size as u64 => FEW_DISCARDED,
        _ => size,
    };
    let named = worked.discarded.rchunks(most_named).next().unwrap_or_default();
    let unnamed = term.d_up_to_i - named.len() as u64;
    let more = html! {
        if unnamed > 0 { <li class="more">{ text(format!("{} more struck out", grouped(unnamed))) }</li> }
    };
    let times = |b: i128, c: i128| format!("{} × {}", grouped(b), grouped(c));
    let struck = |b: i128| {
        html! { <li><s>{ unseen("discarded: ") }{ symbols(times(b, product / b)) }</s></li> }
    };
    let kept = worked.survivors.iter().skip(page * size).take(size).map(|&(survivor, index)| {
        html! {
            <li>
                { chip(highlights, survivor, palette::of_y_orbit(index), times(survivor.b(), survivor.c())) }
            </li>
        }
    });
    let i = grouped(term.i);
    let outcome = match term.value() {
        0 => "No pair is left.".to_owned(),
        1 => format!("The other is a signature $({i}, b, c)$."),
        _ => format!("The rest are signatures $({i}, b, c)$."),
    };
    html! {
        <>
            <ul class="pairs" aria-label={counted(term.d, "divisor pair")}>
                { more.clone() }
                { for named.iter().map(|&b| struck(b.into())) }
                { for kept }
                { for named.iter().rev().map(|&c| struck(product / i128::from(c))) }
                { more }
            </ul>
            { pager("surviving pairs", "pairs", page, size, worked.survivors.len(), go) }
            { note(format!("Struck out: $b × c$ with a factor $≤ {i}$. {outcome}")) }
        </>
    }
}

pub fn term_line(n: u64, term: Term) -> Html {
    let product = term.product(n);
    let of = if product < 1_000_000 { format!("({})", grouped(product as i128)) } else { String::new() };
    let [i, d, small] = [term.i, term.d, term.d_up_to_i].map(grouped);
    html! {
        <p
            class="term"
            data-testid="term"
            data-value={format!("{},{},{},{}", term.i, term.d, term.d_up_to_i, term.value())}
        >
            { prose(format!("$d {of} − 2 · d_(≤{i}) {of} = {d} − 2 · {small} =$")) }
            <strong>{ symbols(grouped(term.value())) }</strong>
        </p>
    }
}

/// The terms so far, written out while they are few.
pub fn running_line(n: u64, worked: &WorkedTerm, playback: &Playback, dispatch: &Dispatch) -> Html {
    let (term, total) = (worked.term, worked.position.running_total);
    let written_out = playback.opening.answer().and_then(|terms| terms.get(..usize::try_from(term.i).ok()?));
    let summands: Vec<String> = match written_out {
        Some(terms) => terms.iter().map(|term| grouped(term.value())).collect(),
        None => [total - term.value(), term.value()].map(grouped).into(),
    };
    let is_last = term.i == last_term(n);
    let next_nonzero = worked.position.next_nonzero.filter(|&next| term.value() == 0 && next > term.i + 1);
    html! {
        <p class="running">
            <span class="caption">{ text(if is_last { "The sum " } else { "So far " }) }</span>
            if term.i > 1 { { prose(format!("${} =$", summands.join(" + "))) } }
            <strong>{ figure("running-total", total) }</strong>
            if let Some(next) = next_nonzero.filter(|_| !playback.is_playing) {
                { button("Next non-zero term", dispatch.on(Action::Seek(next))).class("skip") }
            }
        </p>
    }
}
