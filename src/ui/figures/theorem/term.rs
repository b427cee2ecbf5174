//! One term of Theorem 2, line by line.

use yew::prelude::*;

use crate::orbits::Term;
use crate::teaching::theorem::term::{about_divisors, working};
use crate::ui::widgets::{note, prose};

/// What b × c must be. `equation` is prose.
pub fn product_line(equation: String) -> Html {
    html! { <p class="product">{ prose(equation) }</p> }
}

/// The term's value from its divisors, and under that what was counted.
pub fn result(n: u64, term: Term) -> Html {
    html! {
        <div class="counting">
            <p class="term" data-testid="term" data-value={handle_value(term)}>
                { prose(working(n, term)) }
            </p>
            { note(about_divisors(n, term)) }
        </div>
    }
}

/// The `data-value` of the `term` handle.
fn handle_value(term: Term) -> String {
    format!("{},{},{},{}", term.i, term.d, term.d_up_to_i, term.value())
}
