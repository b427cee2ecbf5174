//! The foot of a card that is about one orbit: its tree, its number, and the ways onward.

use std::rc::Rc;

use yew::prelude::*;

use crate::geometry::graphs::tree::TreeStyle;
use crate::orbits::Descent;
use crate::teaching::meanings::{Facts, Meaning};
use crate::teaching::walking::walk::{Step, Walk};
use crate::ui::figures::orbit::chosen::ways_onward;
use crate::ui::figures::orbit::colour::use_numbering;
use crate::ui::figures::walk::moves::Moves;
use crate::ui::figures::walk::tree::{OrbitTree, ink_of};
use crate::ui::state::explaining::Action;
use crate::ui::state::{self, Dispatch, Links, View};
use crate::ui::widgets::*;

/// What a card shows of an orbit.
#[derive(Default)]
pub struct OrbitParts {
    pub tree: Option<Html>,
    /// The buttons that move the number on the tree.
    pub moves: Option<Html>,
    /// For a chosen signature or orbit.
    pub onward: Option<Html>,
}

/// `steps` are those that the reader has tried on the card's tree.
#[hook]
pub fn use_orbit(
    meaning: Option<Meaning>,
    facts: &Facts,
    steps: &[Step],
    links: &Links,
    dispatch: &Dispatch,
) -> OrbitParts {
    let chosen = meaning.and_then(|meaning| meaning.chosen);
    let has_tree = meaning.is_some_and(Meaning::has_tree);
    let element = chosen.or_else(|| has_tree.then(|| facts.start_on_tree())?);
    let base = element.map(|element| Descent::from(element).landing());
    let numbering = use_numbering(facts.radicand.as_deref().zip(base), facts.count);
    let Some(element) = element else {
        return OrbitParts::default();
    };

    let walk = Rc::new(Walk::along(element, steps));
    let number = walk.end();
    let on_steps = dispatch.with(state::Action::Try);
    let style = TreeStyle::of_walk(ink_of(numbering.map(|numbering| numbering.colour())));
    let open = |label, meaning| button(label, dispatch.on(Action::Follow(meaning))).class("inline");
    let mirror = if has_tree {
        Meaning::of_orbit
    } else {
        Meaning::of_signature
    }(element.mirror());
    let onward = || {
        html! {
            <p class="onward">
                if !has_tree && facts.hidden_from.is_none() {
                    { open("Its orbit", Meaning::of_orbit(element)) }
                }
                { open("Its mirror", mirror) }
                { ways_onward(numbering, element, &links.onward_from(View::Count, number)) }
            </p>
        }
    };
    OrbitParts {
        tree: has_tree.then(|| html! { <OrbitTree {walk} {style} on_steps={on_steps.clone()} /> }),
        moves: has_tree.then(|| html! { <Moves {number} {on_steps} /> }),
        onward: chosen.map(|_| onward()),
    }
}
