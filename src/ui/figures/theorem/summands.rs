//! The summands of a written sum, with a plus between each two.

use yew::prelude::*;

use crate::orbits::last_term;
use crate::teaching::theorem::runs::Run;
use crate::teaching::theorem::written_sum::{BOX, Kept, Progress, WrittenSum, label, written};
use crate::ui::widgets::symbols;
use crate::worker::queries::WorkedTerm;

/// How far the current term has got.
#[derive(Clone, Copy, PartialEq)]
pub enum Stage {
    Asked,
    Answered,
    /// It was the last, and the sum is over.
    Finished,
}

/// The sum as far as the term that is `worked`, which is left out while it is only asked.
pub fn progress(n: u64, worked: &WorkedTerm, stage: Stage) -> Progress<'_> {
    let term = worked.term;
    let answered = Progress {
        i: term.i,
        total: worked.position.running_total,
        terms_to_come: last_term(n) - term.i,
        nonzero: &worked.latest,
        kept: Kept::Latest,
    };
    match stage {
        Stage::Asked => Progress {
            i: term.i - 1,
            total: answered.total - term.value(),
            nonzero: &worked.latest[..worked.latest.partition_point(|&(i, _)| i < term.i)],
            ..answered
        },
        Stage::Answered => answered,
        Stage::Finished => Progress {
            nonzero: &worked.earliest,
            kept: Kept::Earliest,
            ..answered
        },
    }
}

/// The term `i` is marked until the sum is finished.
pub fn summands(sum: &WrittenSum, i: u64, stage: Stage) -> Html {
    let is_current = |summand: Run| stage == Stage::Answered && summand.last == i;
    let known = sum
        .summands
        .iter()
        .map(|&one| summand(one, is_current(one)));
    let asked = (stage == Stage::Asked).then(|| cell(i, "?".to_owned(), true, None));
    let blank = |&sign: &&str| {
        let class = classes!("to-come", (sign == BOX).then_some("empty-box"));
        html! { <span {class}>{ symbols(sign) }</span> }
    };
    let parts = known.chain(asked).chain(sum.blanks.iter().map(blank));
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

fn summand(run: Run, is_current: bool) -> Html {
    cell(run.last, written(run), is_current, label(run))
}

/// The styles draw the `label`, so that it is no part of a copied sum.
pub fn cell(i: u64, value: String, is_current: bool, label: Option<String>) -> Html {
    html! {
        <span class={classes!("summand", is_current.then_some("this-term"))} data-label={label}>
            // The key restarts the animation for each term.
            <span key={i}>{ symbols(value) }</span>
        </span>
    }
}
