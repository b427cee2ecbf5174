//! The slides that show the plane or an orbit's tree.

use std::rc::Rc;

use yew::prelude::*;

use crate::geometry::graphs::tree::TreeStyle;
use crate::geometry::plane::emphasis::Purpose;
use crate::geometry::plane::seeds::{colour_among, moved_element, reduced_seeds, seeds};
use crate::orbits::{Radicand, YOrbit};
use crate::teaching::lesson::{Example, Scene};
use crate::teaching::walking::walk::{Step, Walk};
use crate::text::write::spaced;
use crate::ui::figures::orbit::colour::use_orbit_colour;
use crate::ui::figures::walk::moves::Moves;
use crate::ui::figures::walk::plane::FittedPlane;
use crate::ui::figures::walk::tree::{OrbitTree, ink_of};
use crate::ui::platform::jobs::Job;
use crate::ui::widgets::*;

const MOST_PAIRS: usize = 8;

/// The moves that the room has made on a slide, and the way to make more.
pub type Tried = (Vec<Step>, Callback<Vec<Step>>);

#[derive(PartialEq, Properties)]
pub struct PlaneProps {
    pub radicand: Rc<Radicand>,
    pub scene: Scene,
    pub sample: Job<Vec<(YOrbit, usize)>>,
    /// `None` on paper.
    pub tried: Option<Tried>,
}

#[component]
pub fn PlaneFigure(props: &PlaneProps) -> Html {
    let scene = props.scene;
    let sample = props.sample.answer();
    let alpha = sample.and_then(|sample| moved_element(&props.radicand, sample));
    // If α comes from a pair, that pair is the last, and must not be left out.
    let most_pairs = if alpha.is_some_and(|alpha| alpha.is_in_a_plus()) {
        MOST_PAIRS
    } else {
        usize::MAX
    };
    let only_staying = scene == Scene::Staying;
    let seeds = Shared(use_memo((props.sample.clone(), only_staying), |_| {
        let mut sample = sample.cloned().unwrap_or_default();
        if only_staying {
            sample = staying_y_orbits(&props.radicand, &sample);
        }
        seeds(&sample, &props.radicand.zero_pairs(), most_pairs)
    }));
    let Some(alpha) = alpha else {
        return html! { <div class="measured" /> };
    };
    let tried = props.tried.clone().filter(|_| scene == Scene::Orbit);
    let steps = match (scene, &tried) {
        (Scene::Moved(step, made), _) => vec![Step::Move(step); made],
        (_, Some((steps, _))) => steps.clone(),
        _ => Vec::new(),
    };
    let walk = Rc::new(Walk::along(alpha, &steps));
    let (purpose, description) = match scene {
        Scene::Points => (
            Purpose::Points,
            "The numbers as points of the upper half-plane",
        ),
        Scene::APlus { is_shaded } => (
            Purpose::APlus { is_shaded },
            "The upper half-plane, with A⁺ between 0, 1 and ∞",
        ),
        Scene::Disk => (
            Purpose::APlus { is_shaded: true },
            "The plane as a disk, with A⁺ in its shaded middle",
        ),
        Scene::Swaps | Scene::Staying => (
            Purpose::Reflection,
            "Bases in the disk, and the line where b = c",
        ),
        _ => (
            Purpose::Moves,
            "The numbers, the unit circle, and any moves of α",
        ),
    };
    let shows_orbit = matches!(scene, Scene::Orbit | Scene::SomeOrbit);
    let colour = colour_among(&reduced_seeds(&seeds), alpha).filter(|_| shows_orbit);
    let has_number = matches!(scene, Scene::Moved(..) | Scene::Orbit);
    html! {
        <>
            <FittedPlane
                {purpose}
                {seeds}
                walk={walk.clone()}
                {has_number}
                {colour}
                is_disk={matches!(scene, Scene::Disk | Scene::Swaps | Scene::Staying)}
                {description}
            />
            if let Some((_, on_steps)) = tried {
                <Moves number={walk.end()} {on_steps} />
            }
        </>
    }
}

/// Each has its index, and so its colour, if it is in the `sample`.
fn staying_y_orbits(radicand: &Radicand, sample: &[(YOrbit, usize)]) -> Vec<(YOrbit, usize)> {
    let orbits = radicand
        .symmetric_signatures()
        .into_iter()
        .filter_map(YOrbit::of);
    let indexed = |(orbit, spare)| {
        *sample
            .iter()
            .find(|(known, _)| *known == orbit)
            .unwrap_or(&(orbit, spare))
    };
    orbits.zip(0..MOST_PAIRS).map(indexed).collect()
}

#[derive(PartialEq, Properties)]
pub struct TreeProps {
    pub radicand: Rc<Radicand>,
    pub scene: Scene,
}

/// For the scenes of a walk down, and of the tree on its base.
#[component]
pub fn TreeFigure(
    &TreeProps {
        ref radicand,
        scene,
    }: &TreeProps,
) -> Html {
    let walk = Rc::new(match scene {
        Scene::Down(made) => Example::Main.first_moves(radicand, made),
        Scene::Bottom(example) | Scene::Tree { example, .. } => example.walk(radicand),
        _ => Example::Main.walk(radicand),
    });
    let of_walk = TreeStyle::of_walk(ink_of(use_orbit_colour(radicand, walk.base())));
    let style = match scene {
        Scene::Tree {
            rings, has_signs, ..
        } => TreeStyle {
            rings,
            has_signs,
            has_number: false,
            ..of_walk
        },
        // The word comes at the end of the walk.
        _ => TreeStyle {
            names_base: false,
            ..of_walk
        },
    };
    let stops = [walk.start()]
        .into_iter()
        .chain(walk.legs().into_iter().map(|leg| leg.to));
    let norms: Vec<String> = stops.map(|stop| spaced(stop.norm())).collect();
    html! {
        <>
            <OrbitTree {walk} {style} />
            if style.has_number {
                <p class="norms">{ prose(format!("$|a|$: `{}`", norms.join(" → "))) }</p>
            }
        </>
    }
}
