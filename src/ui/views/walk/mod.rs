//! The Walk view: push one element around its orbit, bring it down, and compare it with another.

mod controls;
mod coset;
mod current;
mod descent;
mod parts;
mod same_orbit;

use std::rc::Rc;

use coset::Coset;
use same_orbit::SameOrbit;
use yew::prelude::*;

use crate::geometry::graphs::coset::CosetDiagram;
use crate::orbits::{Descent, ListedN, Path, Radicand, Signature};
use crate::teaching::walking::random_start::random_start;
use crate::teaching::walking::trail::follow;
use crate::teaching::walking::way_down::{WayDown, moves_in};
use crate::text::write;
use crate::ui::figures::orbit::chosen::Onward;
use crate::ui::figures::orbit::colour::use_orbit_colour;
use crate::ui::inputs::Inputs;
use crate::ui::state::walk::{Action, Place};
use crate::ui::state::{Input, Links, View};
use crate::ui::widgets::*;

#[derive(PartialEq, Properties)]
pub struct WalkProps {
    pub radicand: Rc<Radicand>,
    pub place: Place,
    pub pick: Option<Signature>,
    pub links: Links,
    pub inputs: Inputs,
}

#[component]
pub fn WalkView(props: &WalkProps) -> Html {
    let WalkProps {
        radicand,
        place,
        links,
        inputs,
        ..
    } = props;
    let alpha = place.start(props.pick, radicand);
    let path = follow(alpha, &place.steps).unwrap_or(Path::at(alpha));
    let here = path.end();
    let beta = place.beta;
    let has_moved = !place.steps.is_empty();
    let descent = Descent::from(here);
    let descents_left = descent.runs().len();
    let colour = use_orbit_colour(radicand, descent.landing());
    let way_down = descent::table(&WayDown::after(alpha, &place.steps));
    html! {
        <div class={classes!("walk", colour.map(palette::class))}>
            <div class="card halves">
                <section class="walker" aria-label="The number and its neighbours">
                    { current::number(here, moves_in(&descent), inputs) }
                    <Coset centre={here} {colour} on_steps={inputs.dispatch.with(Action::Take)} />
                    { controls::moves(descents_left, has_moved, inputs) }
                </section>
                <section class="beside" aria-label="Other numbers and moves">
                    { start(alpha, inputs) }
                    <controls::WordField {here} inputs={inputs.clone()} />
                    if has_moved {
                        { current::so_far(path) }
                    }
                    <SameOrbit
                        {alpha}
                        {beta}
                        links={links.clone()}
                        inputs={inputs.clone()}
                    />
                    <Onward element={here} ways={links.onward_from(View::Walk, here)} />
                </section>
            </div>
            <div class="folds">{ folded("descent", "The way down, step by step", way_down) }</div>
            <coset::SaveFigures
                centre={here}
                {colour}
                is_ready={colour.is_some() || ListedN::new(here.n()).is_none()}
            />
        </div>
    }
}

fn start(alpha: Signature, inputs: &Inputs) -> Html {
    let n = alpha.n();
    let binding = inputs.element(Input::Alpha, n, true, |alpha| Action::StartAt(alpha).into());
    let random = inputs.dispatch.with(move |_| {
        let below = |bound: usize| (js_sys::Math::random() * bound as f64) as usize;
        let is_short = |centre| CosetDiagram::around(centre).shows_signatures();
        Action::StartAt(random_start(n, below, is_short).unwrap_or(alpha))
    });
    html! {
        <div class="start">
            <div class="row">
                <Field
                    label="Start at $α =$"
                    value={write::element(alpha)}
                    test_id="alpha-input"
                    {binding}
                />
                { button("Random", random) }
            </div>
            { inputs.notice(Input::Alpha) }
        </div>
    }
}
