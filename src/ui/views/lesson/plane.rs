//! The slides on the plane: the points, x and y moving one of them, A⁺, and the disk.

use std::rc::Rc;

use yew::prelude::*;

use crate::geometry::drawing::diagram::{Diagram, Ink, Stroke};
use crate::geometry::drawing::path::{Curve, Px, circle};
use crate::geometry::plane::camera::{Camera, Viewport};
use crate::geometry::plane::journey::{Journey, half_plane_around, moved_element};
use crate::geometry::plane::landmarks::{
    draw_turn, draw_unit_circle, name_tips, view_of_unit_circle,
};
use crate::geometry::plane::model::Plane;
use crate::geometry::plane::picture::{Dot, LineSet, PlanePicture};
use crate::geometry::plane::seeds::{half_plane_for, seeds};
use crate::orbits::{Descent, Move, Radicand, Signature, YOrbit};
use crate::teaching::lesson::Scene;
use crate::ui::figures::drawing::diagram::{diagram, strokes, view_box};
use crate::ui::platform::jobs::Job;
use crate::ui::platform::size::{Size, use_size};
use crate::ui::widgets::{palette, text};

const MOST_DOTS: usize = 1500;
const MOST_PAIRS: usize = 8;
/// More triangles than these would be hard to tell apart.
const MOST_OUTLINED: usize = 4;
/// The picture is drawn for type of this size, and then enlarged with the slide.
const PICTURE_EM: f64 = 17.0;
const SHADED: [LineSet; 3] = [LineSet::Shading, LineSet::Boundary, LineSet::Sides];

#[derive(PartialEq, Properties)]
pub struct PlaneProps {
    pub radicand: Rc<Radicand>,
    pub scene: Scene,
    pub sample: Job<Vec<(YOrbit, usize)>>,
}

/// Which part of the plane a scene needs.
#[derive(Clone, Copy, PartialEq)]
enum Framing {
    /// The unit circle, and α with its images.
    Moves,
    APlus,
    Disk,
}

/// A picture that is made to fill a box of this size.
struct Fitted {
    picture: PlanePicture,
    alpha: Signature,
    size: Size,
}

#[component]
pub fn PlaneFigure(props: &PlaneProps) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    let framing = match props.scene {
        Scene::Disk => Framing::Disk,
        Scene::APlus { .. } => Framing::APlus,
        _ => Framing::Moves,
    };
    let fitted = use_memo(
        (size, framing, props.sample.clone()),
        |(size, _, sample)| fit(&props.radicand, sample.answer()?, (*size)?, framing),
    );
    let fitted = Option::as_ref(&fitted);
    let contents = fitted.map(|fitted| match props.scene {
        Scene::Disk => disk(fitted),
        Scene::APlus { is_shaded } => a_plus(fitted, is_shaded),
        scene => half_plane(fitted, scene),
    });
    html! {
        <>
            <div class="measured" ref={node}>{ contents }</div>
            if fitted.is_some_and(|fitted| fitted.picture.view.plane == Plane::Squeezed) {
                <p class="rest">{ text("Heights above the dashed line are squeezed.") }</p>
            }
        </>
    }
}

fn fit(
    radicand: &Radicand,
    sample: &[(YOrbit, usize)],
    size: Size,
    framing: Framing,
) -> Option<Fitted> {
    let alpha = moved_element(radicand, sample)?;
    let pairs = radicand.zero_pairs();
    // If α comes from a pair, that pair is the last, and must not be left out.
    let most_pairs = if alpha.is_in_a_plus() {
        MOST_PAIRS
    } else {
        pairs.len()
    };
    let seeds = seeds(sample, &pairs, most_pairs);
    let scale = PICTURE_EM / size.em;
    let pixels = (size.width * scale, size.height * scale);
    let centred = |(plane, top)| Viewport::new(plane, top, pixels, Camera::default());
    let view = match framing {
        Framing::Moves => {
            let (plane, top) = half_plane_around(alpha);
            view_of_unit_circle(plane, top, pixels)
        }
        Framing::APlus => centred(half_plane_for(&seeds)),
        Framing::Disk => centred((Plane::Disk { turns: 0 }, 1.0)),
    };
    Some(Fitted {
        picture: PlanePicture::new(view, &seeds, MOST_DOTS),
        alpha,
        size,
    })
}

fn dots(class: &'static str, dots: &[&Dot], radius: fn(&Dot) -> f64) -> Html {
    let discs: Curve = dots.iter().map(|dot| circle(dot.at, radius(dot))).collect();
    html! { <path class={classes!("dots", class)} d={discs} /> }
}

