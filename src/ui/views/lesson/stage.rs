//! The figure for each scene.

use yew::prelude::*;

use super::material::Material;
use super::plane::{PlaneFigure, TreeFigure};
use super::{lists, sum, terms, theorems, written};
use crate::teaching::lesson::Scene;
use crate::teaching::prose::markdown::Block;
use crate::ui::state::{Links, View};
use crate::ui::widgets::{button, text};

pub const PRINT_NOTES: &str = "Print the lesson as notes";

/// Whether the figure wants the slide's whole width, with the words above it.
pub fn is_wide(scene: Scene) -> bool {
    !matches!(
        scene,
        Scene::Points
            | Scene::SomeOrbit
            | Scene::Moved(..)
            | Scene::Orbit
            | Scene::APlus { .. }
            | Scene::Disk
            | Scene::Swaps
            | Scene::Staying
            | Scene::Down(_)
            | Scene::Bottom(_)
            | Scene::Tree { .. }
    )
}

/// `blocks` are what the script has for the slide.
pub fn figure(scene: Scene, blocks: &[Block], material: &Material) -> Html {
    let radicand = material.radicand.clone();
    let count = material.count;
    match scene {
        Scene::Written => written::formulas_and_tables(blocks),
        Scene::Points
        | Scene::SomeOrbit
        | Scene::Moved(..)
        | Scene::Orbit
        | Scene::APlus { .. }
        | Scene::Disk
        | Scene::Swaps
        | Scene::Staying => {
            html! {
                <PlaneFigure
                    {radicand}
                    {scene}
                    sample={material.sample.clone()}
                    tried={material.tried.clone()}
                />
            }
        }
        Scene::Down(_) | Scene::Bottom(_) | Scene::Tree { .. } => {
            html! { <TreeFigure {radicand} {scene} /> }
        }
        Scene::Triangles { has_mirrors } => lists::triangles(material, None, has_mirrors),
        Scene::Mirror => lists::one_mirror(material),
        Scene::Pairs { has_mirrors } => lists::pairs(material, has_mirrors),
        Scene::Theorem => count.map(theorems::theorem_1).unwrap_or_default(),
        Scene::Ask(i) => terms::term(material, i, false),
        Scene::Answer(i) => terms::term(material, i, true),
        Scene::Zeros { first, last } => terms::zeros(material, first, last),
        Scene::Sum(i) => sum::sum(material, i),
        Scene::Count => theorems::count(material).unwrap_or_default(),

        Scene::Fours => count
            .map(|count| theorems::fours(count, &radicand))
            .unwrap_or_default(),
        // Its links are no figure: see `onward`.
        Scene::Onward => Html::default(),
    }
}

pub fn onward(is_practising: bool, links: &Links, on_print: Callback<MouseEvent>) -> Html {
    let way = |label: &str, href: String| html! { <a class="button" {href}>{ text(label) }</a> };
    html! {
        <p class="ways-on">
            if is_practising {
                { way("Back to Practice", links.to_view(View::Count)) }
            } else {
                { way("Work the sum yourself in Practice", links.to_practice()) }
                { way("Try any n in Count", links.to_first_term()) }
            }
            { button(PRINT_NOTES, on_print).class("button") }
        </p>
    }
}
