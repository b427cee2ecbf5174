//! What part of the plane is on show. The half-plane and the disk each keep their own camera.

use yew::prelude::*;

use super::pan_and_zoom::Gesture;
use crate::geometry::plane::camera::{Camera, Viewport};
use crate::geometry::plane::model::Plane;
use crate::ui::platform::memory::use_remembered;

#[hook]
pub fn use_viewport(
    n: u64,
    plane: Plane,
    top: f64,
    size: (f64, f64),
) -> (Viewport, Callback<Gesture>) {
    // Not a state: several gestures may come between two renders, and each builds on the last.
    let cameras = use_remembered::<[Camera; 2]>(format!("picture {n}"));
    let redraw = use_force_update();
    let which = usize::from(plane.is_disk());
    let view = Viewport::with_domain(plane, top, size, cameras.borrow()[which]);
    let on_gesture = Callback::from(move |gesture: Gesture| {
        let latest = Viewport::with_domain(plane, top, size, cameras.borrow()[which]);
        cameras.borrow_mut()[which] = gesture.applied_to(&latest);
        redraw.force_update();
    });
    (view, on_gesture)
}