/// Some lines, and over them each base of A⁺ in its colour, among the other points in grey.
fn bases_among_points(picture: &PlanePicture, line_sets: &[LineSet]) -> Html {
    let (inside, outside): (Vec<&Dot>, Vec<&Dot>) = picture
        .dots
        .iter()
        .partition(|dot| dot.element.is_in_a_plus());
    // The last in the list are the nearest to the middle.
    let triangles = inside
        .iter()
        .rev()
        .filter_map(|dot| picture.triangle_led_by(dot));
    let triangles: Vec<Stroke> = triangles.take(MOST_OUTLINED).collect();
    let coloured = |colour: usize| {
        let mut own = inside.clone();
        own.retain(|dot| dot.colour == colour);
        dots(palette::class(colour), &own, |dot| dot.radius.max(4.0))
    };
    html! {
        <>
            { strokes(&picture.strokes(line_sets)) }
            { dots("grey", &outside, |dot| dot.radius.min(3.0)) }
            { strokes(&triangles) }
            { for (0..palette::COLOURS).map(coloured) }
        </>
    }
}

fn tips(fitted: &Fitted, names_infinity: bool) -> Html {
    let mut names = Diagram::new(fitted.size.pixels(), fitted.size.em);
    name_tips(&mut names, &fitted.picture.view, names_infinity);
    if fitted.picture.view.plane.is_disk() {
        draw_turn(&mut names, &fitted.picture.view);
    }
    diagram(&names, "")
}

fn a_plus(fitted: &Fitted, is_shaded: bool) -> Html {
    let line_sets = if is_shaded {
        &SHADED[..]
    } else {
        &[LineSet::Boundary]
    };
    html! {
        <>
            <svg
                viewBox={view_box(fitted.picture.view.size())}
                role="img"
                aria-label="The upper half-plane, with A⁺ between 0, 1 and ∞"
            >
                { bases_among_points(&fitted.picture, line_sets) }
            </svg>
            { tips(fitted, is_shaded) }
        </>
    }
}

fn disk(fitted: &Fitted) -> Html {
    html! {
        <>
            <svg
                key="disk"
                class="disk"
                viewBox={view_box(fitted.picture.view.size())}
                role="img"
                aria-label="The plane as a disk, with A⁺ in its shaded middle"
            >
                <g class="turning">{ bases_among_points(&fitted.picture, &SHADED) }</g>
            </svg>
            { tips(fitted, true) }
        </>
    }
}

fn half_plane(
    Fitted {
        picture,
        alpha,
        size,
    }: &Fitted,
    scene: Scene,
) -> Html {
    let base = Descent::from(*alpha).landing();
    let shows_orbit = matches!(scene, Scene::Orbit | Scene::SomeOrbit);
    let is_lit = |dot: &&Dot| shows_orbit && Descent::from(dot.element).landing() == base;
    let (lit, others): (Vec<&Dot>, Vec<&Dot>) = picture.dots.iter().partition(is_lit);
    let colour = picture
        .dots
        .iter()
        .find(|dot| base.members().contains(&dot.element))
        .map_or(0, |dot| dot.colour);
    let journey = match scene {
        Scene::Moved(step, made) => Journey::new(*alpha, step, made),
        _ => Journey::new(*alpha, Move::X, 0),
    };
    let mut moves = Diagram::new(size.pixels(), size.em);
    let pixel_of = |element| picture.pixel_of(element).scaled(size.em / PICTURE_EM);
    let shows_alpha = !matches!(scene, Scene::Points | Scene::SomeOrbit);
    if shows_alpha {
        journey.draw(&mut moves, pixel_of, Ink::Orbit(colour));
    }
    draw_unit_circle(&mut moves, &picture.view);
    let here = picture.pixel_of(journey.reached());
    let others_class = if scene == Scene::Points {
        "plain"
    } else {
        "grey"
    };
    html! {
        <>
            <svg
                viewBox={view_box(picture.view.size())}
                role="img"
                aria-label="The numbers as points of the upper half-plane"
            >
                { strokes(&picture.strokes(&[LineSet::Boundary])) }
                { dots(others_class, &others, |dot| dot.radius.min(4.0)) }
                { dots(palette::class(colour), &lit, |dot| 1.35 * dot.radius.min(4.5)) }
                if shows_alpha {
                    <circle
                        class={classes!("moved-element", palette::class(colour))}
                        r="8"
                        style={format!("translate:{}px {}px", Px(here.x), Px(here.y))}
                    />
                }
            </svg>
            { diagram(&moves, "The unit circle, and any moves of α") }
        </>
    }
}
