//! What Count prints: a blank worksheet, its key, or a set of sheets with one key.
//!
//! It is kept ready, as the browser's own Print cannot wait for a worker.

mod blank;
mod key;
mod pieces;

use std::rc::Rc;

use yew::prelude::*;

use crate::orbits::{ListedN, Solution};
use crate::teaching::Audience;
use crate::teaching::worksheet::{MOST_TERMS, N_IN_A_SET, sheets};
use crate::ui::platform::browser::print;
use crate::ui::platform::delay::use_deferred;
use crate::ui::platform::jobs::use_job;
use crate::ui::state::Dispatch;
use crate::ui::state::printing::{Action, Printout};
use crate::ui::widgets::*;
use crate::worker::queries::SolutionsOf;

/// The sheet for a larger n waits a little, so as not to delay what is on screen.
const LARGEST_PROMPT_N: u64 = 163;
const DELAY_MS: u32 = 300;

#[derive(PartialEq, Properties)]
pub struct WorksheetProps {
    pub n: ListedN,
    pub printout: Printout,
    pub audience: Audience,
    /// Whether to open the browser's dialog as soon as the sheets are ready.
    pub is_waiting: bool,
    pub dispatch: Dispatch,
}

#[component]
pub fn Worksheet(props: &WorksheetProps) -> Html {
    let is_prompt = props.n.get() <= LARGEST_PROMPT_N;
    let delay_ms = if is_prompt { 0 } else { DELAY_MS };
    let n = use_deferred(Some(props.n), delay_ms);
    let is_set = matches!(props.printout, Printout::Set(_));
    let solutions = use_job(n.map(|n| SolutionsOf {
        n,
        first_term: 1,
        most_terms: MOST_TERMS,
        others: if is_set { N_IN_A_SET - 1 } else { 0 },
    }));

    let dispatch = props.dispatch.clone();
    let is_due = props.is_waiting && solutions.current().is_some();
    use_effect_with(is_due, move |&is_due| {
        if is_due {
            dispatch.send(Action::DialogOpened);
            print();
        }
    });

    let contents = use_memo(
        (solutions, props.printout, props.audience),
        |(solutions, printout, audience)| match solutions.current() {
            Some(solutions) => contents(solutions, *printout, *audience),
            None => para("The sheet is not ready yet. Print again in a moment."),
        },
    );
    html! { <article class="handout">{ Rc::unwrap_or_clone(contents) }</article> }
}

fn contents(solutions: &[Solution], printout: Printout, audience: Audience) -> Html {
    match printout {
        Printout::Blank => blank::sheet(&sheets(solutions, 1)[0], None, audience),
        Printout::Key => key::key(solutions, &sheets(solutions, 1)),
        Printout::Set(how_many) => {
            let sheets = sheets(solutions, how_many as usize);
            let numbered = |(sheet, number)| blank::sheet(sheet, Some(number), audience);
            html! {
                <>{ for sheets.iter().zip(1..).map(numbered) }{ key::key(solutions, &sheets) }</>
            }
        }
    }
}
