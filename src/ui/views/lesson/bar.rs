//! The controls under a slide.

use yew::prelude::*;

use super::LessonProps;
use super::keys::toggle_full_screen;
use crate::teaching::lesson::{Chapter, Click};
use crate::text::read::read_large_n;
use crate::text::write::grouped;
use crate::ui::platform::browser::{blur, document};
use crate::ui::state::{Action, Input, Problem, lesson};

use crate::ui::widgets::*;

pub fn bar(props: &LessonProps, clicks: &[Click], position: usize) -> Html {
    let (inputs, dispatch) = (&props.inputs, &props.inputs.dispatch);
    let step = |by: isize| dispatch.on(lesson::Action::Step(by));
    let chapter = |(chapter, _): (Chapter, &str)| {
        html! {
            if clicks.iter().any(|click| click.chapter == chapter) {
                <button
                    type="button"
                    class="closes"
                    aria-current={(chapter == clicks[position].chapter).then_some("true")}
                    onclick={dispatch.on(lesson::Action::Open(chapter))}
                >
                    { text(chapter.title()) }
                </button>
            }
        }
    };
    // The clicker's keys must work again at once.
    let binding = inputs.bind(Input::N, |typed| {
        let n = read_large_n(typed).map_err(Problem::about_n)?;
        blur();
        Ok(Action::SetN(n))
    });
    html! {
        <nav
            class="bar"
            aria-label="Lesson"
            style={format!("--done:{}%", 100 * (position + 1) / clicks.len())}
        >
            <Menu label="Chapters" class="chapters">
                { for Chapter::KEYS.map(chapter) }
                <hr />
                { theme_button(props.theme, dispatch.with(Action::SetTheme)) }
                { button("Keys", props.on_keys.reform(|_| true)).class("closes") }
                { save_here_button(&props.href, dispatch.refusing(Input::Address)) }
                { button("Leave the lesson", dispatch.on(lesson::Action::Leave)) }
            </Menu>
            <Field
                label={html! { <span aria-label="n" role="img">{ prose("$n =$") }</span> }}
                value={grouped(props.radicand.n())}
                width=4
                test_id="n-input"
                {binding}
            />
            if document().fullscreen_enabled() {
                { button("Full screen", Callback::from(|_| toggle_full_screen())).class("spare") }
            }
            { button("Leave", dispatch.on(lesson::Action::Leave)).class("spare") }
            { button("Back", step(-1)).enabled(position > 0) }
            { button("Next", step(1)).enabled(position + 1 < clicks.len()).primary().test_id("next-term") }
        </nav>
    }
}
