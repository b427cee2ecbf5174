//! The Count view: Theorem 2, A⁺ in its y-orbits, and the sum that finds them.

mod board;
mod ending;
mod go_to;
mod keys;
mod list;
mod pairs;
mod player;
mod speech;
mod sum;
mod theorem;
mod transport;
mod whole_sum;

use std::rc::Rc;

use yew::prelude::*;

use crate::orbits::limits::MAX_LISTED_N;
use crate::orbits::{Count, Radicand, Signature};
use crate::teaching::lesson::Chapter;
use crate::teaching::orbit::facts::{as_chosen, next_step};
use crate::ui::figures::orbit::chosen::ChosenCard;
use crate::ui::inputs::Inputs;
use crate::ui::platform::jobs::Job;
use crate::ui::state::{Action, Links, Listed, View, count};
use crate::ui::widgets::{link, para, past_limit, spoken};

const TO_THE_LESSON: &str = "Try the terms yourself, in the lesson";

#[derive(PartialEq, Properties)]
pub struct CountProps {
    pub radicand: Rc<Radicand>,
    pub listed: Option<Listed>,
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
    let CountProps {
        count,
        player,
        pick,
        ..
    } = *props;
    let radicand = &props.radicand;
    let dispatch = &props.inputs.dispatch;
    let has_mirrors = player.shows_mirrors || pick.is_some_and(|pick| pick.mirror().is_in_a_plus());
    let card = chosen_card(props);
    let whole_sum = player.whole_sum(radicand.n());
    html! {
        <div class="count">
            { theorem::in_letters(radicand) }
            if let Some(listed) = props.listed.clone() {
                <board::Board
                    {listed}
                    {count}
                    place={props.place}
                    {player}
                    {pick}
                    {has_mirrors}
                    inputs={props.inputs.clone()}
                    {card}
                />
            } else {
                { theorem::result_alone(count) }
                <section class="panel unlisted">
                    { list::heading(count) }
                    { past_limit("The $y$-orbits and the terms are listed", MAX_LISTED_N) }
                    { card }
                </section>
            }
            { pairs::pairs(radicand, count, pick) }
            <div class="afterword">
                { whole_sum::check(radicand, count, &props.sum, whole_sum, dispatch) }
                if props.listed.is_some() {
                    <p class="note">
                        { link(TO_THE_LESSON, props.links.to_lesson(Chapter::Terms)) }
                    </p>
                }
            </div>
        </div>
    }
}

fn chosen_card(props: &CountProps) -> Html {
    html! {
        <div>
            { spoken(props.pick.map(|pick| format!("{} {}", as_chosen(pick), next_step(pick)))) }
            if let Some(element) = props.pick {
                <ChosenCard
                    {element}
                    onward={props.links.onward_from(View::Count, element)}
                    on_close={props.inputs.dispatch.on(Action::Unchoose)}
                >
                    { para(next_step(element)) }
                </ChosenCard>
            }
        </div>
    }
}
