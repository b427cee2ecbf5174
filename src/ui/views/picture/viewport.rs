//! What part of the plane is on show. The half-plane and the disk each keep their own camera.

use std::cell::Cell;

use yew::prelude::*;

use super::pan_and_zoom::Gesture;
use crate::geometry::Point;
use crate::geometry::plane::camera::{Camera, Viewport};
use crate::geometry::plane::model::Plane;
use crate::ui::platform::delay::use_deferred;
use crate::ui::platform::memory::use_remembered;

/// The points are placed anew once the camera has been still for this long.
const REST_MS: u32 = 120;

/// Returns the view to draw, and while a gesture lasts, the style that moves that drawing with it.
#[hook]
pub fn use_viewport(
    n: u64,
    plane: Plane,
    top: f64,
    size: (f64, f64),
) -> (Viewport, Option<String>, Callback<Gesture>) {
    // Not a state: several gestures may come between two renders, and each builds on the last.
    let cameras = use_remembered::<[Camera; 2]>(format!("picture {n}"));
    let redraw = use_force_update();
    let live = *cameras.borrow();
    let rested = use_memo(n, |_| Cell::new(live));
    if let Some(cameras) = use_deferred(Some(live), REST_MS) {
        rested.set(cameras);
    }
    let rested = rested.get();
    let which = usize::from(plane.is_disk());
    let view_by =
        move |cameras: [Camera; 2]| Viewport::with_domain(plane, top, size, cameras[which]);
    let on_gesture = Callback::from(move |gesture: Gesture| {
        let latest = view_by(*cameras.borrow());
        cameras.borrow_mut()[which] = gesture.applied_to(&latest);
        redraw.force_update();
    });
    let drawn = view_by(rested);
    let movement = (rested != live).then(|| transform(&drawn, &view_by(live)));
    (drawn, movement, on_gesture)
}

fn transform(from: &Viewport, to: &Viewport) -> String {
    let scale = to.scale / from.scale;
    let [old, new] = [from, to].map(|view| view.pixel(Point::default()));
    let (x, y) = (new.x - scale * old.x, new.y - scale * old.y);
    format!("will-change:transform;transform:translate({x}px,{y}px) scale({scale})")
}
