//! Highlighting what a meaning names, and docking its card away from that.
//!
//! The marked words are `innerHTML`, so they and the parts are found by their attributes.

use wasm_bindgen::JsCast;
use web_sys::{DomRect, Element, HtmlElement};

use super::browser::{all_in, document};
use super::pinch::visible_area;

/// In pixels: the space between a menu and the edge of the window.
const MARGIN: f64 = 4.0;
/// A word in this share of the window, from its top, is above any card at the side.
const TOP_BAND: f64 = 0.3;

/// The elements that are lit, until this is dropped.
pub struct Lights(Vec<Element>);

impl Lights {
    /// Lights the `parts`, and each word outside the `card` that is marked with `name`.
    pub fn on(name: &str, parts: impl Iterator<Item = &'static str>, card: &Element) -> Self {
        let words = format!(".explained[data-value='{name}']");
        let selectors: Vec<String> = parts
            .map(|part| format!("[data-part='{part}']"))
            .chain([words])
            .collect();
        let mut lit = on_page(&selectors.join(","));
        lit.retain(|element| !card.contains(Some(element)));
        for element in &lit {
            drop(element.set_attribute("data-lit", ""));
        }
        Self(lit)
    }
}

impl Drop for Lights {
    fn drop(&mut self) {
        for element in &self.0 {
            drop(element.remove_attribute("data-lit"));
        }
    }
}

fn on_page(selector: &str) -> Vec<Element> {
    let body = document().body();
    body.map(|body| all_in(&body, selector)).unwrap_or_default()
}

/// Lays `dock` over the part of the page that is in sight, and tells the styles which side of it
/// the card should take, and how much room there is above or below `opener`.
pub fn dock_card(dock: &HtmlElement, opener: Option<&Element>) -> Option<()> {
    let [left, top, width, height] = visible_area()?;
    let word = opener.map(Element::get_bounding_client_rect);
    let (above, below) = word.as_ref().map_or((0.0, height), |word| {
        (word.top() - top, top + height - word.bottom())
    });
    // The card goes to the side away from the word, or else away from most of what is lit.
    let in_the_way = match word.filter(|_| above > TOP_BAND * height) {
        Some(word) => vec![word],
        None => on_page("[data-lit]")
            .iter()
            .map(Element::get_bounding_client_rect)
            .collect(),
    };
    let is_on_right = |bounds: &&DomRect| bounds.left() + bounds.width() / 2.0 > left + width / 2.0;
    let takes_left = 2 * in_the_way.iter().filter(is_on_right).count() > in_the_way.len();
    dock.toggle_attribute_with_force("data-left", takes_left)
        .ok()?;
    dock.toggle_attribute_with_force("data-top", above > below)
        .ok()?;
    let room = above.max(below);
    dock.style().set_css_text(&format!(
        "left:{left}px;top:{top}px;width:{width}px;height:{height}px;--room:{room}px"
    ));
    Some(())
}

/// Shifts a menu's panel sideways, if it would cross an edge of the window.
pub fn keep_in_window(panel: &HtmlElement) -> Option<()> {
    let window_width = f64::from(document().document_element()?.client_width());
    panel.style().set_css_text("");
    let area = panel.get_bounding_client_rect();
    let shift = (window_width - MARGIN - area.right())
        .min(0.0)
        .max(MARGIN - area.left());
    panel.style().set_css_text(&format!("translate:{shift}px"));
    Some(())
}

/// Moves the focus, but not the page.
pub fn focus_in_place(element: &Element) {
    let options = web_sys::FocusOptions::new();
    options.set_prevent_scroll(true);
    drop(
        element
            .unchecked_ref::<HtmlElement>()
            .focus_with_options(&options),
    );
}
