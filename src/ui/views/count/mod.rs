//! The Count view: the sum of Theorem 2 beside the y-orbits that it lights up.

mod cards;
mod chart;
mod closing;
mod player;
mod practice;
mod present;
mod term;
mod transport;
mod y_orbits;
mod zero_pairs;

use std::rc::Rc;

use player::{Playback, use_playback};
pub use present::Presentation;
use term::{Pairs, product_line, running_line, term_line};
use yew::prelude::*;

use crate::orbits::limits::{MAX_LISTED_N, MAX_WORKED_N};
use crate::orbits::{Count, Radicand, Signature, last_term};
use crate::text::export::Format;
use crate::ui::figures::cycle::Highlights;
use crate::ui::figures::theorem::sum_formula;
use crate::ui::platform::jobs::Job;
use crate::ui::platform::keys::use_keys;
use crate::ui::state::{Action, Inputs, Links, count};
use crate::ui::widgets::*;
use crate::worker::queries::Export;

#[derive(PartialEq, Properties)]
pub struct CountProps {
    pub radicand: Rc<Radicand>,
    pub count: Option<Count>,
    pub sum: Job<u64>,
    pub place: count::Place,
    pub player: count::Player,
    pub pick: Option<Signature>,
    pub links: Links,
    pub inputs: Inputs,
}

#[component]
pub fn CountView(props: &CountProps) -> Html {
    let dispatch = &props.inputs.dispatch;
    let playback = use_playback(props.radicand.n(), props.place, props.player, dispatch);
    use_keys({
        let (dispatch, playback) = (dispatch.clone(), playback.clone());
        Callback::from(move |key: String| {
            let action = match key.as_str() {
                " " => playback.toggle,
                "ArrowRight" => playback.next,
                "ArrowLeft" => playback.previous,
                _ => None,
            };
            if let Some(action) = action {
                dispatch.send(action);
            }
            action.is_some()
        })
    });
    let pointed = use_state_eq(|| None);
    let on_choose =
        use_callback(dispatch.clone(), |element, dispatch| dispatch.send(Action::Choose(element)));
    let on_point = use_callback(pointed.setter(), |element, pointed| pointed.set(element));
    let highlights = Highlights {
        term: playback.worked.answer().map(|worked| worked.term.i),
        is_secret: props.player.hides_term(&props.place),
        chosen: props.pick,
        pointed: *pointed,
        on_choose: Some(on_choose),
        on_point,
    };
    html! {
        <>
            <div class="panels count">
                { panel("player", "Theorem 2, term by term", sum(props, &playback, &highlights)) }
                <y_orbits::YOrbits
                    radicand={props.radicand.clone()}
                    count={props.count}
                    page={props.place.page}
                    worked={playback.worked.clone()}
                    {highlights}
                    links={props.links.clone()}
                    inputs={props.inputs.clone()}
                />
            </div>
            <div class="downloads" role="group" aria-label="Downloads">
                <Downloads offers={props.count.map(offers).unwrap_or_default()} />
            </div>
        </>
    }
}

fn sum(props: &CountProps, playback: &Playback, highlights: &Highlights) -> Html {
    let CountProps { count, place, player, ref inputs, .. } = *props;
    let (n, dispatch) = (props.radicand.n(), &inputs.dispatch);
    if n > MAX_LISTED_N {
        return past_limit("The terms of the sum are worked", MAX_LISTED_N);
    }
    let closing = |total: u64| closing::closing(count, props.sum.answer().copied(), total);
    let whole_sum = closing::whole_sum(n, count, &props.sum, player.wants_sum, dispatch);
    if last_term(n) == 0 {
        let why = "The sum runs from $i = 1$ to $⌊1 // 2⌋ = 0$, so it has no terms to play.";
        return html! { <>{ sum_formula(n) }{ note(why) }{ closing(0) }{ whole_sum }</> };
    }
    let (worked, is_hidden) = (playback.worked.answer(), highlights.is_secret);
    let working = worked.map(|worked| {
        html! {
            <>
                { product_line(n, worked) }
                if place.practice {
                    <practice::Question
                        {n}
                        attempt={player.attempt}
                        term={playback.worked.current().map(|worked| worked.term)}
                        next={playback.next}
                        inputs={inputs.clone()}
                    />
                }
                if !is_hidden {
                    <Pairs
                        {n}
                        worked={playback.worked.clone()}
                        highlights={highlights.clone()}
                        size={if n < 1000 { 24 } else { 10 }}
                    />
                    { term_line(n, worked.term) }
                    { running_line(n, worked, playback, dispatch) }
                    if worked.term.i == last_term(n) { { closing(worked.position.running_total) } }
                }
            </>
        }
    });
    html! {
        <>
            { sum_formula(n) }
            { transport::transport(n, place.i, playback, inputs) }
            <chart::Chart
                {n}
                i={place.i}
                hides_future={place.practice}
                total={worked.filter(|_| !is_hidden).map(|worked| worked.position.running_total)}
                on_seek={dispatch.with(count::Action::Seek)}
            />
            { job_notice("Working the term", &[playback.worked.status]) }
            <div class="working">{ working }</div>
            { transport::options(player, place.practice, dispatch) }
            { whole_sum }
            { spoken(playback.sentence(n, count, is_hidden)) }
        </>
    }
}

fn offers(count: Count) -> Vec<Offer> {
    let n = count.n();
    if n > MAX_LISTED_N {
        return Vec::new();
    }
    let formats = [Format::Csv, Format::Json, Format::Latex];
    let mut offers = vec![
        Offer {
            name: "Download $y$-orbits",
            rows: count.a_plus(),
            exports: formats.map(|format| Export::YOrbits(n, format)).into(),
        },
        Offer {
            name: "Download terms",
            rows: last_term(n),
            exports: formats.map(|format| Export::Terms(n, format)).into(),
        },
    ];
    if n <= MAX_WORKED_N {
        offers.push(Offer {
            name: "Download worked solution",
            rows: last_term(n),
            exports: vec![Export::WorkedSolution(n)],
        });
    }
    offers
}
