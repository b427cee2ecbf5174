//! The sheet that finished work is handed in as, by print or by link.

use yew::prelude::*;

use crate::teaching::practice::{Answer, Exercise, Mark, Question, Record};
use crate::text::write::grouped;
use crate::ui::platform::browser::{print, url_of};
use crate::ui::state::{Dispatch, Input};
use crate::ui::widgets::*;

pub fn sheet(exercise: &Exercise, record: &Record, href: &str, dispatch: &Dispatch) -> Html {
    let on_refused = dispatch.refusing(Input::Address);
    let headings = ["Question", "Answer given", "Mark"];
    html! {
        <>
            <div class="titled">
                <h2 tabindex="-1" data-focus="">
                    { prose(format!("Finished: practice for $n = {}$", grouped(record.n))) }
                </h2>
                <p class="name">{ text("Name:") }</p>
            </div>
            { para(exercise.score(record)) }
            <div class="row">
                if let Some(contents) = url_of(href) {
                    <CopyButton label="Copy the link to hand in" {contents} {on_refused} />
                } else {
                    { save_copy_button("Save a copy to hand in", href, on_refused) }
                }
                { button("Print this sheet", Callback::from(|_| print())) }
            </div>
            <table>
                <thead>
                    <tr>{ for headings.map(|heading| html! { <th>{ text(heading) }</th> }) }</tr>
                </thead>
                <tbody>{ for exercise.answered(record).into_iter().map(row) }</tbody>
            </table>
        </>
    }
}

fn row((question, answer): (&Question, &Answer)) -> Html {
    let kind = question.answer_kind();
    let right = question.answer();
    let mark = question.mark(answer);
    let (state, words) = match mark {
        Mark::Right => (Some("right"), "Right"),
        Mark::RightAtSecondTry => (Some("right"), "Second try"),
        Mark::Wrong => (Some("wrong"), "Wrong"),
        Mark::Shown => (Some("wrong"), "Answer shown"),
        Mark::Open => (None, "Skipped"),
    };
    let one_try = |&value: &u64| {
        let written = symbols(kind.written(value));
        html! {
            <p>
                if value == right {
                    { written }
                } else {
                    <s>{ unseen("wrong: ") }{ written }</s>
                }
            </p>
        }
    };
    html! {
        <tr>
            <td>{ prose(question.summary()) }</td>
            <td>
                { for question.counted_tries(answer).iter().map(one_try) }
                if matches!(mark, Mark::Wrong | Mark::Shown) {
                    { note(format!("the answer: `{}`", kind.written(right))) }
                }
            </td>
            <td>
                <span class={classes!("mark", state)}>{ text(words) }</span>
            </td>
        </tr>
    }
}
