//! Hands the current view just the data that it draws.

use std::rc::Rc;

use yew::prelude::*;

use super::answers::Answers;
use crate::teaching::Secrecy;
use crate::ui::figures::hidden::hidden;
use crate::ui::frame;
use crate::ui::inputs::Inputs;
use crate::ui::platform::theme::Theme;
use crate::ui::state::{Content, Links, State, View, count, practice};
use crate::ui::views::*;

/// What the root has for the views, besides the state.
pub struct Surroundings {
    /// `None` while they must not be shown.
    pub answers: Option<Answers>,
    pub theme: Theme,
    pub links: Links,
    pub inputs: Inputs,
    /// The lesson's slide and its field for n, which keys act on.
    pub slide: NodeRef,
    pub n_input: NodeRef,
}

pub fn current_view(state: &State, surroundings: &Surroundings) -> Html {
    let address = &state.address;
    let subject = address.subject.clone();
    let pick = address.pick;
    let links = surroundings.links.clone();
    let inputs = surroundings.inputs.clone();
    let answers = surroundings.answers.as_ref();
    let count = answers.and_then(|answers| answers.count.answer().copied());
    let sum = answers
        .map(|answers| answers.sum.clone())
        .unwrap_or_default();
    let is_hidden = matches!(state.secrecy(), Secrecy::From(_));
    match state.content() {
        Content::Count(radicand) => html! {
            <CountView
                {radicand}
                listed={subject.listed()}
                {count}
                {sum}
                place={address.count}
                player={state.player}
                chosen={state.meanings.chosen()}
                pick={state.secrecy().allowed(pick).flatten()}
                {inputs}
            />
        },
        Content::Practice(listed) => html! {
            <PracticeView
                n={listed.n}
                record={practice::record(address, listed.n)}
                has_earlier={state.notebook.has_earlier(listed.n.get())}
                href={links.here()}
                {inputs}
            />
        },
        Content::Picture(listed) => html! {
            <PictureView
                {listed}
                {count}
                place={address.picture}
                walk={address.chosen_walk().map(Rc::new)}
                {links}
                {inputs}
            />
        },
        Content::Walk(radicand) => html! {
            <WalkView {radicand} place={address.walk.clone()} {pick} {links} {inputs} />
        },
        Content::Classes => html! {
            <ClassesView
                subject={subject.clone()}
                total={answers.and_then(|answers| answers.total)}
                place={address.classes}
                shown={address.orbit_on_show()}
                {links}
                {inputs}
            />
        },
        Content::Table => html! {
            <TableView
                n={subject.n()}
                selection={address.table}
                {is_hidden}
                keeps_conclusions={address.count.guess}
                {links}
                {inputs}
            />
        },
        Content::Paper(radicand) => html! {
            <PaperView
                {radicand}
                {count}
                sum={sum.answer().copied()}
                result={address.result}
                {is_hidden}
                {links}
            />
        },
        Content::Lesson(listed) => html! {
            <LessonView
                {listed}
                count={answers.map(|answers| answers.count.clone())}
                audience={state.audience()}
                {is_hidden}
                place={address.lesson}
                prints_notes={state.printout().is_none()}
                is_blank={state.screen.is_blank}
                tried={state.screen.tried.clone()}
                theme={surroundings.theme}
                {links}
                {inputs}
                slide={&surroundings.slide}
                n_input={&surroundings.n_input}
            />
        },
        Content::Hidden => hidden(inputs.on_show_answer()),
        Content::Withheld => {
            let on_stop = inputs.dispatch.on(count::Action::SetPractice(false));
            frame::withheld(subject.n(), links.to_view(View::Count), on_stop)
        }
        Content::PastLimit { job, limit } => {
            frame::out_of_reach(job, limit, links.to_view(View::Classes))
        }
    }
}
