//! One page for a student to fill in.

use yew::prelude::*;

use super::pieces::{EM, WIDTH, answer_boxes, heading, table_row, term_table};
use crate::geometry::graphs::triangles::blank_triangles;
use crate::orbits::SolvedTerm;
use crate::teaching::Secrecy;
use crate::teaching::worksheet::{
    MARKS, Part, Sheet, TERM_HEADINGS, TriangleSpace, counting_parts, introduction, walk_part,
};
use crate::text::write::grouped;
use crate::ui::figures::drawing::diagram::diagram;
use crate::ui::widgets::*;

/// `number` is its place in a set.
pub fn sheet(sheet: &Sheet, number: Option<usize>, secrecy: Secrecy) -> Html {
    let n = sheet.solution.count.n();
    let [signatures, triangles, pairs, orbits] = counting_parts(sheet.solution, secrecy);
    let prefix = number.map_or(String::new(), |number| format!("Sheet {number}: "));
    let rows = sheet.solution.terms.iter().map(blank_row).collect();
    let space = TriangleSpace::for_n(n);
    let blanks = blank_triangles(space.triangles, space.digits, WIDTH, EM);
    html! {
        <section class="blank-sheet">
            <div class="titled">
                <h1>{ prose(format!("{prefix}The orbits for $n = {}$", grouped(n))) }</h1>
                <p class="name">{ text("Name:") }</p>
                <p class="total">{ text(format!("/ {}", MARKS.iter().sum::<u64>())) }</p>
            </div>
            { para(introduction(n)) }
            { task(&signatures) }
            { term_table(rows) }
            { task(&triangles) }
            { diagram(&blanks, "Blank triangles") }
            <div class="to-fill">{ task(&pairs) }</div>
            { task(&orbits) }
            <div class="to-fill walk-part">{ task(&walk_part(sheet.start)) }</div>
        </section>
    }
}

fn task(part: &Part) -> Html {
    html! {
        <div class="part">
            <div class="task">{ heading(part) }{ para(&part.task) }</div>
            { answer_boxes(part, false) }
        </div>
    }
}

fn blank_row(solved: &SolvedTerm) -> Html {
    let mut cells = TERM_HEADINGS.map(|_| String::new());
    cells[0] = grouped(solved.term.i);
    table_row(&cells)
}
