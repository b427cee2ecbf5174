//! The key to one sheet, or to all the sheets of a set.

use yew::prelude::*;

use super::pieces::{EM, WIDTH, answer_boxes, heading, table, table_row, term_table};
use crate::geometry::drawing::diagram::Ink;
use crate::geometry::graphs::triangles::triangles;
use crate::orbits::{Solution, YOrbit};
use crate::teaching::Secrecy;
use crate::teaching::walking::walks::{written_base, written_way};
use crate::teaching::worksheet::{
    KEY_NOTE, N_IN_A_SET, Part, Sheet, asked_triangles, counting_parts, listed_pairs,
    remark_on_count, remark_on_terms, remark_on_triangles, term_cells, walk_part,
};
use crate::text::write::grouped;
use crate::ui::figures::drawing::diagram::diagram;
use crate::ui::figures::orbit::chip::badge;
use crate::ui::widgets::*;

pub fn key(solutions: &[Solution], sheets: &[Sheet], is_set: bool) -> Html {
    let n = solutions[0].count.n();
    let address = if is_set {
        format!("#n={n}&sheets={}", sheets.len())
    } else {
        format!("#n={n}")
    };
    let used = solutions.iter().take(sheets.len()).enumerate();
    let block = |(place, solution)| {
        let title = is_set.then(|| block_title(solution, place, sheets.len()));
        counting(solution, title)
    };
    html! {
        <section class={classes!("answer-key", is_set.then_some("for-set"))}>
            <div class="titled">
                <h1>{ prose(format!("Answer key for $n = {}$", grouped(n))) }</h1>
                <p>{ symbols(address) }</p>
            </div>
            { para(KEY_NOTE) }
            <div class="blocks">{ for used.map(block) }</div>
            { walks(sheets) }
        </section>
    }
}

/// Names the n at `place` in a set, and the sheets that have it.
fn block_title(solution: &Solution, place: usize, sheets: usize) -> String {
    let numbers = (place + 1..=sheets).step_by(N_IN_A_SET);
    let numbers: Vec<String> = numbers.map(|number| number.to_string()).collect();
    let noun = if numbers.len() == 1 {
        "sheet"
    } else {
        "sheets"
    };
    let n = grouped(solution.count.n());
    format!("**$n = {n}$**, on {noun} {}", numbers.join(", "))
}

/// Parts 1 to 4. With a title it is one of several, and has no space for a diagram.
fn counting(solution: &Solution, title: Option<String>) -> Html {
    let n = solution.count.n();
    let [signatures, triangles, pairs, orbits] = counting_parts(solution, Secrecy::Nothing);
    let terms = solution.terms.iter();
    let rows = terms.map(|solved| table_row(&term_cells(n, solved)));
    let asked = asked_triangles(solution);
    let is_drawn = title.is_none() && solution.is_whole() && !asked.is_empty();
    html! {
        <div>
            if let Some(title) = title {
                <p class="block-title">{ prose(title) }</p>
            }
            <div
                class="answered"
            >
                { answers(&signatures) }
                { term_table(rows.collect()) }
                { remark_on_terms(solution).map(para) }
            </div>
            <div class="answered">
                { answers(&triangles) }
                if is_drawn {
                    { drawn(&asked) }
                } else {
                    { for asked.iter().enumerate().map(listed) }
                }
                { remark_on_triangles(solution.count, asked.len()).map(para) }
            </div>
            <div class="answered">{ answers(&pairs) }{ para(listed_pairs(n)) }</div>
            <div class="answered">
                { answers(&orbits) }
                { para(remark_on_count(solution.count)) }
            </div>
        </div>
    }
}

fn answers(part: &Part) -> Html {
    html! { <div class="part">{ heading(part) }{ answer_boxes(part, true) }</div> }
}

fn drawn(asked: &[YOrbit]) -> Html {
    let inked: Vec<_> = asked.iter().map(|&orbit| (orbit, Ink::Text)).collect();
    diagram(&triangles(&inked, WIDTH, EM), "The y-orbits")
}

fn listed((index, orbit): (usize, &YOrbit)) -> Html {
    let corners = written_base(&orbit.members());
    html! { <p class="listed-triangle in-text">{ badge(index) }{ symbols(corners) }</p> }
}

fn walks(sheets: &[Sheet]) -> Html {
    let row = |(sheet, number): (&Sheet, u64)| {
        let (_, base) = &walk_part(sheet.start).boxes[0];
        table_row(&[
            grouped(number),
            grouped(sheet.solution.count.n()),
            written_way(sheet.start, usize::MAX),
            format!("`{base}`"),
        ])
    };
    let rows = sheets.iter().zip(1..).map(row).collect();
    html! {
        <div class="answered">
            <div class="part">{ heading(&walk_part(sheets[0].start)) }</div>
            { table("walk-table", &["sheet", "$n$", "walk", "base"], rows) }
        </div>
    }
}
