//! Parts of the browser that web-sys lacks, or that a browser may refuse.

use js_sys::{Array, Function, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

/// `None` if `object` lacks the property, or it is null.
pub fn property(object: &JsValue, name: &str) -> Option<JsValue> {
    let value = Reflect::get(object, &name.into()).ok();
    value.filter(|value| !value.is_undefined() && !value.is_null())
}

/// Calls the method at once. The future gives its result, or `None` if it is missing or refuses.
pub fn call(
    object: &JsValue,
    name: &str,
    arguments: &[&str],
) -> impl Future<Output = Option<JsValue>> + use<> {
    let arguments: Array = arguments.iter().copied().map(JsValue::from).collect();
    let outcome = property(object, name)
        .and_then(|method| method.dyn_into::<Function>().ok())
        .and_then(|method| method.apply(object, &arguments).ok())
        .map(|returned| JsFuture::from(Promise::resolve(&returned)));
    async move { outcome?.await.ok() }
}
