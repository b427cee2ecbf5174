//! The box around a picture, which listens to the mouse, touch and keys.

use std::cell::RefCell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::pan_and_zoom::{Gesture, Pointers};
use crate::geometry::plane::emphasis::OrbitPicture;
use crate::orbits::Signature;
use crate::ui::platform::browser::is_embedded;
use crate::ui::platform::keys::key_name;
use crate::ui::platform::listeners::use_listener;
use crate::ui::widgets::*;

/// How near the pointer must be to a point, in pixels.
const REACH: f64 = 14.0;

#[derive(Clone, PartialEq, Properties)]
pub struct GestureAreaProps {
    pub node: NodeRef,
    pub picture: Shared<OrbitPicture>,
    pub on_gesture: Callback<Gesture>,
    pub on_point: Callback<Option<Signature>>,
    pub on_choose: Callback<Signature>,
    pub children: Html,
}

#[component]
pub fn GestureArea(props: &GestureAreaProps) -> Html {
    let pointers = use_mut_ref(Pointers::default);
    let area = Rc::new(Area {
        props: props.clone(),
        pointers,
    });
    let node = props.node.clone();
    let target = Callback::from(move |()| node.get().map(Into::into));
    // Yew's own listeners for these two are passive, so they could not stop a scroll.
    use_listener(target.clone(), "wheel", area.handler(Area::wheel));
    use_listener(target, "touchmove", area.handler(Area::touch_move));
    html! {
        <div
            class="frame"
            ref={&props.node}
            tabindex="0"
            role="group"
            aria-label="Picture. The arrow keys pan, plus and minus zoom, and 0 resets."
            onpointerdown={area.handler(Area::press)}
            onpointermove={area.handler(Area::pointer_move)}
            onpointerup={area.handler(Area::release)}
            onpointercancel={area.handler(Area::release)}
            onclick={area.handler(Area::click)}
            onfocusin={area.handler(Area::focus)}
            onkeydown={area.handler(Area::key)}
            onpointerleave={props.on_point.reform(|_| None)}
            onfocusout={props.on_point.reform(|_| None)}
        >
            { props.children.clone() }
        </div>
    }
}

/// What the event handlers share.
struct Area {
    props: GestureAreaProps,
    pointers: Rc<RefCell<Pointers>>,
}

impl Area {
    fn handler<E: 'static>(self: &Rc<Self>, handle: fn(&Self, &E)) -> Callback<E> {
        let area = self.clone();
        Callback::from(move |event| handle(&area, &event))
    }

    fn wheel(&self, event: &Event) {
        let wheel: &WheelEvent = event.unchecked_ref();
        // In a course page the wheel scrolls that page. A pinch on a touchpad comes with Ctrl.
        if is_embedded() && !wheel.ctrl_key() {
            return;
        }
        event.prevent_default();
        let at = pixel_in(&self.props.node, wheel);
        self.props
            .on_gesture
            .emit(Gesture::of_wheel(at, wheel.delta_y()));
    }

    /// Two fingers move the picture up and down, where one scrolls the page.
    fn touch_move(&self, event: &Event) {
        if self.pointers.borrow().is_pinching() && event.cancelable() {
            event.prevent_default();
        }
    }

    fn press(&self, event: &PointerEvent) {
        if event.button() == 0 {
            let at = pixel_in(&self.props.node, event);
            self.pointers
                .borrow_mut()
                .press(event.pointer_id(), at, event.is_primary());
        }
    }

    fn release(&self, event: &PointerEvent) {
        self.pointers.borrow_mut().release(event.pointer_id());
    }

    fn pointer_move(&self, event: &PointerEvent) {
        if event.buttons() == 0 {
            self.release(event);
        }
        let at = pixel_in(&self.props.node, event);
        let is_finger = event.pointer_type() == "touch";
        let gesture = self
            .pointers
            .borrow_mut()
            .drag(event.pointer_id(), at, is_finger);
        let Some(gesture) = gesture else {
            return self.props.on_point.emit(self.point_near(event));
        };
        if let Some(element) = self.props.node.cast::<Element>() {
            drop(element.set_pointer_capture(event.pointer_id()));
        }
        self.props.on_point.emit(None);
        self.props.on_gesture.emit(gesture);
    }

    fn click(&self, event: &MouseEvent) {
        if self.pointers.borrow_mut().take_was_drag() {
            return;
        }
        if let Some(element) = self.target_of(event).or_else(|| self.point_near(event)) {
            self.props.on_choose.emit(element);
        }
    }

    fn focus(&self, event: &FocusEvent) {
        self.props.on_point.emit(self.target_of(event));
    }

    fn key(&self, event: &KeyboardEvent) {
        let Some(key) = key_name(event) else { return };
        if let Some(gesture) = Gesture::of_key(&key, self.props.picture.plane.view.middle()) {
            // A focused point may move out of the picture, and the focus would be lost with it.
            if let Some(element) = self.props.node.cast::<HtmlElement>() {
                drop(element.focus());
            }
            self.props.on_gesture.emit(gesture);
        } else {
            match (key.as_str(), self.target_of(event)) {
                ("Enter" | "Space", Some(element)) => self.props.on_choose.emit(element),
                _ => return,
            }
        }
        event.prevent_default();
    }

    fn point_near(&self, event: &MouseEvent) -> Option<Signature> {
        let at = pixel_in(&self.props.node, event);
        self.props
            .picture
            .plane
            .dot_near(at, REACH)
            .map(|dot| dot.element)
    }

    /// The point that an event happened on, where each point is an SVG element.
    fn target_of(&self, event: &Event) -> Option<Signature> {
        let target: Element = event.target()?.dyn_into().ok()?;
        let index: usize = target.get_attribute("data-dot")?.parse().ok()?;
        self.props
            .picture
            .plane
            .dots
            .get(index)
            .map(|dot| dot.element)
    }
}
