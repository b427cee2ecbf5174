//! An orbit's tree, with a number on it. Touching a vertex moves the number there.

use std::rc::Rc;

use yew::prelude::*;

use super::number::{Number, translation, use_number};
use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Diagram, Ink};
use crate::geometry::graphs::tree::{TreePicture, TreeStyle, Vertex};
use crate::orbits::Landing;
use crate::teaching::walking::walk::{Leg, Step, Walk};
use crate::text::{formula, write};
use crate::ui::figures::drawing::diagram::{border_name, class_of, diagram, frame_style};
use crate::ui::platform::size::{Size, use_size};
use crate::ui::widgets::*;

const DESCRIPTION: &str = "The orbit as a tree of triangles. Arrows are y, and dashed edges are x.";

#[derive(Clone, PartialEq, Properties)]
pub struct OrbitTreeProps {
    pub walk: Rc<Walk>,
    pub style: TreeStyle,
    /// Without it, the vertices are only labels.
    #[prop_or_default]
    pub on_steps: Option<Callback<Vec<Step>>>,
}

/// An orbit is grey until its colour is known.
pub fn ink_of(colour: Option<usize>) -> Ink {
    colour.map_or(Ink::Faint, Ink::Orbit)
}

/// The styles size the box, and the tree is laid out to fill it.
#[component]
pub fn OrbitTree(props: &OrbitTreeProps) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    html! {
        <div class="measured tree" ref={node}>
            if let Some(size) = size {
                <Drawing tree={props.clone()} {size} />
            }
            <p
                class="key"
                aria-hidden="true"
            >
                <span>{ prose("$y$") }</span>
                <span class="dashed">{ prose("$x$") }</span>
            </p>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct DrawingProps {
    tree: OrbitTreeProps,
    size: Size,
}

#[component]
fn Drawing(DrawingProps { tree, size }: &DrawingProps) -> Html {
    let walk = &tree.walk;
    let picture = TreePicture::new(Diagram::new(size.pixels(), size.em), walk, tree.style);
    let own = picture.vertex_of(walk.end()).map(|vertex| &vertex.label);
    let at = own.map(|label| label.at).unwrap_or_default();
    let has_view_moved = use_mut_ref(|| picture.centre).replace(picture.centre) != picture.centre;
    let route = |legs: &[Leg], was_at: Point| {
        // The vertices glide when the view moves, so the number then goes straight.
        let passed = legs
            .iter()
            .filter(|_| !has_view_moved)
            .filter_map(|leg| picture.vertex_of(leg.from));
        let passed = passed.skip(1).map(|vertex| vertex.label.at);
        [was_at].into_iter().chain(passed).chain([at]).collect()
    };
    let number = Number {
        walk,
        diagram: &picture.diagram,
        at,
        label: own,
        test_id: "number-in-tree",
    };
    let number = use_number(number, route);
    let vertex = |vertex: &Vertex| self::vertex(vertex, &picture.diagram, tree);
    html! {
        <div class="drawn" style={frame_style(&picture.diagram)}>
            // The key makes the edges fade in when the view moves.
            <div>
                <div class="edges" key={write::signature(picture.centre)}>
                    { diagram(&picture.diagram, DESCRIPTION) }
                </div>
            </div>
            <div>{ for picture.vertices.iter().map(vertex) }</div>
            if tree.style.has_number {
                { number }
            }
        </div>
    }
}

/// The number lies over its own vertex, which shows again when the number leaves.
fn vertex(vertex: &Vertex, diagram: &Diagram, tree: &OrbitTreeProps) -> Html {
    let Vertex {
        element,
        label,
        moves,
    } = vertex;
    let is_in_base = Landing::at(*element).is_some();
    let is_under_number = tree.style.has_number && moves.is_empty();
    let border = if is_under_number && !is_in_base {
        "outlined"
    } else {
        border_name(label.border)
    };
    let class = classes!(
        "drawn-label",
        "vertex",
        class_of(tree.style.ink),
        label.text.is_empty().then_some("dot"),
        is_under_number.then_some("under")
    );
    let (signature, style) = (write::signature(*element), translation(label.at, diagram));
    let Some(on_steps) = &tree.on_steps else {
        return html! {
            <span key={signature} {class} data-border={border} {style} aria-hidden="true">
                { symbols(&label.text) }
            </span>
        };
    };
    let named: Vec<String> = moves
        .iter()
        .map(|&step| format!("${}$", formula::step_name(step)))
        .collect();
    let way = if moves.is_empty() {
        "here".to_owned()
    } else {
        speech(named.join(", then "))
    };
    let name = match &label.text {
        text if text.is_empty() || *text == signature => signature.clone(),
        text => format!("{text}, {signature}"),
    };
    let remark = if is_in_base { ", in the base" } else { "" };
    let steps: Vec<Step> = moves.iter().copied().map(Step::Move).collect();
    html! {
        // The buttons under the figure make the same moves, so Tab passes these by.
        <button
            key={signature.clone()}
            type="button"
            tabindex="-1"
            {class}
            data-border={border}
            {style}
            aria-label={format!("{way}: {name}{remark}")}
            title={signature.clone()}
            onclick={on_steps.reform(move |_| steps.clone())}
        >
            { symbols(&label.text) }
        </button>
    }
}
