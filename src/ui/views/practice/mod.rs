//! Practice: a student works a whole n, and sees only what they have found.

mod announcement;
mod asking;
mod choices;
mod focus;
mod found;
mod hand_in;

use announcement::announcement;
use asking::Asking;
use focus::{focus_first_tab, use_guided_focus};
use yew::prelude::*;

use crate::orbits::ListedN;
use crate::teaching::practice::{Exercise, Mark, Record, terms_asked};

use crate::ui::inputs::Inputs;
use crate::ui::platform::jobs::use_job;
use crate::ui::state::{Action, count, practice};
use crate::ui::widgets::*;
use crate::worker::queries::SolutionsOf;

#[derive(PartialEq, Properties)]
pub struct PracticeProps {
    pub n: ListedN,
    pub record: Record,
    /// Whether the tab keeps other work on this n.
    pub has_earlier: bool,
    /// The fragment of what is on screen.
    pub href: String,
    pub inputs: Inputs,
}

#[component]
pub fn PracticeView(props: &PracticeProps) -> Html {
    let PracticeProps { record, inputs, .. } = props;
    let solutions = use_job(Some(SolutionsOf {
        n: props.n,
        first_term: record.first_term,
        most_terms: terms_asked(record.n),
        others: 0,
    }));
    let root = use_node_ref();
    let number_input = use_node_ref();
    let act = use_guided_focus(&root, record, &inputs.dispatch);

    let exercise = solutions.current().map(|all| Exercise::new(&all[0]));

    let question = exercise
        .as_ref()
        .and_then(|exercise| exercise.questions.get(record.question()));
    let is_open = question.map(|question| question.mark(&record.current) == Mark::Open);
    let changed_at = use_time_of_change(is_open);
    let panels = match &exercise {
        // Keyed, or Yew would reuse it as the second panel, which would then seem to jump.
        None => html! {
            <section class="question-side" key="waiting">
                { job_notice("Setting the questions", &[solutions.status]) }
            </section>
        },
        Some(exercise) => match exercise.questions.get(record.question()) {
            Some(question) if !record.is_finished => {
                let asking = Asking {
                    exercise,
                    question,
                    record,
                    number_input: &number_input,
                    inputs,
                    changed_at,
                    act: &act,
                };
                html! {
                    <>
                        <section class="question-side">
                            { progress(exercise, record) }
                            { asking.form() }
                        </section>
                        { found::panel(record.n, exercise.found(record)) }
                        { asking.main_button() }
                    </>
                }
            }
            _ => html! {
                <section class="hand-in">
                    { progress(exercise, record) }
                    { hand_in::sheet(exercise, record, &props.href, &inputs.dispatch) }
                </section>
            },
        },
    };
    html! {
        <>
            { ways_out(props, &act) }
            <div class="card halves practice" ref={root}>
                { panels }
                { spoken(exercise.map(|exercise| announcement(&exercise, record))) }
            </div>
        </>
    }
}

/// When `value` last changed from one known value to another.
#[hook]
fn use_time_of_change(value: Option<bool>) -> f64 {
    let latest = use_mut_ref(|| (value, f64::NEG_INFINITY));
    let mut latest = latest.borrow_mut();
    if latest.0.zip(value).is_some_and(|(old, new)| old != new) {
        latest.1 = js_sys::Date::now();
    }
    latest.0 = value;
    latest.1
}

fn progress(exercise: &Exercise, record: &Record) -> Html {
    let done = exercise.done(record).len();
    let total = exercise.questions.len();
    html! {
        <p class="row answered">
            <progress aria-hidden="true" max={total.to_string()} value={done.to_string()} />
            <span>
                { figure("progress", done as u64) }
                { text(format!(" of {total} questions answered")) }
            </span>
        </p>
    }
}

fn ways_out(props: &PracticeProps, act: &Callback<Action>) -> Html {
    let bring_back = act.reform(|_| practice::Action::BringBack.into());
    let start_again = act.reform(|_| practice::Action::StartAgain.into());
    let stop = props.inputs.dispatch.with(|_| {
        focus_first_tab();
        count::Action::SetPractice(false)
    });
    html! {
        <p class="row leave">
            { button("Stop practising", stop).class("inline") }
            { button("Start again", start_again).class("inline").enabled(props.record.has_begun()) }
            if props.has_earlier {
                { button("Bring back earlier answers", bring_back).class("inline") }
            }
        </p>
    }
}
