//! Measuring real elements, for the few choices that the styles cannot make.

use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use super::browser::window;

/// In CSS pixels.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
    /// The size of the element's type.
    pub em: f64,
}

impl Size {
    pub fn pixels(self) -> (f64, f64) {
        (self.width, self.height)
    }
}

/// Watches the sizes of some elements until it is dropped.
pub struct SizeWatch {
    observer: ResizeObserver,
    _on_resize: Closure<dyn Fn()>,
}

impl SizeWatch {
    /// Calls `on_resize` once, and again whenever a size changes. The browser does so after its own
    /// layout and before it paints, so measuring there costs no second layout.
    pub fn new(nodes: &[&NodeRef], on_resize: impl Fn() + 'static) -> Option<Self> {
        let on_resize = Closure::<dyn Fn()>::new(on_resize);
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok()?;
        for node in nodes {
            observer.observe(&node.cast()?);
        }
        Some(Self {
            observer,
            _on_resize: on_resize,
        })
    }
}

impl Drop for SizeWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// `None` until the element is laid out. On paper nothing can be measured, so there a [`Size`] is
/// given as a context. An element's size must not depend on what is then drawn in it.
#[hook]
pub fn use_size(node: &NodeRef) -> Option<Size> {
    let size = use_state_eq(|| None);
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let measured = node.clone();
        let watch = SizeWatch::new(&[node], move || {
            // An element that is not displayed keeps the size that it had.
            if let Some(size) = measured.cast().and_then(|element| measure(&element)) {
                setter.set(Some(size));
            }
        });
        move || drop(watch)
    });
    use_context().or(*size)
}

fn measure(element: &Element) -> Option<Size> {
    let style = window().get_computed_style(element).ok()??;
    let font_size = style.get_property_value("font-size").ok()?;
    let size = Size {
        width: element.client_width().into(),
        height: element.client_height().into(),
        em: js_sys::parse_float(&font_size),
    };
    (size.width > 0.0).then_some(size)
}

/// A node and its style. While it `is_waiting` for new contents it keeps its height, so that a
/// click on what stands under it still lands.
#[hook]
pub fn use_held_height(is_waiting: bool) -> (NodeRef, Option<String>) {
    let node = use_node_ref();
    let emptied = node.cast::<Element>().filter(|_| is_waiting);
    let style = emptied.map(|element| {
        format!(
            "min-height:{}px",
            element.get_bounding_client_rect().height()
        )
    });
    (node, style)
}
