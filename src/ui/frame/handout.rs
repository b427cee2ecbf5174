//! What is printed in place of the page. It is kept ready, as printing cannot wait for a worker.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::orbits::limits::MAX_LISTED_N;
use crate::orbits::{Count, Radicand, Signature, Term, ZeroPair, last_term};
use crate::text::formula;
use crate::text::write::{self, counted, grouped};
use crate::ui::figures::theorem::{QUESTION, SIGNATURES, remark, sum_formula};
use crate::ui::platform::jobs::use_job;
use crate::ui::widgets::*;
use crate::worker::queries::{FirstTerms, Page, PageOf};

/// A sum of up to so many terms (n ≤ 163) is printed in full, and a longer one only begun.
const MOST_TERMS: u64 = 81;
const OPENING_TERMS: u64 = 20;
const MOST_CYCLES: usize = 40;
/// A long handout waits this long after the count, so as not to delay what is on screen.
const SETTLE_MS: u32 = 300;

#[derive(PartialEq, Properties)]
pub struct HandoutProps {
    pub radicand: Rc<Radicand>,
    pub count: Option<Count>,
}

#[component]
pub fn Handout(HandoutProps { radicand, count }: &HandoutProps) -> Html {
    let settled = use_state_eq(|| None::<Count>);
    use_effect_with(*count, {
        let settled = settled.setter();
        move |&count| {
            let delay =
                if count.is_some_and(|count| last_term(count.n()) <= MOST_TERMS) { 0 } else { SETTLE_MS };
            let timer = Timeout::new(delay, move || settled.set(count));
            move || drop(timer)
        }
    });
    let count = settled.filter(|count| count.n() == radicand.n());
    let n = count.map(Count::n).filter(|&n| n <= MAX_LISTED_N);
    let most = if last_term(radicand.n()) <= MOST_TERMS { MOST_TERMS } else { OPENING_TERMS };
    let terms = use_job(n.map(|n| FirstTerms { n, most }));
    let page = use_job(n.map(|n| PageOf::first(n, MOST_CYCLES)));
    let contents = use_memo((count, terms, page), |(count, terms, page)| {
        let &Some(count) = count else {
            return para("The count is not ready yet. Print again in a moment.");
        };
        html! {
            <>
                { summary(count, radicand) }
                if count.n() > MAX_LISTED_N { { past_limit("Terms and $y$-orbits are listed", MAX_LISTED_N) } }
                if let Some(terms) = terms.answer() { { term_table(count.n(), terms) } }
                if let Some(page) = page.answer() { { y_orbits(page) } }
                { zero_pairs(&radicand.zero_pairs()) }
            </>
        }
    });
    html! { <article class="handout">{ Rc::unwrap_or_clone(contents) }</article> }
}

fn summary(count: Count, radicand: &Radicand) -> Html {
    let symbols = formula::count(count, "d(n)", "|A^+|");
    let numbers = formula::count(count, &grouped(count.d()), &grouped(count.a_plus()));
    html! {
        <>
            <h1>{ prose(format!("Modular orbits for $n = {}$", grouped(count.n()))) }</h1>
            { para(QUESTION) }
            <p class="result">
                { prose(format!("$$|O(M_(−n))| = {symbols} = {numbers} =$$")) }
                <strong>{ text(counted(count.orbits(), "orbit")) }</strong>
            </p>
            { para(SIGNATURES) }
            if let Some(text) = remark(count, radicand) { { para(text) } }
        </>
    }
}

fn part(shown: usize, total: u64, noun: &str) -> String {
    let all = counted(total, noun);
    if (shown as u64) < total { format!("The first {shown} of {all}") } else { all }
}

fn term_table(n: u64, terms: &[Term]) -> Html {
    let rows = terms.iter().scan(0, |total, term| {
        *total += term.value();
        let cells = [
            term.i.into(),
            term.product(n) as i128,
            term.d.into(),
            term.d_up_to_i.into(),
            term.value().into(),
            (*total).into(),
        ];
        Some(html! { <tr>{ for cells.map(|cell: i128| labelled(html! { <td /> }, &grouped(cell))) }</tr> })
    });
    let headings = ["$i$", "$i^2 + n$", "$d$", "$d_(≤i)$", "term", "total"]
        .map(|heading| html! { <th>{ prose(heading) }</th> });
    html! {
        <>
            <h2>{ text(part(terms.len(), last_term(n), "term")) }</h2>
            { sum_formula(n) }
            <div class={classes!((terms.len() > 20).then_some("columns"))}>
                <table><thead><tr>{ for headings }</tr></thead><tbody>{ for rows }</tbody></table>
            </div>
        </>
    }
}

fn cycles(members: impl Iterator<Item = Vec<Signature>>, arrow: &str) -> Html {
    let line =
        |members: Vec<Signature>| members.into_iter().map(write::signature).collect::<Vec<_>>().join(arrow);
    html! { <ol>{ for members.map(|members| html! { <li>{ symbols(line(members)) }</li> }) }</ol> }
}

fn y_orbits(page: &Page) -> Html {
    html! {
        <>
            <h2>{ prose(part(page.orbits.len(), page.total as u64, "$y$-orbit")) }</h2>
            { para("Each marks one orbit, and its negative another.") }
            { cycles(page.orbits.iter().map(|orbit| orbit.members()), " → ") }
        </>
    }
}

fn zero_pairs(pairs: &[ZeroPair]) -> Html {
    html! {
        <>
            <h2>
                { prose(part(pairs.len().min(MOST_CYCLES), pairs.len() as u64, "norm-zero pair") + " with $c > 0$") }
            </h2>
            { para("Each marks one orbit, and its negative another.") }
            { cycles(pairs.iter().take(MOST_CYCLES).map(|pair| pair.members()), " ↔ ") }
        </>
    }
}
