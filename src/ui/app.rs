//! The root: the state, what follows from n alone, and the choice of view.

use std::rc::Rc;

use yew::prelude::*;

use crate::orbits::limits::{MAX_AUTO_SUMMED_N, MAX_SUMMED_N};
use crate::orbits::{Count, Radicand};
use crate::text::write::{counted, grouped};
use crate::ui::frame::{self, Header, KeyList, More, WorkerFailure, Worksheet};
use crate::ui::platform::browser::{address_tail, document, set_full_screen};
use crate::ui::platform::copying::use_plain_copies;
use crate::ui::platform::history::{Location, use_history};
use crate::ui::platform::jobs::{Job, use_job};
use crate::ui::platform::keys::{LetterKeys, use_clicker_keys};
use crate::ui::platform::theme::{Theme, use_theme};
use crate::ui::state::{Action, Dispatch, Inputs, Links, State, View, count, lesson};
use crate::ui::views::*;
use crate::worker::queries::{CountOf, SumOf, WarmUp};

/// What is known of the current n.
struct Subject {
    radicand: Rc<Radicand>,
    count: Job<Count>,
    sum: Job<u64>,
}

#[component]
pub fn App() -> Html {
    let state = use_reducer(|| State::opened_at(address_tail()));
    let (address, dispatch) = (&state.address, Dispatch(state.dispatcher()));
    let (view, is_secret, theme) = (address.view, state.is_secret(), use_theme(address.theme));
    let topic = format!("{} {}", view as u8, address.n);
    use_history(
        Location { href: address.href(), topic, has_just_arrived: state.has_just_arrived },
        dispatch.with(Action::Arrive),
    );
    use_clicker_return(state.screen.bookmark.is_some(), dispatch.on(lesson::Action::Resume));

    use_plain_copies();

    let subject = use_subject(address.n, state.player.wants_sum);
    let (radicand, count) = (subject.radicand.clone(), subject.count.answer().copied());
    let told = count.filter(|_| !is_secret && view != View::Lesson);
    let orbits = told.map(|count| format!(": {}", counted(count.orbits(), "orbit"))).unwrap_or_default();
    let title = format!("n = {}{orbits} · {} · Modular Orbits", grouped(address.n), frame::label(view));
    use_effect_with(title, |title| document().set_title(title));
    let keys_open = use_state_eq(|| false);
    let on_keys = use_callback(keys_open.setter(), |is_open, keys_open| keys_open.set(is_open));

    let (links, inputs) =
        (Links::from(address), Inputs { problem: state.problem.clone(), dispatch: dispatch.clone() });
    let contents = contents(&state, &subject, theme, links.clone(), inputs.clone(), on_keys.clone());
    html! {
        <ContextProvider<LetterKeys> context={LetterKeys(state.letter_keys)}>
            <ContextProvider<Theme> context={theme}>
                <WorkerFailure />
                if view == View::Lesson {
                    { contents }
                } else {
                    <div class="page">
                        <div class="screen">
                            <Header radicand={radicand.clone()} {view} links={links.clone()} {inputs}>
                                <More
                                    count={told}
                                    {view}
                                    {theme}
                                    is_practising={address.count.practice}
                                    {is_secret}
                                    href={links.here()}
                                    dispatch={dispatch.clone()}
                                    on_keys={on_keys.clone()}
                                />
                            </Header>
                            <main>{ frame::answer(&radicand, &subject.count, is_secret) }{ contents }</main>
                        </div>
                        { frame::footer() }
                    </div>
                }
                if matches!(view, View::Count | View::Lesson) {
                    <Worksheet {radicand} {count} has_answers={!is_secret && !state.prints_blank} />
                }
                <KeyList
                    {view}
                    is_open={*keys_open}
                    {on_keys}
                    letter_keys={state.letter_keys}
                    on_letter_keys={dispatch.with(Action::SetLetterKeys)}
                />
            </ContextProvider<Theme>>
        </ContextProvider<LetterKeys>>
    }
}

/// The current view, with just the data that it draws.
fn contents(
    state: &State,
    subject: &Subject,
    theme: Theme,
    links: Links,
    inputs: Inputs,
    on_keys: Callback<bool>,
) -> Html {
    let (address, is_secret) = (&state.address, state.is_secret());
    let (radicand, count, pick) = (subject.radicand.clone(), subject.count.answer().copied(), address.pick);
    match address.view {
        View::Count if address.count.practice => {
            html! {
                <PracticeView
                    {radicand}
                    {count}
                    i={address.count.i}
                    progress={state.progress.clone()}
                    {inputs}
                />
            }
        }
        View::Count => {
            html! {
                <CountView
                    {radicand}
                    {count}
                    sum={subject.sum.clone()}
                    place={address.count}
                    player={state.player}
                    {pick}
                    {links}
                    {inputs}
                />
            }
        }
        View::Lesson => html! {
            <LessonView
                {radicand}
                count={subject.count.clone()}
                place={address.lesson}
                is_blank={state.screen.is_blank}
                {is_secret}
                {theme}
                href={links.here()}
                {inputs}
                {on_keys}
            />
        },
        _ if is_secret => frame::withheld(
            address.n,
            links.to_view(View::Count),
            inputs.dispatch.on(count::Action::SetPractice(false)),
        ),
        View::Picture => {
            html! {
                <PictureView
                    {radicand}
                    {count}
                    place={address.picture}
                    {pick}
                    {links}
                    dispatch={inputs.dispatch}
                />
            }
        }
        View::Walk => html! { <WalkView {radicand} place={address.walk.clone()} {links} {inputs} /> },
        View::Table => html! { <TableView n={address.n} selection={address.table} {links} {inputs} /> },
        View::Paper => html! { <PaperView {radicand} {count} sum={subject.sum.answer().copied()} {links} /> },
    }
}

#[hook]
fn use_subject(n: u64, wants_sum: bool) -> Subject {
    let radicand = use_memo(n, |&n| Radicand::new(n).expect("an address holds a valid n"));
    let count = use_job(Some(CountOf { n }));
    let sum = use_job((n <= if wants_sum { MAX_SUMMED_N } else { MAX_AUTO_SUMMED_N }).then_some(SumOf { n }));
    // Run once, when the page is first idle.
    let is_warm = use_mut_ref(|| false);
    let warm_up =
        use_job((count.answer().is_some() && sum.answer().is_some() && !*is_warm.borrow()).then_some(WarmUp));
    *is_warm.borrow_mut() |= warm_up.answer().is_some();
    Subject { radicand, count, sum }
}

/// A clicker's one button sends Esc and F5 by turns. Only after its Esc does F5 lead back instead of reloading.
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
