//! Knowing a button or a link again after the page has been redrawn.

use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement};

use super::browser::{all_in, document};

const CONTROLS: &str = "a, button, summary, label:not(.text-box), [role=button]";

/// A control, and what it was called when it was pressed.
#[derive(Clone, PartialEq)]
pub struct Control {
    element: Element,
    name: String,
}

impl Control {
    /// The control that `event` happened in.
    pub fn of(event: &Event) -> Option<Self> {
        let target = event.target()?.dyn_into::<Element>().ok()?;
        target.closest(CONTROLS).ok()?.map(Self::from)
    }

    pub fn element(&self) -> &Element {
        &self.element
    }

    /// The same element, or else one of its name that has taken its place.
    pub fn find_again(&self) -> Option<HtmlElement> {
        if self.element.is_connected() {
            return self.element.clone().dyn_into().ok();
        }
        let alike = all_in(&document().body()?.into(), &self.element.tag_name());
        let twin = alike.into_iter().find(|other| name_of(other) == self.name);
        twin?.dyn_into().ok()
    }
}

impl From<Element> for Control {
    fn from(element: Element) -> Self {
        let name = name_of(&element);
        Self { element, name }
    }
}

fn name_of(element: &Element) -> String {
    let label = element.get_attribute("aria-label");
    label.or(element.text_content()).unwrap_or_default()
}
