//! What follows the last term: from the sum to the number of orbits.

use yew::prelude::*;

use crate::orbits::Count;
use crate::teaching::theorem::ending::{Line, lines};
use crate::text::write::grouped;
use crate::ui::widgets::{prose, symbols};

pub fn heading(total: u64) -> Html {
    html! { <h2>{ prose(format!("The [sum](sum) is `{}`.", grouped(total))) }</h2> }
}

/// `has_terms` is false for n = 1, which is at no ending since it has nothing to step through.
pub fn steps(count: Count, has_terms: bool) -> Html {
    html! {
        <ol
            class="ending"
            data-testid={has_terms.then_some("ending")}
            data-value={count.orbits().to_string()}
        >
            { for lines(count).map(step) }
        </ol>
    }
}

fn step(line: Line) -> Html {
    html! {
        <li>
            <span class="step" dir="ltr">
                { symbols(format!("{} = ", line.working)) }
                <strong>{ symbols(grouped(line.result)) }</strong>
            </span>
            <span>{ prose(format!(" {}", line.what)) }</span>
        </li>
    }
}
