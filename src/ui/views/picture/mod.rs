//! The Picture view: the elements of M₋ₙ in the half-plane or the disk.

mod chooser;
mod drawing;
mod gestures;
mod pan_and_zoom;
mod points;
mod save;
mod toolbar;
mod viewport;
mod words;

use std::rc::Rc;

use chooser::Chooser;
use drawing::Drawing;
use gestures::GestureArea;
use points::{Points, use_points};
use viewport::use_viewport;
use yew::prelude::*;

use crate::geometry::files::picture::figure;
use crate::geometry::plane::camera::Viewport;
use crate::geometry::plane::emphasis::{Emphasis, OrbitPicture};
use crate::geometry::plane::model::Plane;
use crate::orbits::{Count, Signature};
use crate::teaching::orbit::census::Census;
use crate::teaching::orbit::facts::as_chosen;
use crate::teaching::walking::walk::Walk;
use crate::ui::figures::drawing::printed::use_printed_figure;
use crate::ui::figures::orbit::chosen::Onward;
use crate::ui::figures::walk::moves::Moves;
use crate::ui::inputs::Inputs;
use crate::ui::platform::size::use_size;
use crate::ui::platform::theme::use_dark;
use crate::ui::state::{Action, Input, Links, Listed, View, picture, walk};
use crate::ui::widgets::*;
use pan_and_zoom::Gesture;

/// Up to this n, each point is an element of its own that can take the focus.
const MAX_SVG_N: u64 = 1000;
const MOST_SVG_DOTS: usize = 900;
const MOST_CANVAS_DOTS: usize = 4000;

#[derive(PartialEq, Properties)]
pub struct PictureProps {
    pub listed: Listed,
    pub count: Option<Count>,
    pub place: picture::Place,
    /// That of the chosen point.
    pub walk: Option<Rc<Walk>>,
    pub links: Links,
    pub inputs: Inputs,
}

#[component]
pub fn PictureView(props: &PictureProps) -> Html {
    let n = props.listed.n.get();
    let dispatch = &props.inputs.dispatch;
    let pick = props.walk.as_deref().map(Walk::start);
    let points = use_points(&props.listed, props.count, pick);
    let node = use_node_ref();
    let size = use_size(&node).unwrap_or_default();
    let is_dark = use_dark();
    let turns = use_state_eq(|| 0_u32);
    let pointed = use_state_eq(|| None);

    let is_disk = props.place.disk;
    let plane = if is_disk {
        Plane::Disk {
            turns: (*turns % 3) as u8,
        }
    } else {
        points.half_plane
    };
    let (view, movement, on_gesture) = use_viewport(n, plane, points.top, size.pixels());
    let is_svg = n <= MAX_SVG_N;
    let shows_domain = props.place.domain;
    let picture = use_picture(view, &points, is_svg, shows_domain);

    let on_choose = use_callback(dispatch.clone(), |element, dispatch| {
        dispatch.send(Action::Find(element))
    });
    let on_point = use_callback(pointed.setter(), |element, pointed| pointed.set(element));
    let set_turns = turns.setter();
    let on_gesture = on_gesture.reform(move |gesture| {
        if gesture == Gesture::Reset {
            set_turns.set(0);
        }
        gesture
    });
    let on_domain = dispatch.with(picture::Action::ShowDomain);
    let is_sample = points.census.is_some_and(Census::is_sample);
    let is_ready =
        points.census.is_some() && points.chosen.is_some() == pick.is_some() && movement.is_none();
    let (on_paper, walk) = (picture.clone(), props.walk.clone());
    let printed =
        use_printed_figure(move || figure(n, &on_paper, walk.as_deref(), is_sample, usize::MAX));
    html! {
        <>
            <div class="card halves picture">
                { printed }
                <GestureArea
                    {node}
                    picture={picture.clone()}
                    on_gesture={on_gesture.clone()}
                    {on_point}
                    {on_choose}
                >
                    <div class="moving" style={movement}>
                        <Drawing
                            picture={picture.clone()}
                            reduced={points.reduced.clone()}
                            {is_svg}
                            {is_dark}
                            walk={props.walk.clone()}
                            turns={if is_disk { *turns } else { 0 }}
                        />
                    </div>
                    if let Some(element) = pointed.filter(|element: &Signature| element.n() == n) {
                        { drawing::name_tag(&picture.plane, element) }
                    }
                </GestureArea>
                <div class="about">
                    <div class="row toolbar">
                        { toolbar::plane_switch(is_disk, dispatch) }
                        { toolbar::zoom_buttons(view.middle(), &on_gesture) }
                    </div>
                    if is_disk {
                        { turning(&turns, pick.is_some()) }
                    }
                    { checkbox(words::DOMAIN, shows_domain, on_domain) }
                    <Chooser
                        n={props.listed.n}
                        reduced={points.reduced.clone()}
                        total={props.count.map(|count| count.orbits() / 2)}
                        {pick}
                        inputs={props.inputs.clone()}
                    />
                    { chosen_card(props) }
                    { words::legend(&picture, points.census) }
                    { job_notice("Finding the points", &[points.status]) }
                </div>
            </div>
            <save::SavePicture {n} {picture} {is_sample} {is_ready} walk={props.walk.clone()} />
        </>
    }
}

#[hook]
fn use_picture(
    view: Viewport,
    points: &Points,
    is_svg: bool,
    shows_domain: bool,
) -> Shared<OrbitPicture> {
    let most_dots = if is_svg {
        MOST_SVG_DOTS
    } else {
        MOST_CANVAS_DOTS
    };
    let emphasis = Emphasis {
        chosen: points.chosen,
        domain: shows_domain.then_some(&points.reduced),
        ..Emphasis::default()
    };
    let drawn = (view, points.seeds.clone(), points.chosen, shows_domain);
    Shared(use_memo(drawn, |_| {
        OrbitPicture::new(view, &points.seeds, most_dots, emphasis)
    }))
}

/// Beside the buttons that move a chosen point, this one says that it moves them all.
fn turning(turns: &UseStateHandle<u32>, has_moves: bool) -> Html {
    let turn = {
        let turns = turns.clone();
        Callback::from(move |_| turns.set(*turns + 1))
    };
    html! {
        <div class="turning">
            { button(if has_moves { "Turn all" } else { "Apply y" }, turn) }
            { note(words::turned(**turns)) }
            { spoken((**turns > 0).then(|| words::turned(**turns).to_owned())) }
        </div>
    }
}

fn chosen_card(props: &PictureProps) -> Html {
    let unchoose = props.inputs.dispatch.on(Action::Unchoose);
    html! {
        <div class="chosen-slot">
            { spoken(props.walk.as_deref().map(Walk::start).map(as_chosen)) }
            if let Some(element) = props.walk.as_deref().map(Walk::end) {
                <Moves number={element} on_steps={props.inputs.dispatch.with(walk::Action::Take)} />
                { props.inputs.notice(Input::Moves) }
                { para(words::about(element)) }
                <Onward {element} ways={props.links.onward_from(View::Picture, element)}>
                    { button("Show all", unchoose).class("inline") }
                </Onward>
            } else {
                <p class="note on-screen">
                    { text("Choose a point to see its orbit, and to move it.") }
                </p>
            }
        </div>
    }
}
