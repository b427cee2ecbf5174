//! What part of the plane is on show. The half-plane and the disk each keep their own camera.

use yew::prelude::*;

use crate::geometry::Point;
use crate::geometry::camera::{Camera, Viewport};
use crate::geometry::plane::Plane;

pub enum Gesture {
    /// Takes one pixel to another, and magnifies about it.
    Drag(Point, Point, f64),
    Zoom(Point, f64),
    Reset,
}

#[hook]
pub fn use_viewport(plane: Plane, top: f64, size: (f64, f64)) -> (Viewport, Callback<Gesture>) {
    // Not a state: several gestures may come between two renders, and each builds on the last.
    let (cameras, redraw) = (use_mut_ref(<[Camera; 2]>::default), use_force_update());
    let which = usize::from(plane.is_disk());
    let view = Viewport::new(plane, top, size, cameras.borrow()[which]);
    let on_gesture = Callback::from(move |gesture| {
        let latest = Viewport::new(plane, top, size, cameras.borrow()[which]);
        cameras.borrow_mut()[which] = match gesture {
            Gesture::Drag(from, to, factor) => latest.moved(from, to, factor),
            Gesture::Zoom(at, factor) => latest.moved(at, at, factor),
            Gesture::Reset => Camera::default(),
        };
        redraw.force_update();
    });
    (view, on_gesture)
}
