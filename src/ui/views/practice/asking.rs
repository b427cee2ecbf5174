//! The question on show: its task, its one Check, and then its verdict and working.

use yew::prelude::*;

use super::choices::choices;
use crate::orbits::Term;
use crate::orbits::limits::MAX_N;
use crate::teaching::practice::{AnswerKind, Exercise, Mark, Question, Record, StudentAction};
use crate::teaching::theorem::term::product_with_factors;
use crate::text::read::quantity::Quantity;
use crate::text::write::grouped;
use crate::ui::figures::theorem::term::{product_line, result};
use crate::ui::inputs::Inputs;
use crate::ui::platform::browser::matches_media;
use crate::ui::state::practice::Action;
use crate::ui::state::{self, Input};
use crate::ui::widgets::*;

const ANSWER: Quantity = Quantity {
    name: "an answer",
    least: 0,
    most: MAX_N,
};

/// A tap or a key that comes this soon after the main button changed its job is the second of two.
const SECOND_PRESS_MS: f64 = 400.0;
const TRIED_ALREADY: &str = "You have tried that answer already. You still have one try.";

pub struct Asking<'a> {
    pub exercise: &'a Exercise,
    pub question: &'a Question,
    pub record: &'a Record,
    pub number_input: &'a NodeRef,
    pub inputs: &'a Inputs,
    /// When the main button last changed between Check and Next.
    pub changed_at: f64,
    /// Sends an action after which the focus moves on.
    pub act: &'a Callback<state::Action>,
}

