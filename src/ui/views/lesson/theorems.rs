//! The slides that give a result: Theorem 1, the count, and the count in fours.

use yew::prelude::*;

use super::material::Material;
use crate::orbits::{Count, Radicand};
use crate::teaching::lesson::swap::staying;
use crate::teaching::theorem::statement;
use crate::text::count_formula::Correction;
use crate::text::write::grouped;
use crate::ui::figures::theorem::forest::forest;
use crate::ui::widgets::*;

/// The formula with each part named, and under it the figures of this n.
pub fn theorem_1(count: Count) -> Html {
    let correction = Correction::of(count.n());
    let pairs = format!("${}$", correction.pairs("d(n)"));
    let triangles = format!("$⅔ · {}$", correction.in_threes("|A^+|"));
    let figures = statement::worked_count(count);
    let orbits = grouped(count.orbits());
    html! {
        <>
            <div class="named-formula">
                { headline(r#"$"orbits" =$"#) }
                { named(&pairs, "pairs and mirrors") }
                { headline("$+$") }
                { named(&triangles, "$y$-orbits and mirrors") }
            </div>
            <p class="figures-of-n">
                { prose(format!("For $n = {}$, that is ", grouped(count.n()))) }
                { prose(format!("${figures} =$**{orbits} orbits**")) }
            </p>
        </>
    }
}

pub fn count(material: &Material) -> Option<Html> {
    let count = material.count?;
    Some(html! {
        <>
            { forest(&material.radicand, count, &material.first_page.answer()?.orbits, None) }
            <p class="headline result">
                { figure("orbit-count", count.orbits()) }
                { text(" orbits") }
            </p>
        </>
    })
}

/// The count as twice the bases with c > 0, which are matched or stay put.
pub fn fours(count: Count, radicand: &Radicand) -> Html {
    let staying = staying(radicand).len() as u64;
    let matched = count.orbits() / 2 - staying;
    let rest = match count.orbits() % 4 {
        0 => String::new(),
        rest => format!(" + {rest}"),
    };
    let orbits = grouped(count.orbits());
    let upper = grouped(matched + staying);
    let fours = grouped(count.orbits() / 4);
    html! {
        <>
            <div class="named-formula">
                { named(&format!("${}$", grouped(matched)), "matched two by two") }
                { headline("$+$") }
                { named(&format!("${}$", grouped(staying)), "staying put") }
                { headline("$=$") }
                { named(&format!("${upper}$"), "with $c > 0$") }
            </div>
            <p class="figures-of-n">
                { prose(format!("With the mirrors: $2 · {upper} = {orbits} = 4 · {fours}{rest}$")) }
            </p>
        </>
    }
}

fn headline(formula: &str) -> Html {
    html! { <p class="headline">{ prose(formula) }</p> }
}

fn named(formula: &str, name: &str) -> Html {
    html! {
        <div>
            { headline(formula) }
            <p class="part under-bracket">{ prose(name) }</p>
        </div>
    }
}
