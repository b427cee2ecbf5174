//! Choosing an orbit without pointing at it: by its circled number, or by typing.

use yew::prelude::*;

use crate::geometry::plane::seeds::Seed;
use crate::orbits::{Descent, ListedN, Signature};
use crate::text::write::grouped;
use crate::ui::figures::orbit::chip::badge;
use crate::ui::inputs::Inputs;
use crate::ui::state::{Action, Input};
use crate::ui::widgets::*;

/// With more orbits than this, a number has to be typed.
const MOST_OFFERED: usize = 20;

#[derive(PartialEq, Properties)]
pub struct ChooserProps {
    pub n: ListedN,
    /// The reduced point of each orbit that is drawn, in the order of their numbers.
    pub reduced: Shared<Vec<Seed>>,
    /// How many orbits have c > 0.
    pub total: Option<u64>,
    pub pick: Option<Signature>,
    pub inputs: Inputs,
}

#[component]
pub fn Chooser(props: &ChooserProps) -> Html {
    let inputs = &props.inputs;
    let by_element = inputs.element(Input::Find, props.n.get(), false, Action::Find);
    let binding = inputs.or_orbit_number(Input::Find, by_element, props.total);
    let is_offered = (1..=MOST_OFFERED).contains(&props.reduced.len());
    let option = |(index, &seed): (usize, &Seed)| option(index, seed, props);
    html! {
        <div class="chooser">
            <div
                class="numbers"
                role={is_offered.then_some("radiogroup")}
                aria-label={is_offered.then_some("Orbit")}
            >
                if is_offered {
                    <span aria-hidden="true">{ text("Orbit") }</span>
                    { for props.reduced.iter().enumerate().map(option) }
                } else if let Some(total) = props.total.filter(|_| !props.reduced.is_empty()) {
                    { text(format!("{} orbits are above the real line.", grouped(total))) }
                }
            </div>
            <Field label="Find an orbit" placeholder="e.g. 2" width=8 {binding} />
            { inputs.notice(Input::Find) }
        </div>
    }
}

fn option(index: usize, seed: Seed, props: &ChooserProps) -> Html {
    let leader = Descent::from(seed.element).landing().members()[0];
    html! {
        <label class={classes!("solid", palette::class(seed.colour))}>
            <input
                type="radio"
                name="orbit"
                aria-label={format!("Orbit {}", index + 1)}
                checked={props.pick.is_some_and(|pick| pick.shares_orbit_with(leader))}
                onchange={props.inputs.dispatch.on(Action::Find(leader))}
            />
            { badge(index) }
        </label>
    }
}
