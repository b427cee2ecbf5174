//! One running worker. Dropping it ends the worker at once, and nothing more is heard from it.

use gloo_events::{EventListener, EventListenerOptions};
use js_sys::{Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{MessageEvent, Worker};

use crate::worker::route::Lane;

#[wasm_bindgen]
extern "C" {
    /// In `static/boot.js`.
    #[wasm_bindgen(js_name = startOrbitsWorker)]
    fn start_worker(name: &str) -> Promise;
}

pub struct Link {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Link {
    /// `on_heard` gets each message, or `None` if the worker throws or cannot load.
    pub async fn start(lane: Lane, on_heard: fn(Lane, Option<Vec<u8>>)) -> Option<Self> {
        let worker: Worker = JsFuture::from(start_worker(lane.worker_name()))
            .await
            .ok()?
            .unchecked_into();
        let on_message = EventListener::new(&worker, "message", move |event| {
            on_heard(
                lane,
                Some(Uint8Array::new(&event.unchecked_ref::<MessageEvent>().data()).to_vec()),
            );
        });
        let handled = EventListenerOptions::enable_prevent_default();
        let on_error = EventListener::new_with_options(&worker, "error", handled, move |event| {
            event.prevent_default();
            on_heard(lane, None);
        });
        Some(Self {
            worker,
            _listeners: [on_message, on_error],
        })
    }

    /// A message that cannot be sent gets no reply, so the lane's timer for silence runs out.
    pub fn send(&self, request: &[u8]) {
        drop(self.worker.post_message(&Uint8Array::from(request)));
    }
}

impl Drop for Link {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
