//! The written sum, the y-orbits and the term, which a reader must see together, with the controls.

use yew::prelude::*;

use super::equation::use_written_sum;
use super::go_to::{GoToProps, go_to};
use super::list::{List, list};
use super::player::{use_flights, use_play};
use super::shown::{Wanted, use_shown};
use super::speech::sentence;
use super::transport::{Totals, buttons};
use super::{ending, term};
use crate::orbits::{Count, Signature, last_term};
use crate::teaching::theorem::listing::PAGE_SIZE;
use crate::ui::figures::orbit::chip::Highlights;
use crate::ui::figures::theorem::forest::forest;
use crate::ui::figures::theorem::strip::Strip;
use crate::ui::figures::theorem::summands::{Stage, progress};
use crate::ui::inputs::Inputs;
use crate::ui::platform::jobs::{Job, use_job};
use crate::ui::platform::scrolling::reveal_in_frame;
use crate::ui::state::count::{Action, Place, Player};
use crate::ui::state::playback::Controls;
use crate::ui::state::{Input, Listed};
use crate::ui::widgets::*;
use crate::worker::queries::{Page, TermAt};

/// From this n on, the list is usually long. It gets its room before it comes, so nothing moves.
const LONG_LIST_N: u64 = 100;

#[derive(PartialEq, Properties)]
pub struct BoardProps {
    pub listed: Listed,
    /// The theorem in letters, which the written sum continues.
    pub theorem: Html,
    pub count: Option<Count>,
    pub sum: Job<u64>,
    pub first_page: Job<Page>,
    pub place: Place,
    pub player: Player,
    pub chosen: Option<Signature>,
    pub pick: Option<Signature>,
    pub on_choose: Callback<Signature>,
    /// Opens the card of an orbit.
    pub on_orbit: Callback<Signature>,
    pub inputs: Inputs,
}

#[component]
pub fn Board(props: &BoardProps) -> Html {
    let BoardProps {
        count,
        place,
        player,
        ref listed,
        ref inputs,
        ..
    } = *props;
    let n = listed.n.get();
    let last = last_term(n);

    let job = use_job((last > 0).then_some(TermAt {
        n: listed.n,
        i: place.i,
    }));
    // While a worker is busy, the term before stays on show, as it was.
    let worked = job.answer();
    let current = job.current();
    let stage = match current {
        Some(_) if place.is_at_ending => Stage::Finished,
        Some(_) if player.is_asking(place) => Stage::Asked,
        None if place.guess => Stage::Asked,
        _ => Stage::Answered,
    };
    let is_asking = stage == Stage::Asked;
    let i = worked.map_or(place.i, |worked| worked.term.i);
    let survivors = worked.map_or(&[][..], |worked| &worked.survivors);
    let total = worked.map(|worked| progress(n, worked, stage).total);

    let wanted = Wanted {
        n: listed.n,
        page: place.page,
        products_page: player.products_page,
        survivors,
        are_survivors_lit: stage == Stage::Answered,
        chosen: props.chosen,
    };
    let shown = use_shown(&props.first_page, wanted);
    let motion = use_play(listed.n, place.i, player, &job, &inputs.dispatch);
    let pointed = use_state_eq(|| None);
    let highlights = Highlights {
        on_orbit: (!place.hides_totals()).then(|| props.on_orbit.clone()),
        // At the ending, the last term's signatures are counted too.
        term: worked.map(|_| i + u64::from(stage == Stage::Finished)),
        hidden_from: player
            .hidden_from(place)
            .map(|least| least.min(i + u64::from(!is_asking))),
        chosen: props.chosen,
        pointed: pointed.or(props.pick),
        on_choose: Some(props.on_choose.clone()),
        on_point: use_callback(pointed.setter(), |element, pointed| pointed.set(element)),
        journeys: use_flights(motion, &survivors[shown.products.clone()]),
    };

    let controls = Controls::new(player, place, last, current.map(|worked| worked.position));
    let on_control = inputs.dispatch.with(|action: Action| action);
    let panels = use_panels_in_sight(
        n,
        (
            place.i,
            place.is_at_ending,
            player.is_answered,
            player.is_playing(),
        ),
    );
    let on_seek = use_callback(inputs.dispatch.clone(), |i, dispatch| {
        dispatch.send(Action::Seek(i))
    });
    let written_sum = use_written_sum(&listed.radicand, count, worked, stage);
    let destinations = GoToProps {
        n,
        place,
        controls,
        paging: shown.paging.clone(),
        products_page: shown.products.start / PAGE_SIZE,
        survivors: survivors.len(),
        inputs: inputs.clone(),
    };
    let totals = Totals {
        n,
        count,
        sum: &props.sum,
        player,
        is_hidden: place.hides_totals(),
        dispatch: &inputs.dispatch,
    };
    let a_plus = List {
        n,
        count,
        shown: &shown,
        status: props.first_page.status,
        follows: place.page.is_none(),
        highlights: &highlights,
    };
    let finished = total.filter(|_| stage == Stage::Finished);
    let notices = [Input::Term, Input::Page, Input::Find].map(|input| inputs.notice(input));

    let trees = |count| {
        let orbits = &props.first_page.answer()?.orbits;
        Some(forest(
            &listed.radicand,
            count,
            orbits,
            Some(&props.on_orbit),
        ))
    };
    html! {
        <div
            class={classes!("board", motion.map(|_| "playing"))}
            style={motion.map(|motion| format!("--beat:{}ms", motion.ms))}
        >
            // The styles put the buttons at the foot. Here they come first, so that Tab soon
            // reaches Play.
            <div class="transport">
                { buttons(controls, place, player, &on_control) }
                if last > 0 {
                    <Strip
                        n={listed.n}
                        {i}
                        total={total.filter(|_| !is_asking)}
                        first_page={(!place.hides_totals()).then(|| props.first_page.clone())}
                        {on_seek}
                    />
                    { totals.running(worked.map(|worked| worked.term).zip(total)) }
                }
                { spoken(sentence(&listed.radicand, player, stage, count, current)) }
            </div>
            <div class="equation-lines">{ props.theorem.clone() }{ written_sum }</div>
            <div class={classes!("panels", (n >= LONG_LIST_N).then_some("long"))} ref={panels}>
                { list(a_plus) }
                <section class="sum">
                    <div class="heading">
                        if last == 0 {
                            { totals.of_no_terms() }
                        } else {
                            if let Some(total) = finished {
                                { ending::heading(total) }
                            } else {
                                { term::heading(n, i) }
                            }
                            { go_to(destinations) }
                        }
                    </div>
                    { for notices }
                    { job_notice("Working the term", &[job.status]) }
                    if finished.is_some() || last == 0 {
                        if let Some(count) = count {
                            { ending::steps(count, last > 0) }
                            { trees(count) }
                        }
                    } else {
                        { term::working(n, &job, shown.products.clone(), &highlights, is_asking) }
                    }
                </section>
            </div>
        </div>
    }
}

/// In a window too small for all of Count, a move through the sum of `n` scrolls to the panels.
#[hook]
fn use_panels_in_sight(n: u64, position: (u64, bool, bool, bool)) -> NodeRef {
    let panels = use_node_ref();
    let last_n = use_mut_ref(|| None);
    let node = panels.clone();
    use_effect_with((n, position), move |_| {
        if last_n.replace(Some(n)) == Some(n) {
            reveal_in_frame(&node);
        }
    });
    panels
}
