//! The top of the page: the name, the choice of n, the views, and one menu for the rest.

use yew::prelude::*;

use crate::orbits::limits::MAX_LAYERED_N;
use crate::text::read::read_large_n;
use crate::text::write::grouped;
use crate::ui::inputs::Inputs;
use crate::ui::state::{Action, Input, Links, Problem, Subject, View, lesson};
use crate::ui::widgets::*;

/// The field of n has room for an n this much larger, so that + stays in place while it is used.
const STEPS_AHEAD: u128 = 1000;

pub struct HeaderProps {
    pub subject: Subject,
    pub view: View,
    pub is_in_practice: bool,
    /// Where the lesson goes on.
    pub bookmark: lesson::Place,
    pub links: Links,
    pub inputs: Inputs,
    /// The menu for the rest.
    pub more: Html,
}

pub fn header(props: &HeaderProps) -> Html {
    let HeaderProps { links, inputs, .. } = props;
    let tab = |view: View| {
        let is_current = view == props.view && !props.is_in_practice;
        html! {
            <a href={links.to_tab(view)} aria-current={is_current.then_some("page")}>
                { text(view.label()) }
            </a>
        }
    };
    html! {
        <header>
            <h1>{ text("Modular Orbits") }</h1>
            <NChooser n={props.subject.n()} inputs={inputs.clone()} />
            <nav class="tabs" aria-label="Views">{ for View::tabs().map(tab) }</nav>
            <a class="button" href={links.to_lesson(props.bookmark)}>{ text("Lesson") }</a>
            <a
                class="button"
                href={links.to_practice()}
                aria-current={props.is_in_practice.then_some("page")}
            >
                { text("Practice") }
            </a>
            { props.more.clone() }
            { inputs.notice(Input::N) }
            { inputs.notice(Input::Address) }
        </header>
    }
}

#[derive(PartialEq, Properties)]
struct NChooserProps {
    n: u128,
    inputs: Inputs,
}

#[component]
fn NChooser(&NChooserProps { n, ref inputs }: &NChooserProps) -> Html {
    let sized_for = use_mut_ref(|| n);
    if sized_for.borrow().abs_diff(n) > STEPS_AHEAD {
        sized_for.replace(n);
    }
    let width = grouped((*sized_for.borrow() + STEPS_AHEAD) as i128)
        .chars()
        .count();
    let binding = inputs.bind(Input::N, |typed| {
        read_large_n(typed)
            .map(Action::SetN)
            .map_err(Problem::about_n)
    });
    let step = |sign, name, by| button(sign, inputs.dispatch.on(Action::StepN(by))).named(name);
    html! {
        <div class="n-chooser">
            { step("−", "Take 1 from n", -1).test_id("n-less").enabled(n > 1) }
            <Field label="$n =$" value={grouped(n as i128)} {width} test_id="n-input" {binding} />
            { step("+", "Add 1 to n", 1).test_id("n-more").enabled(n < MAX_LAYERED_N) }
        </div>
    }
}
