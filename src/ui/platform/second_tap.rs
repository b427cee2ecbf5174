//! The second half of a double tap must not press whatever has come under the finger.

use wasm_bindgen::JsCast;
use web_sys::{DomRect, Element};
use yew::prelude::*;

use super::control::Control;
use super::listeners::use_early_listener;
use crate::geometry::Point;

/// Two taps are one gesture if they are this close, in milliseconds and in pixels.
const SOON_MS: f64 = 500.0;
const NEAR: f64 = 30.0;

struct Tap {
    time: f64,
    at: Point,
    control: Option<Control>,
    /// Where the thing that was tapped then stood.
    bounds: DomRect,
}

impl Tap {
    /// `None` for a click that a key or a script made.
    fn of(click: &MouseEvent) -> Option<Self> {
        let target: Element = click.target()?.dyn_into().ok()?;
        let control = Control::of(click);
        let tapped = control.as_ref().map_or(&target, Control::element);
        (click.detail() > 0).then(|| Self {
            time: click.time_stamp(),
            at: Point::new(click.client_x().into(), click.client_y().into()),
            bounds: tapped.get_bounding_client_rect(),
            control: control.clone(),
        })
    }

    /// Whether this was aimed where `first` was, and has hit something else.
    fn strays_from(&self, first: &Self) -> bool {
        let bounds = &first.bounds;
        let is_aimed_alike = (bounds.left()..=bounds.right()).contains(&self.at.x)
            && (bounds.top()..=bounds.bottom()).contains(&self.at.y)
            && self.at.distance(first.at) <= NEAR;
        is_aimed_alike && self.time - first.time < SOON_MS && self.control != first.control
    }
}

#[hook]
pub fn use_second_tap_guard() {
    let last = use_mut_ref(|| None::<Tap>);
    // A mouse counts its clicks, but a touch screen may report each as the first.
    let is_touch = use_mut_ref(|| false);
    let on_press = {
        let is_touch = is_touch.clone();
        Callback::from(move |event: Event| {
            *is_touch.borrow_mut() =
                event.unchecked_ref::<PointerEvent>().pointer_type() != "mouse";
        })
    };
    let on_click = Callback::from(move |event: Event| {
        let click = event.unchecked_ref::<MouseEvent>();
        // A label hands its click on to its input, at the same time.
        let is_repeat = |last: &Tap| last.time == click.time_stamp();
        let Some(tap) = Tap::of(click).filter(|_| !last.borrow().as_ref().is_some_and(is_repeat))
        else {
            return;
        };
        let may_be_second = click.detail() > 1 || *is_touch.borrow();
        let strays = |first: &Tap| may_be_second && tap.strays_from(first);
        if last.borrow().as_ref().is_some_and(strays) {
            event.prevent_default();
            event.stop_immediate_propagation();
        } else {
            last.replace(Some(tap));
        }
    });
    use_early_listener("pointerdown", on_press);
    use_early_listener("click", on_click);
}
