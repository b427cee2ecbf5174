//! What is printed in place of the screen on request: worksheets, their key, or both.

mod blank;
mod key;
mod pieces;

use std::rc::Rc;

use yew::prelude::*;

use crate::orbits::{ListedN, Solution};
use crate::teaching::Secrecy;
use crate::teaching::worksheet::{MOST_TERMS, N_IN_A_SET, sheets};
use crate::text::write::counted;
use crate::ui::platform::browser::print;
use crate::ui::platform::drawing::draw_now;
use crate::ui::platform::jobs::use_job;
use crate::ui::platform::printing::use_printing;
use crate::ui::state::Dispatch;
use crate::ui::state::printing::{Action, Printout};
use crate::ui::widgets::*;
use crate::worker::queries::SolutionsOf;

#[derive(PartialEq, Properties)]
pub struct WorksheetProps {
    pub n: ListedN,
    pub printout: Printout,
    pub secrecy: Secrecy,
    /// Whether to open the browser's dialog as soon as the sheets are ready.
    pub is_waiting: bool,
    pub dispatch: Dispatch,
}

#[component]
pub fn Worksheet(props: &WorksheetProps) -> Html {
    let solutions = use_job(Some(SolutionsOf {
        n: props.n,
        first_term: 1,
        most_terms: MOST_TERMS,
        others: props.printout.set.map_or(0, |_| N_IN_A_SET - 1),
    }));
    let dispatch = props.dispatch.clone();
    let is_due = props.is_waiting && solutions.current().is_some();
    use_effect_with(is_due, move |&is_due| {
        if is_due {
            dispatch.send(Action::DialogOpened);
            print();
        }
    });
    let dispatch = props.dispatch.clone();
    use_printing(Callback::from(move |is_printing| {
        dispatch.send(Action::SetPrinting(is_printing));
        draw_now();
    }));
    let contents = use_memo(
        (solutions, props.printout, props.secrecy),
        |(solutions, printout, secrecy)| match solutions.current() {
            Some(solutions) => contents(solutions, *printout, *secrecy),
            None => para("The sheet is not ready yet. Print again in a moment."),
        },
    );
    html! { <article class="handout">{ Rc::unwrap_or_clone(contents) }</article> }
}

fn contents(solutions: &[Solution], printout: Printout, secrecy: Secrecy) -> Html {
    let sheets = sheets(solutions, printout.set.unwrap_or(1) as usize);
    let numbered = |(sheet, number)| blank::sheet(sheet, printout.set.and(Some(number)), secrecy);
    html! {
        <>
            if printout.has_sheets {
                { for sheets.iter().zip(1..).map(numbered) }
            }
            if printout.has_key {
                { key::key(solutions, &sheets, printout.set.is_some()) }
            }
        </>
    }
}

/// Says that the address is that of a set of `size` worksheets, which the browser would print.
pub fn set_notice(size: u64, secrecy: Secrecy, dispatch: &Dispatch) -> Html {
    let offer = |label: &str, action| (label.to_owned(), dispatch.on(action));
    let key = secrecy.allowed(offer(
        "Print the set’s key",
        Action::Print(Printout::key(Some(size))),
    ));
    let with_key = key.as_ref().map_or("", |_| ", and their key");
    let message = format!("This link prints {}{with_key}.", counted(size, "worksheet"));
    let sheets = offer("Print the set", Action::Print(Printout::sheets(Some(size))));
    let offers = [Some(sheets), key, Some(offer("Close", Action::CloseSet))];
    remark_notice(&message, offers.into_iter().flatten().collect())
}
