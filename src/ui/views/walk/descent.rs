//! The descent as a table, with the row that the walk has reached.

use yew::prelude::*;

use crate::orbits::Signature;
use crate::teaching::walking::way_down::WayDown;
use crate::text::formula;
use crate::text::write::{self, grouped};
use crate::ui::widgets::*;

const RULE: &str = "If $|a| ≥ |c|$, two moves take $|c|$ from $|a|$. The same goes for $b$. \
    **Descend** repeats those two for as long as they apply, which makes one row here. A last $x$ \
    may be needed, to give $a$ the sign of $c$.";

pub fn table(WayDown { descent, runs_made }: &WayDown) -> Html {
    let top = descent.path().start();
    let row = |index: usize, step: Html, element: Signature| {
        html! {
            <tr aria-current={(index == *runs_made).then_some("step")}>
                <td>{ step }</td>
                <td>{ symbols(write::signature(element)) }</td>
                <td>{ symbols(grouped(element.norm())) }</td>
            </tr>
        }
    };
    let runs = descent.runs().iter().zip(1..).map(|(run, index)| {
        row(
            index,
            prose(format!("${}$", formula::word(&run.matrix().word()))),
            run.end(),
        )
    });
    html! {
        <>
            { note(RULE) }
            <div class="scroller" tabindex="0" role="group" aria-label="The rows of the way down">
                <table>
                    <thead>
                        <tr>
                            <th>{ text("Apply") }</th>
                            <th>{ text("Signature") }</th>
                            <th>{ prose("Norm $|a|$") }</th>
                        </tr>
                    </thead>
                    <tbody>{ row(0, text("start"), top) }{ for runs }</tbody>
                </table>
            </div>
        </>
    }
}
