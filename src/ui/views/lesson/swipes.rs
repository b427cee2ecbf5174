//! Turning the slide by a swipe.

use yew::prelude::*;

/// A finger must travel this many pixels sideways.
const SWIPE: i32 = 48;

/// A listener for both `pointerdown` and `pointerup`.
/// `on_step` hears 1 for a swipe to the left, and −1 for one to the right.
#[hook]
pub fn use_swipes(on_step: Callback<isize>) -> Callback<PointerEvent> {
    let start = use_mut_ref(|| None);
    Callback::from(move |event: PointerEvent| {
        let [x, y] = [event.client_x(), event.client_y()];
        if event.type_() == "pointerdown" {
            // A pen is for pointing and writing, so its strokes turn no slide.
            let is_finger = event.is_primary() && event.pointer_type() == "touch";
            start.replace(is_finger.then_some([x, y]));
        } else if let Some([start_x, start_y]) = start.take()
            && (x - start_x).abs() > SWIPE.max((y - start_y).abs())
        {
            on_step.emit(if x < start_x { 1 } else { -1 });
        }
    })
}
