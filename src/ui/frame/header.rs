//! The top of the page: the name, the choice of n, the views, and one menu for the rest.

use yew::prelude::*;

use crate::orbits::limits::MAX_LAYERED_N;
use crate::teaching::lesson::Chapter;
use crate::text::read::read_large_n;
use crate::text::write::grouped;
use crate::ui::inputs::Inputs;
use crate::ui::state::{Action, Input, Links, Problem, Subject, View};
use crate::ui::widgets::*;

/// The field of n has space for so many characters, and grows for a longer n.
const FIELD_WIDTH: usize = 4;

pub struct HeaderProps {
    pub subject: Subject,
    pub view: View,
    pub is_in_practice: bool,
    pub links: Links,
    pub inputs: Inputs,
    /// The menu for the rest.
    pub more: Html,
}

pub fn header(props: &HeaderProps) -> Html {
    let HeaderProps { links, inputs, .. } = props;
    let binding = inputs.bind(Input::N, |typed| {
        read_large_n(typed)
            .map(Action::SetN)
            .map_err(Problem::about_n)
    });
    let tab = |view: View| {
        let is_current = view == props.view && !props.is_in_practice;
        html! {
            <a href={links.to_view(view)} aria-current={is_current.then_some("page")}>
                { text(view.label()) }
            </a>
        }
    };
    let step = |sign, name, test_id, by, is_possible| {
        let onclick = inputs.dispatch.on(Action::StepN(by));
        button(sign, onclick)
            .named(name)
            .test_id(test_id)
            .enabled(is_possible)
    };
    let n = grouped(props.subject.n() as i128);
    html! {
        <header>
            <h1>{ text("Modular Orbits") }</h1>
            <div class="n-chooser">
                { step("−", "Take 1 from n", "n-less", -1, props.subject.n() > 1) }
                <Field
                    label="$n =$"
                    value={n.clone()}
                    width={FIELD_WIDTH}
                    test_id="n-input"
                    {binding}
                />
                { step("+", "Add 1 to n", "n-more", 1, props.subject.n() < MAX_LAYERED_N) }
            </div>
            <nav class="tabs" aria-label="Views">{ for View::tabs().map(tab) }</nav>
            <a class="button" href={links.to_lesson(Chapter::Question)}>{ text("Lesson") }</a>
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