impl Asking<'_> {
    pub fn form(&self) -> Html {
        let Self {
            question, record, ..
        } = *self;
        let mark = question.mark(&record.current);
        let is_over = mark != Mark::Open;
        let give_up = button("Show the working", self.on(StudentAction::GiveUp));
        let zeros = self
            .exercise
            .zeros_after(record.question())
            .filter(|_| is_over);
        let skip = |skipped| button("Skip any zero terms that follow", self.skip(skipped));
        html! {
            <div class="asking">
                // The key gives each question a new title element, which is read when it takes the
                // focus.
                <div class="row">
                    <h2
                        key={record.question()}
                        tabindex="-1"
                        data-focus={record.current.is_empty().then_some("")}
                    >
                        { prose(question.title()) }
                    </h2>
                    { give_up.class("inline").enabled(!is_over) }
                </div>
                if let Some(solved) = question.solved_term() {
                    { product_line(product_with_factors(record.n, solved.term, &solved.factors)) }
                }
                <p
                    class="task"
                >
                    { prose(question.task()) }
                </p>
                if let Some(reminder) = question.reminder() {
                    { note(reminder) }
                }
                <div>
                    { self.answer_controls(is_over) }
                </div>
                <div>{ self.inputs.notice_sending_to(Input::Guess, self.act) }</div>
                { self.feedback(mark) }
                if let Some(skipped) = zeros {
                    <p class="skip">{ skip(skipped).class("inline") }</p>
                }
                if is_over {
                    { self.working() }
                }
            </div>
        }
    }

    fn on_action(&self) -> Callback<StudentAction> {
        let index = self.record.question();
        self.act
            .reform(move |action| Action::Take(index, action).into())
    }

    fn on<Event: 'static>(&self, action: StudentAction) -> Callback<Event> {
        self.on_action().reform(move |_| action)
    }

    /// Goes on to the next question, or past so many.
    fn skip<Event: 'static>(&self, skipped: usize) -> Callback<Event> {
        self.on(StudentAction::GoOn { skipped })
    }

    fn is_last(&self) -> bool {
        self.record.question() + 1 == self.exercise.questions.len()
    }

    fn go_on(&self) -> Callback<()> {
        if self.is_last() {
            self.on(StudentAction::Finish)
        } else {
            self.skip(0)
        }
    }

    /// An answer that is missing, cannot be read or was tried already costs no try.
    fn check(&self) -> Callback<()> {
        let refuse = self.inputs.dispatch.refusing(Input::Guess);
        let answer = self.record.current.clone();
        match self.question.answer_kind() {
            AnswerKind::One(_) if self.record.picked == 0 => {
                refuse.reform(|()| "Pick an answer first.".to_owned())
            }
            AnswerKind::One(_) | AnswerKind::Several(_) if answer.has_tried(self.record.picked) => {
                refuse.reform(|()| TRIED_ALREADY.to_owned())
            }
            AnswerKind::One(_) | AnswerKind::Several(_) => self.on(StudentAction::CheckPicked),
            AnswerKind::Number(_) => {
                let input = self.number_input.clone();
                let on_action = self.on_action();
                Callback::from(move |()| match ANSWER.read(&take_typed(&input)) {
                    Ok(number) if answer.has_tried(number) => refuse.emit(TRIED_ALREADY.to_owned()),
                    Ok(number) => on_action.emit(StudentAction::CheckNumber(number)),
                    Err(refusal) => refuse.emit(refusal.message),
                })
            }
        }
    }

    fn answer_controls(&self, is_over: bool) -> Html {
        let index = self.record.question();
        let latest = self.record.current.tries.last().map(|&last| grouped(last));
        match self.question.answer_kind() {
            AnswerKind::Number(label) if is_over => html! {
                if let Some(number) = latest {
                    { para(format!("{label}: `{number}`")) }
                }
            },
            AnswerKind::Number(label) => html! {
                <TextBox
                    {label}
                    value={latest.unwrap_or_default()}
                    key={format!("{} {index}", self.record.n)}
                    revision=0
                    refusal={self.inputs.refusal(Input::Guess)}
                    on_enter={self.check()}
                    input={self.number_input}
                    width=4
                />
            },
            AnswerKind::One(_) | AnswerKind::Several(_) => {
                let dispatch = &self.inputs.dispatch;
                let on_pick = dispatch.with(move |action| Action::Take(index, action));
                choices(self.question, self.record, &on_pick)
            }
        }
    }

    /// One button checks and then goes on. It stands alone in its bar, so a second tap hits nothing
    /// else.
    pub fn main_button(&self) -> Html {
        let is_over = self.question.mark(&self.record.current) != Mark::Open;
        let (label, test_id) = match is_over {
            false => ("Check", "check"),
            true if self.is_last() => ("Finish", "next-term"),
            true => ("Next question", "next-term"),
        };
        let submit = if is_over { self.go_on() } else { self.check() };
        let changed_at = self.changed_at;
        let on_press = submit.filter_reform(move |click: MouseEvent| {
            let is_by_key = click.detail() == 0;
            let is_hasty = js_sys::Date::now() - changed_at < SECOND_PRESS_MS;
            // A mouse counts its clicks, but a touch screen may report each as the first.
            let may_be_second = if is_by_key {
                is_over
            } else {
                matches_media("(pointer: coarse)")
            };
            let is_second = click.detail() > 1 || may_be_second && is_hasty;
            (!is_second).then_some(())
        });
        html! {
            <div class="buttons" onkeydown={ignore_held_key}>
                // A press that began on another n's question must not check this one.
                <button
                    key={self.record.n}
                    type="button"
                    class="primary"
                    data-testid={test_id}
                    data-focus={is_over.then_some("")}
                    onclick={move |event| _ = on_press.emit(event)}
                >
                    { text(label) }
                </button>
            </div>
        }
    }

    fn feedback(&self, mark: Mark) -> Html {
        let answer = &self.record.current;
        let verdict = self.question.verdict(answer);
        let state = if mark.is_right() {
            Some("right")
        } else {
            (!answer.is_empty() && !answer.has_given_up).then_some("wrong")
        };
        html! { <p class={classes!("feedback", state)}>{ verdict.map(prose) }</p> }
    }

    fn working(&self) -> Html {
        match self.question.solved_term() {
            Some(solved) => self.term_working(solved.term),
            None => self.question.working().into_iter().map(para).collect(),
        }
    }

    fn term_working(&self, term: Term) -> Html {
        html! {
            <>
                { result(self.record.n, term) }
                if let Some(total) = self.exercise.running_total(self.record, term.i) {
                    <p>{ text("Found so far: ") }{ figure("running-total", total) }</p>
                }
            </>
        }
    }
}

/// A held key would check an answer, and then leave its verdict unread.
fn ignore_held_key(event: KeyboardEvent) {
    if event.repeat() && event.key() == "Enter" {
        event.prevent_default();
    }
}
