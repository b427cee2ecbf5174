//! The root: the state, what follows from n alone, and the choice of view.

use yew::prelude::*;

use crate::orbits::Radicand;
use crate::orbits::limits::{MAX_AUTO_SUMMED_N, MAX_SUMMED_N};
use crate::text::write::{counted, grouped};
use crate::ui::frame::{self, Handout, Header, KeyList, Tour, WorkerFailure};
use crate::ui::platform::browser::{document, fragment};
use crate::ui::platform::history::{Location, use_history};
use crate::ui::platform::jobs::use_job;
use crate::ui::platform::keys::LetterKeys;
use crate::ui::state::{Action, Dispatch, Inputs, Links, State, View};
use crate::ui::views::*;
use crate::worker::queries::{CountOf, SumOf, WarmUp};

#[component]
pub fn App() -> Html {
    let state = use_reducer(|| State::opened_at(fragment()));
    let (address, dispatch) = (&state.address, Dispatch(state.dispatcher()));
    let (n, view) = (address.n, address.view);
    let location = Location {
        href: address.href(),
        topic: format!("{} {n}", view as u8),
        has_just_arrived: state.has_just_arrived,
    };
    use_history(location, dispatch.with(Action::Arrive));

    let radicand = use_memo(n, |&n| Radicand::new(n).expect("an address holds a valid n"));
    let count_job = use_job(Some(CountOf { n }));
    let count = count_job.answer().copied();
    let sum_limit = if state.player.wants_sum { MAX_SUMMED_N } else { MAX_AUTO_SUMMED_N };
    let sum = use_job((n <= sum_limit).then_some(SumOf { n }));
    use_warm_up(count.is_some() && sum.answer().is_some());

    let orbits = count.map(|count| format!(": {}", counted(count.orbits(), "orbit"))).unwrap_or_default();
    let title = format!("n = {}{orbits} · {} · Modular Orbits", grouped(n), frame::label(view));
    use_effect_with(title, |title| document().set_title(title));
    let keys_open = use_state_eq(|| false);
    let on_keys = use_callback(keys_open.setter(), |is_open, keys_open| keys_open.set(is_open));

    let (links, inputs) =
        (Links::from(address), Inputs { problem: state.problem.clone(), dispatch: dispatch.clone() });
    let (place, player, pick) = (address.count, state.player, address.pick);
    let contents = {
        let (radicand, links, inputs, dispatch) =
            (radicand.clone(), links.clone(), inputs.clone(), dispatch.clone());
        match view {
            View::Count => {
                html! { <CountView {radicand} {count} {sum} {place} {player} {pick} {links} {inputs} /> }
            }
            View::Picture => {
                html! { <PictureView {radicand} {count} place={address.picture} {pick} {links} {dispatch} /> }
            }
            View::Walk => html! { <WalkView {radicand} place={address.walk.clone()} {links} {inputs} /> },
            View::Table => html! { <TableView {n} selection={address.table} {links} {inputs} /> },
            View::Paper => html! { <PaperView {radicand} {count} sum={sum.answer().copied()} {links} /> },
            View::Present => html! {
                <Presentation
                    {radicand}
                    count={count_job.clone()}
                    {place}
                    {player}
                    {links}
                    {inputs}
                    on_keys={on_keys.clone()}
                />
            },
        }
    };
    html! {
        <ContextProvider<LetterKeys> context={LetterKeys(state.letter_keys)}>
            <WorkerFailure />
            if view == View::Present {
                { contents }
            } else {
                <div class="page">
                    <div class="screen">
                        <Header
                            radicand={radicand.clone()}
                            {count}
                            {view}
                            {links}
                            {inputs}
                            on_keys={on_keys.clone()}
                        />
                        <main>
                            if let Some(step) = address.tour {
                                <Tour {step} on_step={dispatch.with(Action::SetTour)} />
                            }
                            { frame::answer(&radicand, &count_job) }
                            { contents }
                        </main>
                    </div>
                    { frame::footer() }
                </div>
            }
            // Paper prints as itself, and beside a handout would pass 5,000 nodes.
            if view != View::Paper {
                <Handout {radicand} {count} />
            }
            <KeyList
                {view}
                is_open={*keys_open}
                {on_keys}
                letter_keys={state.letter_keys}
                on_letter_keys={dispatch.with(Action::SetLetterKeys)}
            />
        </ContextProvider<LetterKeys>>
    }
}

/// Runs [`WarmUp`] once, when the page is first idle.
#[hook]
fn use_warm_up(is_idle: bool) {
    let is_warm = use_mut_ref(|| false);
    let warm_up = use_job((is_idle && !*is_warm.borrow()).then_some(WarmUp));
    *is_warm.borrow_mut() |= warm_up.answer().is_some();
}
