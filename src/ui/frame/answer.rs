//! Theorem 1 with this n's numbers in it.

use yew::prelude::*;

use crate::orbits::{Count, Radicand};
use crate::text::formula;
use crate::text::write::{counted, grouped};
use crate::ui::figures::theorem;
use crate::ui::platform::jobs::Job;
use crate::ui::widgets::*;

pub fn answer(radicand: &Radicand, count: &Job<Count>, on_n: Callback<u64>) -> Html {
    let n = grouped(radicand.n());
    let sentence = count.answer().map(|count| format!("n = {n} has {}.", counted(count.orbits(), "orbit")));
    html! {
        <section class="answer" aria-label="The answer, by Theorem 1">
            if let Some(&count) = count.answer() {
                { theorem(count) }
                { facts(count, radicand) }
                { remark(count, radicand, on_n) }
            } else {
                <p class="theorem">{ prose(format!("$|O(M_(−{n}))| = …$")) }</p>
                { job_notice("Counting the orbits", &[count.status]) }
            }
            { spoken(sentence) }
        </section>
    }
}

fn theorem(count: Count) -> Html {
    // A long n would be written three times over; the field above shows it.
    let n = if count.n() < 10_000 { grouped(count.n()) } else { "n".to_owned() };
    let symbols = formula::count(count, &format!("d({n})"), &format!("|A^+(−{n})|"));
    let numbers = formula::worked_count(count);
    html! {
        <p class="theorem">
            <span>{ prose(format!("$|O(M_(−{n}))| = {symbols}$")) }</span>
            <span>
                { prose(format!("$= {numbers} =$")) }
                <strong>{ figure("orbit-count", count.orbits()) }{ text(" orbits") }</strong>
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
            <li>{ prose(format!("{factored}, with $d =${}", counted(count.d(), "divisor"))) }</li>
            <li>
                { prose("$|A^+| =$") }
                { figure("a-plus-count", count.a_plus()) }
                { text(if count.a_plus() == 1 { " signature" } else { " signatures" }) }
            </li>
            <li>{ prose(format!("$|T^+| =${}", counted(count.t_plus(), "totally positive triple"))) }</li>
            <li>{ prose(format!("${} ≡ {}$ (mod 4){exception}", grouped(orbits), orbits % 4)) }</li>
        </ul>
    }
}

fn remark(count: Count, radicand: &Radicand, on_n: Callback<u64>) -> Html {
    let Some(remark) = theorem::remark(count, radicand) else { return Html::default() };
    let offer = |n: u64| button(format!("n = {}", grouped(n)), on_n.reform(move |_| n));
    html! {
        <p class="lesson">
            { prose(remark) }
            if !radicand.factors().is_square_free() {
                <span class="neighbours">
                    { text(" Square-free neighbours: ") }
                    { for [radicand.previous_square_free(), radicand.next_square_free()].into_iter().flatten().map(offer) }
                </span>
            }
        </p>
    }
}
