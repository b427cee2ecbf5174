//! The picture on screen: lines in SVG, and points in SVG or, when they are many, on a canvas.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use yew::prelude::*;

use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Ink, Paint, Stroke};
use crate::geometry::drawing::path::Px;
use crate::geometry::plane::emphasis::OrbitPicture;
use crate::geometry::plane::picture::{Dot, PlanePicture};
use crate::geometry::plane::seeds::Seed;
use crate::orbits::Signature;
use crate::teaching::walking::walk::Walk;
use crate::text::write;
use crate::ui::figures::drawing::diagram::{strokes, view_box};
use crate::ui::figures::orbit::chip::orbit_name;
use crate::ui::figures::walk::plane::PlaneLayers;
use crate::ui::widgets::*;

/// With more seeds than this, Tab skips them, and an orbit is chosen by its number.
const MOST_TAB_STOPS: usize = 45;

#[derive(PartialEq, Properties)]
pub struct DrawingProps {
    pub picture: Shared<OrbitPicture>,
    /// The reduced point of each orbit, in the order of their numbers.
    pub reduced: Shared<Vec<Seed>>,
    pub is_svg: bool,
    pub is_dark: bool,
    pub turns: u32,
    pub walk: Option<Rc<Walk>>,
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
    let centre = view.pixel(Point::default());
    // The picture is already turned, and the animation swings it in from where it was.
    // An animation plays again only if its name changes, so two names take turns.
    let swing = (props.turns > 0).then_some(if props.turns.is_multiple_of(2) {
        "turn-even"
    } else {
        "turn-odd"
    });
    // A move changes only the number and the labels, so the points are not made again.
    let points = use_memo((picture.clone(), props.is_svg), |_| {
        html! {
            <>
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
            </>
        }
    });
    html! {
        <div
            class={classes!("drawing", swing)}
            style={format!("transform-origin:{}px {}px", Px(centre.x), Px(centre.y))}
        >
            if view.width > 0.0 {
                <PlaneLayers
                    picture={picture.clone()}
                    em={picture.em()}
                    walk={props.walk.clone()}
                    points={Html::clone(&points)}
                />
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
    let is_upper_seed = |dot: &&Dot| dot.is_seed && dot.element.c() > 0;
    let are_tab_stops = picture.dots.iter().filter(is_upper_seed).count() <= MOST_TAB_STOPS;
    let number = |element: &Signature| {
        let own = element.reduced();
        reduced
            .iter()
            .take_while(|seed| seed.element != own)
            .count()
    };
    let draw = |(index, dot): (usize, &Dot)| {
        let orbit = *numbers.entry(dot.element).or_insert_with_key(number);
        point(index, dot, orbit, are_tab_stops && is_upper_seed(&dot))
    };
    picture.dots.iter().enumerate().map(draw).collect()
}

fn point(index: usize, dot: &Dot, orbit: usize, is_tab_stop: bool) -> Html {
    let signature = write::signature(dot.element);
    let orbit = orbit_name(orbit, dot.element.c() < 0);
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
