//! The Paper view: `companion.md`, with its blanks filled in for the current n.

mod instances;
mod template;

use template::{Block, Line, fill, sections};
use yew::prelude::*;

use super::jobs::use_job;
use super::model::ModelProps;
use super::widgets::{display, job_notice, para, prose};
use crate::worker::queries::{FirstTerms, LargestEntries, PageOf};

const COMPANION: &str = include_str!("companion.md");
/// How much of a long instance is shown.
const TERMS_SHOWN: u64 = 10;
const Y_ORBITS_SHOWN: usize = 13;

#[component]
pub fn PaperView(ModelProps { model }: &ModelProps) -> Html {
    let n = model.listed_n();
    let page = use_job(n.map(|n| PageOf::first(n, Y_ORBITS_SHOWN)));
    let terms = use_job(n.map(|n| FirstTerms { n, most: TERMS_SHOWN }));
    let largest = use_job(n.map(|n| LargestEntries { n }));
    let known = instances::Known {
        address: model.address(),
        radicand: &model.radicand,
        count: model.count(),
        sum: model.sum.answer().copied(),
        y_orbits: page.answer().map(|page| &page.orbits[..]),
        terms: terms.answer().map(Vec::as_slice),
        largest: largest.answer().copied().flatten(),
    };
    let values = instances::values(&known);
    let section = |blocks: Vec<Block>| {
        let instance: Vec<Html> = blocks
            .iter()
            .filter(|block| block.is_instance)
            .filter_map(|block| fill(block.text, &values))
            .map(line)
            .collect();
        html! {
            <section>
                <div class="statement">
                    { for blocks.iter().filter(|block| !block.is_instance).filter_map(|block| fill(block.text, &values)).map(line) }
                </div>
                if !instance.is_empty() {
                    <div class="instance">
                        { para("caption", &format!("For $n = {}$", values["n"])) }
                        { for instance }
                    </div>
                }
            </section>
        }
    };
    html! {
        <article class="paper">
            { job_notice("Working the instances", &[page.status, terms.status, largest.status]) }
            { for sections(COMPANION).into_iter().map(section) }
        </article>
    }
}

fn line(text: String) -> Html {
    match Line::of(&text) {
        Line::Part(title) => html! { <h2>{ prose(title) }</h2> },
        Line::Heading(title) => html! { <h3>{ prose(title) }</h3> },
        Line::Formula(source) => html! { <p class="displayed">{ display(source) }</p> },
        Line::Link(label, href) => html! { <p><a href={href.to_owned()}>{ prose(label) }</a></p> },
        Line::Items(items) => {
            html! { <ul>{ for items.into_iter().map(|item| html! { <li>{ prose(item) }</li> }) }</ul> }
        }
        Line::Table(headings, rows) => {
            let row = |cells: Vec<&str>| {
                html! { <tr>{ for cells.into_iter().map(|cell| html! { <td>{ prose(cell) }</td> }) }</tr> }
            };
            html! {
                <table>
                    <thead>
                        <tr>{ for headings.into_iter().map(|cell| html! { <th>{ prose(cell) }</th> }) }</tr>
                    </thead>
                    <tbody>{ for rows.into_iter().map(row) }</tbody>
                </table>
            }
        }
        Line::Paragraph(text) => para("", text),
    }
}
