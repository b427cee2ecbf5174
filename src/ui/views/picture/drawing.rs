//! The picture on screen: lines in SVG, and points in SVG or, when they are many, on a canvas.

use std::cell::RefCell;
use std::collections::HashMap;

use yew::prelude::*;

use super::shared::Shared;
use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Ink, Paint, Stroke};
use crate::geometry::drawing::path::Px;
use crate::geometry::plane::emphasis::OrbitPicture;
use crate::geometry::plane::picture::{Dot, PlanePicture};
use crate::geometry::plane::seeds::Seed;
use crate::orbits::Signature;
use crate::text::write;
use crate::ui::figures::drawing::diagram::{diagram, strokes, view_box};
use crate::ui::widgets::*;

/// The size of the labels' type in pixels: this share of the frame's shorter side, within bounds.
const EM_PER_SIDE: f64 = 1.0 / 32.0;
const LEAST_EM: f64 = 14.0;
const GREATEST_EM: f64 = 16.0;
/// With more seeds than this, Tab skips them, and an orbit is chosen by its number.
const MOST_TAB_STOPS: usize = 45;

/// In pixels.
const LEAST_LABELLED_WIDTH: f64 = 450.0;

#[derive(PartialEq, Properties)]
pub struct DrawingProps {
    pub picture: Shared<OrbitPicture>,
    /// The reduced point of each orbit, in the order of their numbers.
    pub reduced: Shared<Vec<Seed>>,
    pub is_svg: bool,
    pub is_dark: bool,
    pub turns: u32,
}

#[component]
pub fn Drawing(props: &DrawingProps) -> Html {
    let picture = &props.picture;
    let canvas = use_node_ref();
    use_effect_with(
        (picture.clone(), props.is_dark, canvas.clone()),
        |(picture, _, canvas)| {
            let layer = |colour: usize| {
                let own = picture.plane.dots.iter().filter(|dot| dot.colour == colour);
                (format!("--c{colour}"), own.map(Dot::symbol).collect())
            };
            paint(
                canvas,
                picture.plane.view.size(),
                (0..palette::COLOURS).map(layer),
            );
        },
    );
    let numbers = use_memo(props.reduced.clone(), |_| RefCell::default());
    let view = picture.plane.view;
    let em = (EM_PER_SIDE * view.width.min(view.height)).clamp(LEAST_EM, GREATEST_EM);
    let centre = view.pixel(Point::default());
    // The picture is already turned, and the animation swings it in from where it was.
    // An animation plays again only if its name changes, so two names take turns.
    let swing = (props.turns > 0).then_some(if props.turns.is_multiple_of(2) {
        "turn-even"
    } else {
        "turn-odd"
    });
    html! {
        <div
            class={classes!("drawing", swing)}
            style={format!("transform-origin:{}px {}px", Px(centre.x), Px(centre.y))}
        >
            <svg viewBox={view_box(view.size())} aria-hidden="true">
                { strokes(&picture.background()) }
            </svg>
            if props.is_svg {
                <svg viewBox={view_box(view.size())} role="group" aria-label="Points">
                    { points(&picture.plane, &props.reduced, &mut numbers.borrow_mut()) }
                </svg>
            } else {
                <canvas
                    ref={canvas}
                    class={classes!(picture.chosen.is_some().then_some("faded"))}
                    role="img"
                    aria-label="The points. The field “Find an orbit” chooses among them."
                />
            }
            <svg class="marks" viewBox={view_box(view.size())} aria-hidden="true">
                { marks(picture, props.is_svg) }
            </svg>
            if view.width < LEAST_LABELLED_WIDTH {
                { diagram(&picture.few_labels(em), "") }
            } else {
                { diagram(&picture.labels(em), "") }
            }
        </div>
    }
}

/// `numbers` keeps the number of each element's orbit from one drawing to the next.
fn points(
    picture: &PlanePicture,
    reduced: &[Seed],
    numbers: &mut HashMap<Signature, usize>,
) -> Html {
    let are_tab_stops = picture.dots.iter().filter(|dot| dot.is_seed).count() <= MOST_TAB_STOPS;
    let number = |element: &Signature| {
        let own = element.reduced();
        reduced
            .iter()
            .take_while(|seed| seed.element != own)
            .count()
            + 1
    };
    let draw = |(index, dot): (usize, &Dot)| {
        let orbit = *numbers.entry(dot.element).or_insert_with_key(number);
        point(index, dot, orbit, are_tab_stops && dot.is_seed)
    };
    picture.dots.iter().enumerate().map(draw).collect()
}

fn point(index: usize, dot: &Dot, orbit: usize, is_tab_stop: bool) -> Html {
    let signature = write::signature(dot.element);
    let kind = write::kind(dot.element.kind());
    html! {
        <path
            class={classes!("point", palette::class(dot.colour), dot.is_faded.then_some("faded"))}
            key={signature.clone()}
            d={dot.symbol().curve()}
            role="img"
            aria-label={format!("{signature}, in orbit {orbit}, {kind}")}
            tabindex={if is_tab_stop { "0" } else { "-1" }}
            data-dot={index.to_string()}
            data-testid="point"
            data-value={write::digits(&dot.element.entries())}
        />
    }
}

/// What lies in front of the points. Over a canvas, that includes the chosen orbit's own points.
fn marks(picture: &OrbitPicture, is_svg: bool) -> Html {
    html! {
        <>
            if !is_svg {
                { strokes(chosen_dots(picture).as_slice()) }
            }
            { strokes(&picture.arrows()) }
            if let Some((reduced, ring)) = picture.ring() {
                <g data-testid="reduced-point" data-value={write::digits(&reduced.entries())}>
                    { strokes(&[ring]) }
                </g>
            }
        </>
    }
}

/// All of them in one stroke, so that the page stays small.
fn chosen_dots(picture: &OrbitPicture) -> Option<Stroke> {
    let ink = Ink::Orbit(picture.chosen?.colour);
    let dots = picture.plane.dots.iter().filter(|dot| !dot.is_faded);
    let curve = dots.map(|dot| dot.symbol().curve()).collect();
    Some(Stroke::new(curve, Paint::Fill, ink))
}

pub fn name_tag(picture: &PlanePicture, element: Signature) -> Html {
    let contents = html! {
        <>
            <b>{ symbols(write::signature(element)) }</b>
            <br />
            { symbols(write::element(element)) }
        </>
    };
    tag(picture.pixel_of(element), picture.view.size(), contents)
}
