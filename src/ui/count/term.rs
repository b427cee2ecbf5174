//! One term, line by line: i² + n factored, its divisor pairs, the term, and the total so far.

use yew::prelude::*;

use crate::orbits::{Term, last_term};
use crate::text::write::{counted, formula, grouped};
use crate::ui::jobs::Job;
use crate::ui::model::Model;
use crate::ui::state::Action;
use crate::ui::widgets::{Look, button, chip, figure, math, pager, palette, para, placeholder};
use crate::worker::queries::TermSheet;

/// A term with more pairs than a page names only this many discarded ones at each end, and one
/// whose pairs fill a line each names just one.
const FEW_DISCARDED: usize = 2;

pub fn product_line(n: u64, sheet: &TermSheet) -> Html {
    let equation =
        format!("{}^2 + {} = {}", grouped(sheet.term.i), grouped(n), grouped(sheet.term.product(n) as i128));
    if sheet.factors.is_prime() {
        para("product", &format!("${equation}$, a prime"))
    } else {
        para("product", &format!("${equation} = {}$", formula::factors(&sheet.factors)))
    }
}

#[derive(PartialEq, Properties)]
pub struct PairsProps {
    pub n: u64,
    pub sheet: Job<TermSheet>,
    pub look: Look,
    /// The most pairs on show.
    pub size: usize,
}

/// The pairs b × c by increasing b. Those that survive are the signatures with a = i.
#[component]
pub fn Pairs(PairsProps { n, sheet, look, size }: &PairsProps) -> Html {
    let turned_to = use_state_eq(|| None);
    let Some(sheet) = sheet.answer() else { return placeholder() };
    let (term, size) = (sheet.term, *size);
    let product = term.product(*n) as i128;

    let key = (*n, term.i, look.chosen);
    let chosen_page =
        sheet.survivors.iter().position(|&(survivor, _)| Some(survivor) == look.chosen).unwrap_or(0) / size;
    let page = turned_to.filter(|&(at, _)| at == key).map_or(chosen_page, |(_, page)| page);
    let go = Callback::from(move |page| turned_to.set(Some((key, page))));

    let most_named = match product {
        100_000_000_000.. => 1,
        _ if term.d > size as u64 => FEW_DISCARDED,
        _ => size,
    };
    let named = sheet.discarded.rchunks(most_named).next().unwrap_or_default();
    let unnamed = term.d_up_to_i - named.len() as u64;
    let more = html! { if unnamed > 0 { <li class="more">{ grouped(unnamed) }{ " more struck out" }</li> } };
    let times = |b: i128, c: i128| format!("{} × {}", grouped(b), grouped(c));
    let struck = |b: i128| {
        html! { <li><s><span class="unseen">{ "discarded: " }</span>{ times(b, product / b) }</s></li> }
    };
    let kept = sheet.survivors.iter().skip(page * size).take(size).map(|&(survivor, index)| {
        html! {
            <li>{ chip(look, survivor, palette::of_y_orbit(index), times(survivor.b(), survivor.c())) }</li>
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
            { pager("surviving pairs", "pairs", page, size, sheet.survivors.len(), go) }
            { para("note", &format!("Struck out: $b × c$ with a factor $≤ {i}$. {outcome}")) }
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
            { math(&format!("d{of} − 2 · d_(≤{i}){of} = {d} − 2 · {small} =")) }
            <strong>{ grouped(term.value()) }</strong>
        </p>
    }
}

/// The terms so far, written out while they are few.
pub fn running_line(model: &Model, sheet: &TermSheet, opening: &Job<Vec<Term>>) -> Html {
    let (term, total) = (sheet.term, sheet.position.running_total);
    let written_out = opening.answer().and_then(|terms| terms.get(..usize::try_from(term.i).ok()?));
    let summands: Vec<String> = match written_out {
        Some(terms) => terms.iter().map(|term| grouped(term.value())).collect(),
        None => [total - term.value(), term.value()].map(grouped).into(),
    };
    let is_last = term.i == last_term(model.n());
    let next_nonzero = sheet.position.next_nonzero.filter(|&next| term.value() == 0 && next > term.i + 1);
    html! {
        <p class="running">
            <span class="caption">{ if is_last { "The sum " } else { "So far " } }</span>
            if term.i > 1 { { math(&format!("{} =", summands.join(" + "))) } }
            <strong>{ figure("running-total", total) }</strong>
            if let Some(next) = next_nonzero.filter(|_| !model.state.playing) {
                { button("skip", "Next non-zero term", model.on(Action::Seek(next))) }
            }
        </p>
    }
}
