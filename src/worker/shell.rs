//! Connects the engine to a worker's `onmessage` and `postMessage`.

use std::rc::Rc;

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use super::Reply;
use super::engine::Engine;

/// Answers requests until the worker is terminated.
pub fn run() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let outbox = scope.clone();
    // A throw here reaches the page as the worker's `error` event.
    let mut engine = Engine::new(Rc::new(move |reply: Reply| {
        let bytes = postcard::to_allocvec(&reply).unwrap_throw();
        outbox.post_message(&Uint8Array::from(&bytes[..])).unwrap_throw();
    }));
    let listener = Closure::<dyn FnMut(MessageEvent)>::new(move |message: MessageEvent| {
        engine.serve(&Uint8Array::new(&message.data()).to_vec());
    });
    scope.set_onmessage(Some(listener.into_js_value().unchecked_ref()));
}
