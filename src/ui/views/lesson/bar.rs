//! The controls under a slide.

use std::rc::Rc;

use web_sys::HtmlElement;
use yew::prelude::*;

use super::stage::PRINT_NOTES;
use crate::teaching::lesson::{Chapter, Click, Scene};
use crate::text::read::read_large_n;
use crate::text::write::grouped;
use crate::ui::inputs::Inputs;
use crate::ui::platform::full_screen::{has_full_screen, is_full_screen, set_full_screen};
use crate::ui::platform::theme::Theme;
use crate::ui::state::{Action, Input, Problem, lesson};
use crate::ui::widgets::*;

pub struct BarProps {
    pub n: u64,
    pub clicks: Rc<Vec<Click>>,
    pub position: usize,
    pub theme: Theme,
    /// The address of this click.
    pub href: String,
    pub inputs: Inputs,
    pub n_input: NodeRef,
    pub on_print: Callback<MouseEvent>,
}

pub fn bar(props: &BarProps) -> Html {
    let BarProps {
        ref clicks,
        position,
        ref inputs,
        ..
    } = *props;
    let dispatch = &inputs.dispatch;
    let step = |by: isize| dispatch.on(lesson::Action::Step(by));
    let has_next = position + 1 < clicks.len();
    // The field gives up the focus, so that a clicker's keys work again at once.
    let field = props.n_input.clone();
    let binding = inputs.bind(Input::N, move |typed| {
        let n = read_large_n(typed).map_err(Problem::about_n)?;
        if let Some(field) = field.cast::<HtmlElement>() {
            drop(field.blur());
        }
        Ok(Action::SetN(n))
    });
    let toggle_full_screen = Callback::from(|_| set_full_screen(!is_full_screen()));
    html! {
        <nav
            class="bar"
            aria-label="Lesson"
            style={format!("--done:{}%", 100 * (position + 1) / clicks.len())}
        >
            <Menu label="Chapters" class="chapters">
                { for Chapter::KEYS.map(|(chapter, _)| chapter_button(chapter, props)) }
                { fours_button(props) }
                <hr />
                { button(PRINT_NOTES, props.on_print.clone()).class("closes") }
                { theme_button(props.theme, dispatch.with(Action::SetTheme)) }
                { button("Keys", dispatch.on(Action::ListKeys(true))).class("closes") }
                { save_here_button(&props.href, dispatch.refusing(Input::Address)) }
            </Menu>
            // A new slide drops a refused n.
            <Field
                key={clicks[position].name().to_string()}
                label="$n =$"
                value={grouped(props.n)}
                width=4
                test_id="n-input"
                input={&props.n_input}
                {binding}
            />
            if has_full_screen() {
                { button("Full screen", toggle_full_screen).class("spare") }
            }
            <div
                class="whereabouts"
            >
                { button("Leave", dispatch.on(lesson::Action::Leave)) }
                <span>{ text(format!("{} of {}", position + 1, clicks.len())) }</span>
            </div>
            { button("Back", step(-1)).enabled(position > 0) }
            { button("Next", step(1)).enabled(has_next).primary().test_id("next-term") }
        </nav>
    }
}

/// Where the argument that 4 divides the count starts, within the last chapter.
fn start_of_fours(clicks: &[Click]) -> Option<usize> {
    clicks.iter().position(|click| click.scene == Scene::Swaps)
}

fn chapter_button(chapter: Chapter, props: &BarProps) -> Html {
    let is_in_fours = start_of_fours(&props.clicks).is_some_and(|start| props.position >= start);
    let is_current = chapter == props.clicks[props.position].chapter() && !is_in_fours;
    entry(
        chapter.title(),
        is_current,
        lesson::Action::Open(chapter),
        props,
    )
}

fn fours_button(props: &BarProps) -> Option<Html> {
    let start = start_of_fours(&props.clicks)?;
    let click = props.clicks[start];
    let action = lesson::Action::Show(click.name());
    Some(entry(
        click.title_in_script(),
        props.position >= start,
        action,
        props,
    ))
}

fn entry(title: &str, is_current: bool, action: lesson::Action, props: &BarProps) -> Html {
    html! {
        <button
            type="button"
            class="closes"
            aria-current={is_current.then_some("true")}
            onclick={props.inputs.dispatch.on(action)}
        >
            { text(title) }
        </button>
    }
}
