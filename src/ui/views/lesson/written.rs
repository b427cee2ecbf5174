//! What the script itself writes on a slide.

use yew::prelude::*;

use crate::teaching::prose::markdown::{Block, BlockContent};
use crate::ui::widgets::*;

pub fn words(blocks: &[Block]) -> Html {
    let paragraph = |block: &Block| match &block.content {
        BlockContent::Paragraph(words) if block.is_quoted => Some(note(words)),
        BlockContent::Paragraph(words) => Some(para(words)),
        _ => None,
    };
    blocks.iter().filter_map(paragraph).collect()
}

pub fn formulas_and_tables(blocks: &[Block]) -> Html {
    let part = |block: &Block| match &block.content {
        BlockContent::Formula(formula) => {
            Some(html! { <p class="large-formula">{ prose(formula) }</p> })
        }
        BlockContent::Table(rows) => table(rows),
        _ => None,
    };
    blocks.iter().filter_map(part).collect()
}

fn table(rows: &[Vec<String>]) -> Option<Html> {
    let (headings, body) = rows.split_first()?;
    let heading = |words: &String| html! { <th scope="col">{ prose(words) }</th> };
    let cell = |words: &String| html! { <td>{ prose(words) }</td> };
    let row = |cells: &Vec<String>| html! { <tr>{ for cells.iter().map(cell) }</tr> };
    Some(html! {
        <table class="large-table">
            <thead>
                <tr>{ for headings.iter().map(heading) }</tr>
            </thead>
            <tbody>{ for body.iter().map(row) }</tbody>
        </table>
    })
}
