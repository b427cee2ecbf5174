//! The descent as a table, with the row that the walk has reached.

use yew::prelude::*;

use super::{Walk, landing_place};
use crate::orbits::trail::{Step, follow};
use crate::orbits::{Descent, Signature};
use crate::text::write::{self, formula, grouped};
use crate::ui::widgets::{math, para};

pub fn table(walk: &Walk) -> Html {
    // The rows already passed stay on show: the table starts where the last free move ended.
    let passed = walk.steps().iter().rev().take_while(|&&step| step == Step::Down).count();
    let top =
        follow(walk.path.start(), &walk.steps()[..walk.steps().len() - passed]).unwrap_or(walk.path).end();
    let descent = Descent::from(top);
    let row = |index: usize, step: Html, element: Signature| {
        html! {
            <tr aria-current={(index == passed).then_some("step")}>
                <td>{ step }</td>
                <td>{ write::signature(element) }</td>
                <td>{ grouped(element.norm()) }</td>
            </tr>
        }
    };
    let runs = descent
        .runs()
        .iter()
        .zip(1..)
        .map(|(run, index)| row(index, math(&formula::word(&run.matrix().word())), run.end()));
    html! {
        <>
            { para("note", "While $|a|$ is at least $|c|$ or $|b|$, a pair of moves lowers it by that much. A run of equal pairs is taken at once.") }
            <div class="scroller" tabindex="0" role="group" aria-label="The steps of the descent">
                <table>
                    <thead><tr><th>{ "Apply" }</th><th>{ "Signature" }</th><th>{ "Norm" }</th></tr></thead>
                    <tbody>{ row(0, html!("start"), top) }{ for runs }</tbody>
                </table>
            </div>
            <p>{ "It lands in " }{ landing_place(&walk.model, descent.path().end()) }{ "." }</p>
        </>
    }
}
