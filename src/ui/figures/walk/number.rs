//! The number that is being moved, as it travels over a figure.

use std::rc::Rc;

use yew::prelude::*;

use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Diagram, Label};
use crate::teaching::walking::walk::{Leg, Walk};
use crate::text::write;
use crate::ui::platform::motion::travel;
use crate::ui::widgets::symbols;

/// How long one move takes, and a whole run of them at most.
const MOVE_MS: f64 = 550.0;
const LONGEST_MS: f64 = 1800.0;

/// The style that puts an element at a point of `diagram`, in a way that a transition can follow.
pub fn translation(at: Point, diagram: &Diagram) -> String {
    let at = at.scaled(100.0 / diagram.width);
    format!("translate:{:.2}cqw {:.2}cqw", at.x, at.y)
}

/// Where a figure has the number.
pub struct Number<'a> {
    pub walk: &'a Rc<Walk>,
    pub diagram: &'a Diagram,
    pub at: Point,
    pub label: Option<&'a Label>,
    pub test_id: &'static str,
}

/// When the walk changes, the number travels through the pixels that `route` gives for the new
/// legs. It is also given the pixel where the number was.
#[hook]
pub fn use_number(number: Number<'_>, route: impl FnOnce(&[Leg], Point) -> Vec<Point>) -> Html {
    let Number {
        walk, diagram, at, ..
    } = number;
    let node = use_node_ref();
    let (earlier, was_at) = use_mut_ref(|| (walk.clone(), at)).replace((walk.clone(), at));
    let legs = walk.legs_since(&earlier);
    let route = (!legs.is_empty()).then(|| route(&legs, was_at));
    let (moving, scale) = (node.clone(), 100.0 / diagram.width);
    let ms = (MOVE_MS * (legs.len() as f64).sqrt()).min(LONGEST_MS);
    use_effect_with(walk.clone(), move |_| {
        if let Some((element, route)) = moving.cast().zip(route) {
            let offset = |pixel: Point| (scale * (pixel.x - at.x), scale * (pixel.y - at.y));
            travel(&element, route.into_iter().map(offset), ms);
        }
    });
    let label = |label: &Label| {
        let style = translation(label.at.shifted(-at.x, -at.y), diagram);
        html! {
            <span class="drawn-label in-text" data-border="filled" {style}>
                { symbols(&label.text) }
            </span>
        }
    };
    html! {
        <div class="number-place" style={translation(at, diagram)} aria-hidden="true">
            <div
                class="number"
                ref={node}
                data-testid={number.test_id}
                data-value={write::digits(&walk.end().entries())}
            >
                { number.label.filter(|label| !label.text.is_empty()).map(label) }
            </div>
        </div>
    }
}
