//! The coset diagram on screen, with a button for each of its labels.

use yew::prelude::*;

use crate::geometry::drawing::diagram::{Diagram, Ink};
use crate::geometry::files::{self, Figure};
use crate::geometry::graphs::coset::{CosetDiagram, Vertex};
use crate::orbits::Signature;
use crate::teaching::walking::trail::Step;
use crate::text::{formula, write};
use crate::ui::figures::drawing::diagram::{position, strokes, view_box};
use crate::ui::figures::drawing::printed::use_printed_figure;
use crate::ui::figures::drawing::save::{figure_offer, save_figure};
use crate::ui::platform::size::use_size;
use crate::ui::widgets::*;

const KEY: &str = "[Diagram](diagram): arrows are [$y$](y), dashed lines are [$x$](x)";

#[derive(PartialEq, Properties)]
pub struct CosetProps {
    pub centre: Signature,
    pub colour: Option<usize>,
    pub on_steps: Callback<Vec<Step>>,
}

/// The styles size the box, and the diagram is laid out to fill it.
#[component]
pub fn Coset(
    CosetProps {
        centre,
        colour,
        on_steps,
    }: &CosetProps,
) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    let coset = size.map(|size| CosetDiagram::filling(size.pixels(), size.em, *centre));
    let is_compact = coset.as_ref().is_some_and(|coset| coset.is_compact);
    let (centre, ink) = (*centre, ink_of(*colour));
    // On the page, α is where the walk started.
    let printed = use_printed_figure(move || files::coset::figure_with_letter(centre, ink, 'z'));
    html! {
        <>
            { printed }
            <div
                class={classes!("diagram", is_compact.then_some("compact"))}
                ref={node}
                role="group"
                aria-label="Neighbours of the element"
            >
                if let Some(coset) = coset {
                    { drawing(&coset, on_steps) }
                }
            </div>
            <p class="caption on-screen">{ prose(KEY) }</p>
        </>
    }
}

fn drawing(coset: &CosetDiagram, on_steps: &Callback<Vec<Step>>) -> Html {
    let diagram = coset.diagram(Ink::Accent, name);
    let vertices = coset.vertices.iter().zip(&diagram.labels);
    let buttons =
        vertices.map(|(vertex, label)| vertex_button(vertex, &label.text, &diagram, on_steps));
    html! {
        <>
            <svg viewBox={view_box((diagram.width, diagram.height))} aria-hidden="true">
                { strokes(&diagram.strokes) }
            </svg>
            { for buttons }
        </>
    }
}

fn ink_of(colour: Option<usize>) -> Ink {
    colour.map_or(Ink::Accent, Ink::Orbit)
}

#[derive(PartialEq, Properties)]
pub struct SaveFiguresProps {
    pub centre: Signature,
    pub colour: Option<usize>,
    pub is_ready: bool,
}

#[component]
pub fn SaveFigures(props: &SaveFiguresProps) -> Html {
    let (centre, ink) = (props.centre, ink_of(props.colour));
    let save = |figure: fn(Signature, Ink) -> Figure| {
        Callback::from(move |format| drop(save_figure(&figure(centre, ink), format)))
    };
    let on_diagram = use_saving(props.is_ready, save(files::coset::figure));
    let on_tree = use_saving(props.is_ready, save(files::tree::figure));
    html! {
        <div class="downloads" role="group" aria-label="Figures">
            { figure_offer("Save this diagram", on_diagram) }
            { figure_offer("Save the orbit’s tree", on_tree) }
        </div>
    }
}

fn name(vertex: &Vertex) -> String {
    if vertex.moves.is_empty() {
        "here".to_owned()
    } else {
        vertex.word()
    }
}

/// The moves that lead to a vertex, first to last.
fn way_in_words(vertex: &Vertex) -> String {
    if vertex.moves.is_empty() {
        return name(vertex);
    }
    let written = |&step| format!("${}$", formula::step_name(step));
    let moves: Vec<String> = vertex.moves.iter().map(written).collect();
    speech(moves.join(", then "))
}

fn vertex_button(
    vertex: &Vertex,
    label: &str,
    diagram: &Diagram,
    on_steps: &Callback<Vec<Step>>,
) -> Html {
    let steps: Vec<Step> = vertex.moves.iter().copied().map(Step::Move).collect();
    let signature = vertex
        .element
        .map_or("past the limit".to_owned(), write::signature);
    let remark = if vertex.is_in_base() { ", a base" } else { "" };
    let mut said = format!("{}: {signature}{remark}", way_in_words(vertex));
    // Voice control finds a button by the label that it shows.
    if !said.contains(label) {
        said += &format!(", labelled {label}");
    }
    let class = classes!(
        "vertex",
        vertex.is_in_base().then_some("landed"),
        vertex.element.is_none().then_some("beyond")
    );
    html! {
        <button
            type="button"
            {class}
            style={position(vertex.at, diagram)}
            aria-current={vertex.moves.is_empty().then_some("true")}
            aria-label={said.clone()}
            title={said}
            onclick={on_steps.reform(move |_| steps.clone())}
        >
            { symbols(label) }
        </button>
    }
}
