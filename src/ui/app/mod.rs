//! The root: it holds the state, and puts the current view in its frame.

mod answers;
mod current_view;

use answers::use_answers;
use current_view::{Surroundings, current_view};
use yew::prelude::*;

use crate::teaching::Secrecy;
use crate::teaching::meanings::Facts;
use crate::text::write::grouped;
use crate::ui::frame::{self, HeaderProps, KeyList, Meanings, MoreProps, WorkerFailure, Worksheet};
use crate::ui::inputs::Inputs;
use crate::ui::platform::browser::{address_tail, document};
use crate::ui::platform::busy::use_busy_until_drawn;
use crate::ui::platform::copying::use_plain_copies;
use crate::ui::platform::full_screen::set_full_screen;
use crate::ui::platform::history::use_history;
use crate::ui::platform::keys::{LetterKeys, use_clicker_keys};
use crate::ui::platform::second_tap::use_second_tap_guard;
use crate::ui::platform::storage::{store, stored};
use crate::ui::platform::theme::{Theme, use_theme};
use crate::ui::state::{Action, Address, Content, Dispatch, Links, Notebook, State, View, lesson};
use crate::ui::views::count_files;
use crate::ui::widgets::text;
use crate::worker::queries::Total;

#[component]
pub fn App() -> Html {
    let state = use_reducer(|| State::new(address_tail(), Notebook::from_stored(stored())));
    let address = &state.address;
    let dispatch = Dispatch(state.dispatcher());
    use_history(state.location(), dispatch.with(Action::Arrive));
    use_clicker_return(
        state.screen.bookmark.is_some(),
        dispatch.on(lesson::Action::Resume),
    );
    use_stored_work(&state.notebook);
    use_plain_copies();
    use_second_tap_guard();
    use_busy_until_drawn();

    let are_keys_listed = use_state_eq(|| false);
    let answers = use_answers(&address.subject, state.player);
    let surroundings = Surroundings {
        answers: state.secrecy().allowed(answers),
        theme: use_theme(address.theme),
        links: Links::from(address),
        inputs: Inputs {
            problems: state.problems(),
            remark: state.remark.clone(),
            dispatch: dispatch.clone(),
        },
        on_keys: use_callback(are_keys_listed.setter(), |is_open, setter| {
            setter.set(is_open)
        }),
    };

    // The lesson fills the window, and tells the count only at its end. A browser prints the title
    // in the margin of a worksheet.
    let is_lesson = matches!(state.content(), Content::Lesson(_));
    let total = surroundings
        .answers
        .as_ref()
        .and_then(|answers| answers.total);
    let title = title(
        &state,
        total.filter(|_| !is_lesson && state.printout().is_none()),
    );
    use_effect_with(title, |title| document().set_title(title));

    html! {
        <ContextProvider<LetterKeys> context={LetterKeys(state.letter_keys)}>
            <ContextProvider<Theme> context={surroundings.theme}>
                <WorkerFailure />
                if let Some(size) = address.sheets.filter(|_| address.subject.listed().is_some()) {
                    { frame::set_notice(size, state.secrecy(), &dispatch) }
                }
                if is_lesson {
                    { current_view(&state, &surroundings) }
                } else {
                    { framed_view(&state, &surroundings) }
                }
                <Meanings
                    open={state.meanings.clone()}
                    facts={facts(&state, &surroundings)}
                    links={surroundings.links.clone()}
                    dispatch={dispatch.clone()}
                />
                { worksheet(&state, &dispatch) }
                <KeyList
                    view={address.view}
                    is_open={*are_keys_listed}
                    on_keys={&surroundings.on_keys}
                    letter_keys={state.letter_keys}
                    on_letter_keys={dispatch.with(Action::SetLetterKeys)}
                />
            </ContextProvider<Theme>>
        </ContextProvider<LetterKeys>>
    }
}

