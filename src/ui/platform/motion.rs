//! Moving things: a copy of one element to another, or an element along a route.

use js_sys::{Array, Object, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement};

use super::browser::{document, prefers_reduced_motion};

/// The copy, which is gone when this is dropped. `.flying` in the styles moves it.
pub struct Flight(Element);

impl Flight {
    /// The copy moves within `beat_ms`. The styles say when it starts and stops.
    pub fn new(from: &Element, to: &Element, beat_ms: u32) -> Option<Self> {
        // In a box that scrolls, it might start from out of sight.
        if from.closest("[data-overflows]").ok()?.is_some() {
            return None;
        }
        let [start, end] = [from, to].map(Element::get_bounding_client_rect);
        let copy: HtmlElement = from.clone_node_with_deep(true).ok()?.unchecked_into();
        for handle in ["data-testid", "data-value"] {
            copy.remove_attribute(handle).ok()?;
        }
        copy.set_attribute("inert", "inert").ok()?;
        copy.set_class_name(&format!("{} flying", from.class_name()));
        let left = start.left();
        let top = start.top();
        let height = start.height();
        let across = (end.left() + end.width() / 2.0) - (left + start.width() / 2.0);
        let down = (end.top() + end.height() / 2.0) - (top + height / 2.0);
        let style = format!(
            "left:{left:.0}px;top:{top:.0}px;--height:{height:.0}px;\
             --way:{across:.0}px {down:.0}px;--beat:{beat_ms}ms"
        );
        copy.set_attribute("style", &style).ok()?;
        document().body()?.append_child(&copy).ok()?;
        Some(Self(copy.into()))
    }
}

impl Drop for Flight {
    fn drop(&mut self) {
        self.0.remove();
    }
}

#[wasm_bindgen]
extern "C" {
    /// web-sys has this only as an unstable API.
    type Animated;
    #[wasm_bindgen(method)]
    fn animate(this: &Animated, keyframes: &Array, options: &Object);
}

/// Brings `element` to where it stands, through these offsets from there in `cqw`.
pub fn travel(element: &Element, offsets: impl Iterator<Item = (f64, f64)>, ms: f64) {
    let object = |entries: &[(&str, JsValue)]| {
        let object = Object::new();
        for (key, value) in entries {
            _ = Reflect::set(&object, &(*key).into(), value);
        }
        object
    };
    let keyframe = |(x, y)| object(&[("translate", format!("{x:.2}cqw {y:.2}cqw").into())]);
    let options = object(&[("duration", ms.into()), ("easing", "ease-in-out".into())]);
    if !prefers_reduced_motion() {
        element
            .unchecked_ref::<Animated>()
            .animate(&offsets.map(keyframe).collect(), &options);
    }
}
