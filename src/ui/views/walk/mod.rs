//! The Walk view: push one element around its orbit, bring it down, and compare it with another.

mod controls;
mod current;
mod descent;
mod files;
mod parts;
mod same_orbit;

use std::rc::Rc;

use same_orbit::SameOrbit;
use yew::prelude::*;

use crate::geometry::graphs::tree::TreeStyle;
use crate::geometry::plane::emphasis::Purpose;
use crate::geometry::plane::seeds::seeds;
use crate::orbits::{ListedN, Radicand, Signature};
use crate::teaching::walking::random_start::random_start;
use crate::teaching::walking::walk::Walk;
use crate::teaching::walking::way_down::WayDown;
use crate::text::write;
use crate::ui::figures::orbit::chosen::Onward;
use crate::ui::figures::orbit::colour::use_orbit_colour;
use crate::ui::figures::walk::plane::FittedPlane;
use crate::ui::figures::walk::tree::{OrbitTree, ink_of};
use crate::ui::inputs::Inputs;
use crate::ui::platform::jobs::use_job;
use crate::ui::state::walk::{Action, Place};
use crate::ui::state::{Input, Links, View};
use crate::ui::widgets::*;
use crate::worker::queries::SampleOf;

/// The other orbits are only a grey setting, so a sample of them is enough.
const MOST_Y_ORBITS: u64 = 40;
const MOST_PAIRS: usize = 8;
/// A random start has entries below this, so that its neighbours' signatures fit the tree.
const SHORT_ENTRY: i128 = 100;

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
    let walk = Rc::new(Walk::along(alpha, &place.steps));
    let here = walk.end();
    let has_moved = !place.steps.is_empty();
    let listed = ListedN::new(radicand.n());
    let sample = use_job(listed.map(|n| SampleOf {
        n,
        most: MOST_Y_ORBITS,
    }));
    // An n that is too large to list has no colours to agree with.
    let colour = use_orbit_colour(radicand, walk.base()).or(listed.is_none().then_some(0));
    let figures = files::FiguresProps {
        walk: walk.clone(),
        seeds: Shared(use_memo((radicand.n(), sample.clone()), |(_, sample)| {
            sample.answer().map_or(Vec::new(), |sample| {
                seeds(sample, &radicand.zero_pairs(), MOST_PAIRS)
            })
        })),
        colour,
        is_ready: colour.is_some() && (listed.is_none() || sample.answer().is_some()),
    };
    let way_down = descent::table(&WayDown::after(alpha, &place.steps));
    let beta = place.beta;
    html! {
        <div class="walk">
            <section class="card walker" aria-label="The number in the plane and in its tree">
                { current::number(here, inputs) }
                <FittedPlane
                    purpose={Purpose::Walk}
                    seeds={figures.seeds.clone()}
                    walk={walk.clone()}
                    has_number=true
                    {colour}
                    description="The number in the plane, with its orbit in colour"
                />
                <OrbitTree
                    walk={walk.clone()}
                    style={TreeStyle::of_walk(ink_of(colour))}
                    on_steps={inputs.dispatch.with(Action::Take)}
                />
                <files::Printed ..figures.clone() />
                { controls::moves(here, has_moved, inputs) }
                { inputs.notice(Input::Moves) }
            </section>
            <section class="beside" aria-label="Other numbers and moves">
                { start(alpha, inputs) }
                <div>
                    <controls::WordField {here} inputs={inputs.clone()} />
                    if has_moved {
                        { current::so_far(walk.matrix()) }
                    }
                </div>
                <SameOrbit {alpha} {beta} links={links.clone()} inputs={inputs.clone()} />
            </section>
            <div class="folds">
                { folded("descent", "The way down, step by step", way_down) }
                <Onward element={here} ways={links.onward_from(View::Walk, here)} />
            </div>
            <files::Saved ..figures />
        </div>
    }
}

fn start(alpha: Signature, inputs: &Inputs) -> Html {
    let n = alpha.n();
    let binding = inputs.element(Input::Alpha, n, true, |alpha| Action::StartAt(alpha).into());
    let random = inputs.dispatch.with(move |_| {
        let below = |bound: usize| (js_sys::Math::random() * bound as f64) as usize;
        let is_short =
            |next: Signature| next.entries().iter().all(|entry| entry.abs() < SHORT_ENTRY);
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
