//! The Count view: Theorem 2, A⁺ in its y-orbits, and the sum that finds them.

mod board;
mod ending;
mod equation;
mod files;
mod go_to;
mod list;
mod player;
mod shown;
mod speech;
mod tally;
mod term;
mod transport;

use std::rc::Rc;

pub use files::count_files;
use yew::prelude::*;

use crate::orbits::limits::MAX_LISTED_N;
use crate::orbits::{Count, Radicand, Signature};
use crate::teaching::meanings::Meaning;
use crate::ui::inputs::Inputs;
use crate::ui::platform::jobs::{Job, use_job};
use crate::ui::state::{Listed, count, explaining};
use crate::ui::widgets::past_limit;

#[derive(PartialEq, Properties)]
pub struct CountProps {
    pub radicand: Rc<Radicand>,
    pub listed: Option<Listed>,
    /// Not given while the answer is hidden, and nor is the sum.
    pub count: Option<Count>,
    pub sum: Job<u64>,
    pub place: count::Place,
    pub player: count::Player,
    /// The signature whose card is open.
    pub chosen: Option<Signature>,
    /// An element of the chosen orbit, which stays ringed once its card is closed.
    pub pick: Option<Signature>,
    pub inputs: Inputs,
}

#[component]
pub fn CountView(props: &CountProps) -> Html {
    let CountProps {
        count,
        place,
        chosen,
        ..
    } = *props;
    let radicand = &props.radicand;
    let dispatch = &props.inputs.dispatch;
    let first_page = use_job(
        props
            .listed
            .as_ref()
            .map(|listed| shown::page_query(listed.n, 0)),
    );
    let on_choose = use_callback(dispatch.clone(), |element, dispatch| {
        dispatch.send(explaining::Action::Open(Meaning::of_signature(element)));
    });
    let on_orbit = use_callback(dispatch.clone(), |element, dispatch| {
        dispatch.send(explaining::Action::Open(Meaning::of_orbit(element)));
    });
    let theorem = html! {
        <equation::InLetters
            radicand={radicand.clone()}
            hides_answer={place.guess}
            dispatch={dispatch.clone()}
        />
    };
    html! {
        <div class="count">
            if let Some(listed) = props.listed.clone() {
                <board::Board
                    {listed}
                    {theorem}
                    {count}
                    sum={props.sum.clone()}
                    first_page={first_page.clone()}
                    {place}
                    player={props.player}
                    {chosen}
                    pick={props.pick}
                    {on_choose}
                    on_orbit={&on_orbit}
                    inputs={props.inputs.clone()}
                />
            } else {
                <div class="equation-lines">{ theorem }{ equation::result_alone(count) }</div>
                <div class="panels">
                    <section class="a-plus unlisted">
                        { list::heading(radicand.n(), count, place.hides_totals()) }
                        { past_limit("The $y$-orbits and the terms are listed", MAX_LISTED_N) }
                    </section>
                </div>
            }
            <tally::Tally
                radicand={radicand.clone()}
                {count}
                is_hidden={place.hides_totals()}
                {first_page}
                chosen={chosen.or(props.pick)}
                on_choose={on_orbit}
            />
        </div>
    }
}
