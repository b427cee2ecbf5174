//! Keeping the screen from going to sleep.

use std::cell::Cell;
use std::pin::Pin;

use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;

use super::browser::window;
use super::optional::{call, property};

/// A lock that has been asked for. It comes to nothing if the browser refuses it.
type Request = Pin<Box<dyn Future<Output = Option<JsValue>>>>;

thread_local! {
    static REQUEST: Cell<Option<Request>> = Cell::default();
}

/// Holds one wake lock or none, and does without where there is none to be had.
/// A browser takes the lock back from a hidden page, so a hidden page should not want it.
pub fn keep_awake(is_wanted: bool) {
    let held = REQUEST.take();
    if is_wanted {
        REQUEST.set(held.or_else(request));
    } else if let Some(request) = held {
        spawn_local(async move {
            if let Some(lock) = request.await {
                call(&lock, "release", &[]).await;
            }
        });
    }
}

fn request() -> Option<Request> {
    let locks = property(&window().navigator(), "wakeLock")?;
    Some(Box::pin(call(&locks, "request", &["screen"])))
}
