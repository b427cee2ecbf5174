//! The buttons that an answer is picked from.

use yew::prelude::*;

use crate::teaching::practice::{
    AnswerKind, Choice, ChoiceMark, Mark, Question, Record, StudentAction,
};
use crate::ui::widgets::*;

/// Once the tries are over the buttons stay where they are, and show which were right.
pub fn choices(question: &Question, record: &Record, on_action: &Callback<StudentAction>) -> Html {
    let kind = question.answer_kind();
    let takes_several = matches!(kind, AnswerKind::Several(_));
    let is_over = question.mark(&record.current) != Mark::Open;
    let marks = question.choice_marks(record);
    let action_for = if takes_several {
        StudentAction::Toggle
    } else {
        StudentAction::Pick
    };
    let item = |(index, choice): (usize, &Choice)| {
        let onclick = (!is_over).then(|| on_action.reform(move |_| action_for(index)));
        let is_picked = kind.includes(record.picked, index);
        choice_button(choice, is_picked, marks[index], onclick)
    };
    html! {
        <div
            class={classes!("row", "choices", takes_several.then_some("several"))}
            role="group"
            aria-label="Answers"
        >
            { for kind.choices().iter().enumerate().map(item) }
        </div>
    }
}

fn choice_button(
    choice: &Choice,

    is_picked: bool,
    mark: Option<ChoiceMark>,
    onclick: Option<Callback<MouseEvent>>,
) -> Html {
    let mark = mark.map(|mark| match mark {
        ChoiceMark::Right => "right",
        ChoiceMark::Missed => "missed",
        ChoiceMark::Wrong => "wrong",
        ChoiceMark::Discarded => "discarded",
    });
    html! {
        <button
            type="button"
            class={classes!("pick", mark)}
            data-testid="choice"
            data-value={choice.handle.clone()}
            aria-pressed={is_picked.to_string()}
            aria-disabled={onclick.is_none().then_some("true")}
            {onclick}
        >
            if choice.label.starts_with(char::is_alphabetic) {
                { text(&choice.label) }
            } else {
                { symbols(&choice.label) }
            }
            if mark == Some("missed") {
                <small>{ text(" missed") }</small>
            } else if let Some(mark) = mark {
                { unseen(&format!(", {mark}")) }
            }
        </button>
    }
}
