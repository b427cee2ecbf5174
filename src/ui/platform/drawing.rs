//! Making Yew finish what it has to draw. Left to itself, it pauses in a long update, and the
//! browser may then paint or deliver an event to a page that is half old and half new.

use std::pin::pin;
use std::task::{Context, Waker};

/// Not for use within an effect. Printing needs it, as Firefox runs no microtask before it prints.
pub fn draw_now() {
    // The first poll does all the drawing.
    _ = pin!(yew::scheduler::flush()).poll(&mut Context::from_waker(Waker::noop()));
}

/// Draws as soon as the current event has been handled.
pub fn draw_before_next_event() {
    wasm_bindgen_futures::spawn_local(async { draw_now() });
}
