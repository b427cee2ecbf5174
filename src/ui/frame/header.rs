//! The top of the page: the name, the choice of n, the views, and one menu for the rest.

use yew::prelude::*;

use crate::orbits::Radicand;
use crate::orbits::limits::MAX_N;
use crate::teaching::lesson::Chapter;
use crate::text::read::read_large_n;
use crate::text::write::{grouped, round_limit};
use crate::ui::inputs::Inputs;
use crate::ui::state::{Action, Dispatch, Input, Links, Problem, Subject, View};
use crate::ui::widgets::*;

const EXAMPLES: [(u128, &str); 7] = [
    (11, "the paper’s example"),
    (26, "a good second try"),
    (3, "a fixed point"),
    (12, "a square factor"),
    (58, "no signatures"),
    (71, "many orbits"),
    (1_000_003, "a long sum"),
];

/// The field of n has space for so many characters, and grows for a longer n.
const FIELD_WIDTH: usize = 5;

pub struct HeaderProps {
    pub subject: Subject,
    pub view: View,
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
        html! {
            <a href={links.to_view(view)} aria-current={(view == props.view).then_some("page")}>
                { text(view.label()) }
            </a>
        }
    };
    let n = grouped(props.subject.n() as i128);
    html! {
        <header class={classes!((n.len() > FIELD_WIDTH).then_some("long-n"))}>
            <h1>{ text("Modular Orbits") }</h1>
            <Field
                label="$n =$"
                value={n.clone()}
                width={FIELD_WIDTH}
                test_id="n-input"
                applies_on_leaving=true
                {binding}
            />
            { examples_menu(&props.subject, &inputs.dispatch) }
            <nav class="tabs" aria-label="Views">{ for View::tabs().map(tab) }</nav>
            <a class="button" href={links.to_lesson(Chapter::Question)}>{ text("Lesson") }</a>
            { props.more.clone() }
            { inputs.notice(Input::N) }
            { inputs.notice(Input::Address) }
        </header>
    }
}

fn examples_menu(subject: &Subject, dispatch: &Dispatch) -> Html {
    let previous = neighbour(subject, dispatch, Radicand::previous_square_free);
    let next = neighbour(subject, dispatch, Radicand::next_square_free);
    html! {
        <Menu label="Examples" class="examples">
            { for EXAMPLES.map(|(n, why)| example(n, why, n == subject.n(), dispatch)) }
            { button("Previous square-free n", previous) }
            { button("Next square-free n", next) }
        </Menu>
    }
}

fn example(n: u128, why: &str, is_current: bool, dispatch: &Dispatch) -> Html {
    html! {
        <button
            type="button"
            class="closes"
            aria-current={is_current.then_some("true")}
            onclick={dispatch.on(Action::SetN(n))}
        >
            <b>{ symbols(grouped(n as i128)) }</b>
            { text(format!(" {why}")) }
        </button>
    }
}

/// The search waits for the click, as it factors numbers.
fn neighbour(
    subject: &Subject,
    dispatch: &Dispatch,
    find: fn(&Radicand) -> Option<u64>,
) -> Option<Callback<MouseEvent>> {
    let radicand = subject.radicand()?;
    Some(dispatch.with(move |_| match find(&radicand) {
        Some(n) => Action::SetN(n.into()),
        None => {
            let limit = round_limit(MAX_N);
            let message = format!("There is no such square-free n from 1 to {limit}.");
            Action::Report(Problem::new(Input::Address, message))
        }
    }))
}
