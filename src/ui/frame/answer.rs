//! Theorem 1 with this n's numbers in it.

use yew::prelude::*;

use super::lesson;
use crate::orbits::{Count, Radicand};
use crate::text::write::{counted, formula, grouped};
use crate::ui::model::Model;
use crate::ui::state::Action;
use crate::ui::widgets::{button, figure, job_notice, math, prose, spoken};

/// d + ⅔·|A⁺| for any way of writing those two, with this n's correction for a fixed point.
pub fn count_formula(count: Count, d: &str, a_plus: &str) -> String {
    match (count.fixed_by_x(), count.fixed_by_y()) {
        (Some(_), _) => format!("{d} + 1 + 2/3 · {a_plus}"),
        (_, Some(_)) => format!("{d} + 2/3 · ({a_plus} + 2)"),
        _ => format!("{d} + 2/3 · {a_plus}"),
    }
}

pub fn answer(model: &Model) -> Html {
    let n = grouped(model.n());
    let sentence = model.count().map(|count| format!("n = {n} has {}.", counted(count.orbits(), "orbit")));
    html! {
        <section class="answer" aria-label="The answer, by Theorem 1">
            if let Some(count) = model.count() {
                { theorem(count) }
                { facts(count, &model.radicand) }
                { remark(model, count) }
            } else {
                <p class="theorem">{ math(&format!("|O(M_(−{n}))| = …")) }</p>
                { job_notice("Counting the orbits", &[model.count.status]) }
            }
            { spoken(sentence.unwrap_or_default()) }
        </section>
    }
}

fn theorem(count: Count) -> Html {
    // A long n would be written three times over; the field above shows it.
    let n = if count.n() < 10_000 { grouped(count.n()) } else { "n".to_owned() };
    let symbols = count_formula(count, &format!("d({n})"), &format!("|A^+(−{n})|"));
    let numbers = count_formula(count, &grouped(count.d()), &grouped(count.a_plus()));
    html! {
        <p class="theorem">
            <span>{ math(&format!("|O(M_(−{n}))| = {symbols}")) }</span>
            <span>
                { math(&format!("= {numbers} =")) }
                <strong>{ figure("orbit-count", count.orbits()) }{ " orbits" }</strong>
            </span>
        </p>
    }
}

fn facts(count: Count, radicand: &Radicand) -> Html {
    let (n, orbits) = (grouped(count.n()), count.orbits());
    let factored = match radicand.factors() {
        factors if factors.is_prime() => format!("${n}$ is prime"),
        _ if count.n() == 1 => "$n = 1$".to_owned(),
        factors => format!("${n} = {}$", formula::factors(factors)),
    };
    let exception = if count.is_exempt_from_congruence() { ", an exception" } else { "" };
    html! {
        <ul class="facts">
            <li>{ prose(&format!("{factored}, with $d =${}", counted(count.d(), "divisor"))) }</li>
            <li>
                { math("|A^+| =") }
                { figure("a-plus-count", count.a_plus()) }
                { if count.a_plus() == 1 { " signature" } else { " signatures" } }
            </li>
            <li>{ prose(&format!("$|T^+| =${}", counted(count.t_plus(), "totally positive triple"))) }</li>
            <li>{ prose(&format!("${} ≡ {}$ (mod 4){exception}", grouped(orbits), orbits % 4)) }</li>
        </ul>
    }
}

fn remark(model: &Model, count: Count) -> Html {
    let Some(text) = lesson(count, &model.radicand) else { return Html::default() };
    let radicand = &model.radicand;
    let offer = |n: u64| button("", &format!("n = {}", grouped(n)), model.on(Action::SetN(n)));
    html! {
        <p class="lesson">
            { prose(&text) }
            if !radicand.factors().is_square_free() {
                <span class="neighbours">
                    { " Square-free neighbours: " }
                    { for [radicand.previous_square_free(), radicand.next_square_free()].into_iter().flatten().map(offer) }
                </span>
            }
        </p>
    }
}
