//! The coset diagram on screen: edges in SVG, and a button on each vertex.

use yew::prelude::*;

use crate::geometry::Point;
use crate::geometry::coset::{CosetDiagram, Edge, SIZE, Vertex};
use crate::geometry::path::{Px, arrow, circle, polyline};
use crate::orbits::{Landing, Move, Signature};
use crate::teaching::trail::Step;
use crate::text::write;
use crate::ui::widgets::*;

/// A longer signature would run into its neighbours, so its vertex is named by its word.
const LONGEST_LABEL: usize = 18;
const LOOP_RADIUS: f64 = 26.0;

pub fn diagram(centre: Signature, on_steps: &Callback<Vec<Step>>) -> Html {
    let CosetDiagram { vertices, edges } = CosetDiagram::around(centre);
    let is_short = |vertex: &Vertex| {
        vertex.element.is_none_or(|element| write::signature(element).chars().count() <= LONGEST_LABEL)
    };
    let by_signature = vertices.iter().all(is_short);
    html! {
        <>
            <div class="diagram" role="group" aria-label="Neighbours of the current element">
                <svg
                    viewBox={format!("0 0 {} {}", Px(SIZE.0), Px(SIZE.1))}
                    preserveAspectRatio="none"
                    aria-hidden="true"
                >
                    { for edges.iter().map(|edge| line(edge, &vertices)) }
                </svg>
                { for vertices.iter().map(|at| vertex(at, by_signature, on_steps)) }
            </div>
            { note("Arrows are $y$ and dashed edges are $x$. Thick edges lead down, to the shaded base. Choose a neighbour to go there.") }
        </>
    }
}

fn line(edge: &Edge, vertices: &[Vertex]) -> Html {
    let (from, to, is_y) = (vertices[edge.from].at, vertices[edge.to].at, edge.step == Move::Y);
    let path = if edge.from == edge.to {
        // A loop hangs on the side that its vertex's missing edge would have taken.
        let is_above = if is_y { from.y < SIZE.1 / 3.0 } else { edge.from == 0 || from.y < SIZE.1 / 3.0 };
        let side = if is_above { -1.0 } else { 1.0 };
        let centre = Point { y: from.y + side * (LOOP_RADIUS + 6.0), ..from };
        let tip = Point { x: centre.x - side * 4.0, y: centre.y + side * LOOP_RADIUS };
        circle(centre, LOOP_RADIUS)
            + &if is_y { arrow(Point { x: tip.x + side, ..tip }, tip, 10.0) } else { String::new() }
    } else if is_y {
        polyline([from, to]) + &arrow(from, from.towards(to, 0.53), 10.0)
    } else {
        polyline([from, to])
    };
    html! {
        <path class={classes!(if is_y { "y" } else { "x" }, edge.is_way_down.then_some("down"))} d={path} />
    }
}

fn vertex(vertex: &Vertex, by_signature: bool, on_steps: &Callback<Vec<Step>>) -> Html {
    let steps: Vec<Step> = vertex.moves.iter().map(|&step| Step::Move(step)).collect();
    let word: String = vertex.moves.iter().rev().map(|&step| write::generator(step)).collect();
    let word = if word.is_empty() { "here".to_owned() } else { word };
    let signature = vertex.element.map_or("past the limit".to_owned(), write::signature);
    let has_landed = vertex.element.and_then(Landing::at).is_some();
    let is_centre = vertex.moves.is_empty();
    html! {
        <button
            type="button"
            class={classes!("vertex", has_landed.then_some("landed"), vertex.element.is_none().then_some("beyond"))}
            style={format!("left:{}%;top:{}%", Px(100.0 * vertex.at.x / SIZE.0), Px(100.0 * vertex.at.y / SIZE.1))}
            aria-current={is_centre.then_some("true")}
            title={format!("{word}: {signature}")}
            aria-label={format!("{word}: {signature}{}", if has_landed { ", a base" } else { "" })}
            onclick={on_steps.reform(move |_| steps.clone())}
        >
            { symbols(if by_signature { &signature } else { &word }) }
        </button>
    }
}
