//! The root: it holds the state, and puts the current view in its frame.

mod answers;
mod current_view;
mod keys;
mod lookup;

use answers::use_answers;
use current_view::{Surroundings, current_view};
use yew::prelude::*;

use crate::teaching::Secrecy;
use crate::teaching::meanings::Facts;
use crate::text::write::grouped;
use crate::ui::figures::hidden::way_to_answer;
use crate::ui::frame::{self, HeaderProps, KeyList, Meanings, MoreProps, WorkerFailure, Worksheet};
use crate::ui::inputs::Inputs;
use crate::ui::platform::browser::{address_tail, document};
use crate::ui::platform::busy::use_busy_until_drawn;
use crate::ui::platform::copying::use_plain_copies;
use crate::ui::platform::history::use_history;
use crate::ui::platform::storage::{store, stored};
use crate::ui::platform::theme::{Theme, use_theme};
use crate::ui::state::{Action, Address, Content, Dispatch, Input, Links, Notebook, State, View};
use crate::ui::views::count_files;
use crate::ui::widgets::{OpenMenu, TypedValues, text};
use crate::worker::queries::Total;

#[component]
pub fn App() -> Html {
    let state = use_reducer(|| State::new(address_tail(), Notebook::from_stored(stored())));
    let address = &state.address;
    let dispatch = Dispatch(state.dispatcher());
    use_history(state.location(), dispatch.with(Action::Arrive));
    lookup::use_lookup(&state, &dispatch);
    use_stored_work(&state.notebook);
    use_plain_copies();

    use_busy_until_drawn();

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
        slide: use_node_ref(),
        n_input: use_node_ref(),
    };
    keys::use_keys(&state, &surroundings);
    let menu = OpenMenu {
        label: state.menu,
        set: use_callback(dispatch.clone(), |menu, dispatch| {
            dispatch.send(Action::SetMenu(menu))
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
        <ContextProvider<OpenMenu> context={menu}>
            <ContextProvider<Theme> context={surroundings.theme}>
                <WorkerFailure />
                if let Some(size) = address.sheets.filter(|_| address.subject.listed().is_some()) {
                    { frame::set_notice(size, state.secrecy(), &dispatch) }
                }
                if is_lesson {
                    { current_view(&state, &surroundings) }
                } else {
                    <ContextProvider<TypedValues>
                        context={typed_values(&state, &surroundings.inputs)}
                    >
                        { framed_view(&state, &surroundings) }
                    </ContextProvider<TypedValues>>
                }
                <Meanings
                    open={state.meanings.clone()}
                    facts={facts(&state, &surroundings)}
                    tried={state.meanings.tried.clone()}
                    links={surroundings.links.clone()}
                    dispatch={dispatch.clone()}
                />
                { worksheet(&state, &dispatch) }
                <KeyList
                    view={address.view}
                    shortcuts={state.are_keys_listed.then(|| state.shortcuts())}
                    letter_keys={state.letter_keys}
                    dispatch={dispatch.clone()}
                />
            </ContextProvider<Theme>>
        </ContextProvider<OpenMenu>>
    }
}

fn typed_values(state: &State, inputs: &Inputs) -> TypedValues {
    if inputs.refuses(&[
        Input::N,
        Input::Alpha,
        Input::Find,
        Input::Range,
        Input::Orbits,
    ]) {
        TypedValues::Refused
    } else if state.lookups.is_empty() {
        TypedValues::Taken
    } else {
        TypedValues::Pending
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
        i: state.meanings.on_show().and_then(|_| state.term_on_show()),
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
    let is_fixed = matches!(content, Content::Count(_) | Content::Practice(_));
    let lacks_button = matches!(state.secrecy(), Secrecy::From(_))
        && !matches!(content, Content::Count(_) | Content::Hidden);
    let way_to_answer =
        lacks_button.then(|| way_to_answer("", surroundings.inputs.on_show_answer()));
    let has_files = matches!(content, Content::Count(_)) && answers.is_some();
    let found = answers.map(|answers| (answers.total, answers.status));
    let count = answers.and_then(|answers| answers.count.answer().copied());
    html! {
        <div class="page">
            <div class={classes!("screen", is_fixed.then_some("framed"))}>
                { header(state, surroundings) }
                <main>
                    <p class="on-paper running-head">{ text(running_head(address)) }</p>
                    // Table is about a range, not about one n.
                    if address.view != View::Table {
                        { frame::answer(address.n(), found, &content, way_to_answer) }
                    }
                    { current_view(state, surroundings) }
                </main>
            </div>
            if let Some(listed) = address.subject.listed().filter(|_| has_files) {
                { count_files(listed.n, count) }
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
        has_worksheets: address.view == View::Count
            && address.subject.listed().is_some()
            && !inputs.refuses(&[Input::N]),
        has_keys: state.secrecy() == Secrecy::Nothing,
        set_size: state.printer.set_size.or(address.sheets),
        homework: address.is_in_practice().then(|| links.to_homework()),
        theme: surroundings.theme,
        href: links.here(),
        inputs: inputs.clone(),
    });
    frame::header(&HeaderProps {
        subject: address.subject.clone(),
        view: address.view,
        is_in_practice: address.is_in_practice(),
        bookmark: state.screen.bookmark,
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
