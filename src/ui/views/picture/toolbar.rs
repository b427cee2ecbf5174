//! The controls that change how the plane is seen.

use yew::prelude::*;

use super::pan_and_zoom::{Gesture, ZOOM_STEP};
use crate::geometry::Point;
use crate::ui::state::{Dispatch, picture};
use crate::ui::widgets::*;

pub fn plane_switch(is_disk: bool, dispatch: &Dispatch) -> Html {
    let on_set = dispatch.with(picture::Action::SetDisk);
    switch(
        "Model of the plane",
        ["Half-plane", "Disk"],
        is_disk,
        on_set,
    )
}

/// They zoom about the pixel `middle`.
pub fn zoom_buttons(middle: Point, on_gesture: &Callback<Gesture>) -> Html {
    let control = |(label, name, gesture): (&str, &'static str, Gesture)| {
        let onclick = on_gesture.reform(move |_| gesture);
        html! { <button type="button" aria-label={name} {onclick}>{ text(label) }</button> }
    };
    let controls = [
        ("+", "Zoom in", Gesture::zoom(middle, ZOOM_STEP)),
        ("−", "Zoom out", Gesture::zoom(middle, 1.0 / ZOOM_STEP)),
        ("Reset", "Reset view", Gesture::Reset),
    ];
    html! { <div class="zoom">{ for controls.map(control) }</div> }
}
