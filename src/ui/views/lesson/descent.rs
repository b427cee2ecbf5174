//! One orbit on the coset diagram: the way down to its base, and the tree that grows from there.

use std::rc::Rc;

use yew::prelude::*;

use crate::geometry::drawing::diagram::{Diagram, Ink};
use crate::geometry::graphs::descent::draw_descent;
use crate::geometry::graphs::tree::draw_tree;
use crate::orbits::Radicand;
use crate::teaching::lesson::{Example, Walk};
use crate::ui::figures::drawing::diagram::diagram;
use crate::ui::figures::orbit::colour::use_orbit_colour;
use crate::ui::platform::size::use_size;
use crate::ui::widgets::*;

const WALK_DESCRIPTION: &str = "A walk downwards, with all three corners of each triangle on \
    the way. Arrows are y, and dashed edges are x.";
const TREE_DESCRIPTION: &str = "The orbit as a tree of triangles, with its base at the centre. \
    Arrows are y, and dashed edges are x.";

#[derive(PartialEq, Properties)]
pub struct WayDownProps {
    pub radicand: Rc<Radicand>,
    pub example: Example,
    /// How many moves have been made. Without it, the whole walk is shown with its base.
    #[prop_or_default]
    pub made: Option<usize>,
}

#[component]
pub fn WayDown(props: &WayDownProps) -> Html {
    let node = use_node_ref();
    let drawing = use_size(&node).map(|size| {
        let mut walked = Diagram::new(size.pixels(), size.em);
        let walk = Walk::of(props.example, &props.radicand);
        draw_descent(&mut walked, &walk, props.made);
        diagram(&walked, WALK_DESCRIPTION)
    });
    html! { <div class="measured slide-walk" ref={node}>{ drawing }</div> }
}

#[derive(PartialEq, Properties)]
pub struct TreeProps {
    pub radicand: Rc<Radicand>,
    pub example: Example,
    pub rings: usize,
    pub has_signs: bool,
}

#[component]
pub fn Tree(props: &TreeProps) -> Html {
    let node = use_node_ref();
    let base = Walk::of(props.example, &props.radicand).base();
    let colour = use_orbit_colour(&props.radicand, base);
    let drawing = use_size(&node).zip(colour).map(|(size, colour)| {
        let mut tree = Diagram::new(size.pixels(), size.em);
        let ink = Ink::Orbit(colour);
        draw_tree(&mut tree, base, props.rings, props.has_signs, ink);
        diagram(&tree, TREE_DESCRIPTION)
    });
    html! {
        <div class="measured tree" ref={node}>
            { drawing }
            <p class="key">
                <span class="solid">{ prose("$y$") }</span>
                <span class="dashed">{ prose("$x$") }</span>
            </p>
        </div>
    }
}
