//! The plane on screen, with the number of a walk travelling over it.

use std::rc::Rc;

use yew::prelude::*;

use super::number::{Number, use_number};
use crate::geometry::drawing::diagram::{Border, Diagram, Label};
use crate::geometry::plane::camera::{Camera, Viewport};
use crate::geometry::plane::emphasis::{Emphasis, OrbitPicture, Purpose};
use crate::geometry::plane::model::Plane;
use crate::geometry::plane::seeds::{Seed, half_plane_for};
use crate::geometry::plane::trail::{Frame, MOST_DOTS_OF_A_WALK};
use crate::teaching::walking::walk::{Leg, Walk};
use crate::ui::figures::drawing::diagram::{diagram, frame_style, strokes, view_box};
use crate::ui::platform::size::use_size;
use crate::ui::widgets::*;

/// Larger type enlarges the whole picture, lines and points too.
const GREATEST_EM: f64 = 17.0;

#[derive(PartialEq, Properties)]
pub struct PlaneLayersProps {
    pub picture: Shared<OrbitPicture>,
    /// The size of the labels, in the picture's pixels.
    pub em: f64,
    pub walk: Option<Rc<Walk>>,
    /// The points, if they are to be more than a drawing.
    #[prop_or_default]
    pub points: Option<Html>,
}

/// The lines, the points, the labels and the number, one over another.
#[component]
pub fn PlaneLayers(props: &PlaneLayersProps) -> Html {
    let picture = &props.picture;
    let has_own_points = props.points.is_some();
    let behind = use_memo(picture.clone(), |picture| {
        let points = if has_own_points {
            Vec::new()
        } else {
            picture.points()
        };
        strokes(&[picture.background(), points].concat())
    });
    let mut labels = picture.labels(props.em, props.walk.as_deref());
    let own = labels
        .labels
        .extract_if(.., |label| label.border == Border::Filled)
        .next();
    html! {
        <div class="drawn plane" style={frame_style(&labels)}>
            <svg class="behind" viewBox={view_box(picture.plane.view.size())} aria-hidden="true">
                { Html::clone(&behind) }
            </svg>
            { props.points.clone().unwrap_or_default() }
            { diagram(&labels, "") }
            if let Some(walk) = props.walk.clone() {
                <NumberInPlane {walk} frame={picture.frame} em={props.em} label={own} />
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct NumberInPlaneProps {
    walk: Rc<Walk>,
    frame: Frame,
    em: f64,
    label: Option<Label>,
}

#[component]
fn NumberInPlane(props: &NumberInPlaneProps) -> Html {
    let frame = props.frame;
    let number = Number {
        walk: &props.walk,
        diagram: &Diagram::new(frame.view.size(), props.em),
        at: frame.pixel_of(props.walk.end()),
        label: props.label.as_ref(),
        test_id: "number-in-plane",
    };
    use_number(number, |legs: &[Leg], _| {
        legs.iter().flat_map(|&leg| frame.route(leg)).collect()
    })
}

#[derive(PartialEq, Properties)]
pub struct FittedPlaneProps {
    pub purpose: Purpose,
    pub seeds: Shared<Vec<Seed>>,
    /// The frame follows this walk, unless the picture is of A⁺.
    pub walk: Rc<Walk>,
    /// Whether the walk's number is drawn.
    pub has_number: bool,
    /// The colour of the walk's orbit, if that is brought out.
    pub colour: Option<usize>,
    #[prop_or_default]
    pub is_disk: bool,
    pub description: &'static str,
}

/// A plane that fills the box which the styles give it.
#[component]
pub fn FittedPlane(props: &FittedPlaneProps) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    let em = size.map_or(GREATEST_EM, |size| size.em.min(GREATEST_EM));
    let frame = size.map(|size| {
        let pixels = (size.width * em / size.em, size.height * em / size.em);
        let fixed =
            |(plane, top)| Frame::fixed(Viewport::new(plane, top, pixels, Camera::default()));
        match props.purpose {
            _ if props.is_disk => fixed((Plane::Disk { turns: 0 }, 1.0)),
            Purpose::APlus { .. } => fixed(half_plane_for(&props.seeds)),
            _ => Frame::following(&props.walk, pixels),
        }
    });
    let chosen = props.colour.map(|colour| Seed {
        element: props.walk.start(),
        colour,
    });
    let picture = use_memo(
        (frame, props.purpose, chosen, props.seeds.clone()),
        |(frame, purpose, chosen, seeds)| {
            let Frame { view, origin } = (*frame)?;
            let emphasis = Emphasis {
                purpose: *purpose,
                origin,
                chosen: *chosen,
                domain: None,
            };
            Some(Shared(Rc::new(OrbitPicture::new(
                view,
                seeds,
                MOST_DOTS_OF_A_WALK,
                emphasis,
            ))))
        },
    );
    let is_turning = props.is_disk && props.purpose != Purpose::Reflection;
    html! {
        <div
            class={classes!("measured", "fitted-plane", is_turning.then_some("turning"))}
            ref={node}
            role="img"
            aria-label={props.description}
        >
            if let Some(picture) = Option::clone(&picture) {
                <PlaneLayers {picture} {em} walk={props.has_number.then(|| props.walk.clone())} />
            }
        </div>
    }
}