fn title(state: &State, total: Option<Total>) -> String {
    let n = grouped(state.address.n() as i128);
    let orbits = total.map(|total| format!(": {}", frame::orbits_in_words(total)));
    let view = state.address.view.label();
    format!(
        "n = {n}{} · {view} · Modular Orbits",
        orbits.unwrap_or_default()
    )
}

fn facts(state: &State, surroundings: &Surroundings) -> Facts {
    let answers = surroundings.answers.as_ref();
    let facts = Facts {
        count: answers.and_then(|answers| answers.count.answer().copied()),
        sum: answers.and_then(|answers| answers.sum.answer().copied()),
        i: Some(state.address.count.i),
        orbit: state.address.orbit_on_show(),
        ..Facts::of(state.address.subject.radicand())
    };
    facts.without(state.secrecy())
}

#[hook]
fn use_stored_work(notebook: &Notebook) {
    let stored = use_mut_ref(|| notebook.clone());
    use_effect_with(notebook.clone(), move |notebook| {
        for (key, value) in notebook.changes_since(&stored.replace(notebook.clone())) {
            store(&key, &value);
        }
    });
}

fn framed_view(state: &State, surroundings: &Surroundings) -> Html {
    let address = &state.address;
    let content = state.content();
    let answers = surroundings.answers.as_ref();
    let found = answers.map(|answers| (answers.total, answers.status));
    let count = answers.and_then(|answers| answers.count.answer().copied());
    html! {
        <div class="page">
            <div class="screen">
                { header(state, surroundings) }
                <main>
                    <p class="on-paper running-head">{ text(running_head(address)) }</p>
                    // Table is about a range, not about one n.
                    if address.view != View::Table {
                        { frame::answer(address.n(), found, &content) }
                    }
                    { current_view(state, surroundings) }
                </main>
            </div>
            if matches!(content, Content::Count(_)) {
                { count.and_then(count_files) }
            }
            { frame::footer() }
        </div>
    }
}

/// On paper there is no header to say which view and which n this is.
fn running_head(address: &Address) -> String {
    let view = address.view.label();
    match address.view {
        View::Table => format!("Modular Orbits · {view}"),
        _ => format!(
            "Modular Orbits · {view} for n = {}",
            grouped(address.n() as i128)
        ),
    }
}

fn header(state: &State, surroundings: &Surroundings) -> Html {
    let address = &state.address;
    let Surroundings { links, inputs, .. } = surroundings;
    let more = frame::more(MoreProps {
        subject: address.subject.clone(),
        has_worksheets: address.view == View::Count && address.subject.listed().is_some(),
        has_keys: state.secrecy() == Secrecy::Nothing,
        set_size: state.printer.set_size.or(address.sheets),
        homework: address.is_in_practice().then(|| links.to_homework()),
        theme: surroundings.theme,
        href: links.here(),
        inputs: inputs.clone(),
        on_keys: surroundings.on_keys.clone(),
    });
    frame::header(&HeaderProps {
        subject: address.subject.clone(),
        view: address.view,
        is_in_practice: address.is_in_practice(),
        links: links.clone(),
        inputs: inputs.clone(),
        more,
    })
}

fn worksheet(state: &State, dispatch: &Dispatch) -> Html {
    html! {
        if let Some((listed, printout)) = state.address.subject.listed().zip(state.printout()) {
            <Worksheet
                n={listed.n}
                {printout}
                secrecy={state.secrecy()}
                is_waiting={state.printer.is_waiting}
                dispatch={dispatch.clone()}
            />
        }
    }
}

/// A clicker's one button sends Esc and F5 by turns. Only after its Esc does F5 lead back to the
/// lesson instead of reloading.
#[hook]
fn use_clicker_return(is_expected: bool, on_return: Callback<()>) {
    use_clicker_keys(Callback::from(move |key: String| {
        let is_returning = is_expected && key == "F5";
        if is_returning {
            on_return.emit(());
            set_full_screen(true);
        }
        is_returning
    }));
}
