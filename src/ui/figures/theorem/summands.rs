//! The summands of a written sum, with a plus between each two.

use yew::prelude::*;

use crate::orbits::last_term;
use crate::teaching::theorem::written_sum::{Summand, WrittenSum};
use crate::text::write::grouped;
use crate::ui::widgets::{symbols, text};
use crate::worker::queries::WorkedTerm;

/// The sum as far as the term that is `worked`, in up to `most` summands.
pub fn written_sum(n: u64, worked: &WorkedTerm, most: usize) -> WrittenSum {
    let total = worked.position.running_total;
    WrittenSum::new(&worked.latest, total, worked.term.i, last_term(n), most)
}

/// `current` is the term to be marked, if any is.
pub fn summands(sum: &WrittenSum, current: Option<u64>) -> Html {
    let known = sum.summands.iter().map(|&one| summand(one, current));
    let blank = |sign| html! { <span class="to-come">{ symbols(sign) }</span> };
    let parts = known.chain(sum.blanks().into_iter().map(blank));
    let with_plus = |(place, part): (usize, Html)| {
        html! {
            <>
                if place > 0 {
                    <span>{ symbols(" + ") }</span>
                }
                { part }
            </>
        }
    };
    parts.enumerate().map(with_plus).collect()
}

fn summand(summand: Summand, current: Option<u64>) -> Html {
    let class = classes!(
        "summand",
        summand.is_subtotal().then_some("subtotal"),
        (current == Some(summand.last)).then_some("this-term")
    );
    html! {
        <span {class}>
            // Keyed, so that each term's motion starts afresh.
            <span key={summand.last}>{ symbols(summand.written()) }</span>
            if summand.is_subtotal() {
                <small>{ text(format!("terms 1–{}", grouped(summand.last))) }</small>
            }
        </span>
    }
}
