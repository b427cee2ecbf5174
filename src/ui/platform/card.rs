//! Lighting what a meaning names, and laying its card clear of that.
//!
//! The marked words are `innerHTML`, so they and the parts are found by their attributes:
//! `data-part` names a part, `data-card-place` is 1 or 2 on the first and the second choice of a
//! panel for the card to cover, and `data-kept-clear` marks what it never covers.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use super::browser::{all_in, document, window};
use crate::geometry::card::{Area, MARGIN, Wish, place};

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

fn area_of(element: &Element) -> Area {
    let bounds = element.get_bounding_client_rect();
    Area {
        left: bounds.left(),
        right: bounds.right(),
        top: bounds.top(),
        bottom: bounds.bottom(),
    }
}

/// The card goes over a panel where the view offers one, and else under `opener`. It is placed on
/// the page and not in the window, so that it stays clear as the page scrolls.
pub fn lay_card(card: &HtmlElement, opener: Option<&Element>) -> Option<()> {
    let root = document().document_element()?;
    let style = card.style();
    style.set_css_text("");
    let panels = ["[data-card-place='1']", "[data-card-place='2']"]
        .map(on_page)
        .concat();
    let mut places: Vec<Area> = panels.iter().map(area_of).collect();
    if places.is_empty() {
        places = places_under(
            opener.map(area_of),
            area_of(card).width(),
            root.client_width().into(),
        );
    }
    let wish = |area: Area| {
        style.set_css_text(&format!("width:{}px", area.width()));
        let needed_height = area_of(card).height().ceil();
        Wish {
            area,
            needed_height,
        }
    };
    let wishes: Vec<Wish> = places.into_iter().map(wish).collect();
    let kept_clear = on_page(
        "[data-lit], [data-kept-clear], main [aria-pressed=true].chip:not([data-testid=pair])",
    );
    let kept_clear: Vec<Area> = kept_clear.iter().map(area_of).collect();
    let place_clear_of = |areas: &[Area]| place(&wishes, areas, root.client_height().into());
    // In a very small window the card comes first, and what it must cover is not lit.
    let area = place_clear_of(&kept_clear)
        .or_else(|| place_clear_of(opener.map(area_of).as_slice()))
        .or_else(|| place_clear_of(&[]))?;
    for lit in on_page("[data-lit]") {
        drop(lit.toggle_attribute_with_force("data-lit", !area_of(&lit).overlaps(area)));
    }
    style.set_css_text(&format!(
        "left:{}px;top:{}px;width:{}px;height:{}px",
        area.left + window().scroll_x().ok()?,
        area.top + window().scroll_y().ok()?,
        area.width(),
        area.height()
    ));
    Some(())
}

/// Under the word, and then at either side of the window.
fn places_under(word: Option<Area>, width: f64, window_width: f64) -> Vec<Area> {
    let furthest_left = (window_width - width - MARGIN).max(MARGIN);
    let top = word.map_or(0.0, |word| word.bottom + MARGIN);
    let centred = word.map_or(window_width, |word| word.left + word.right) / 2.0 - width / 2.0;
    let place = |left: f64| Area {
        left,
        right: left + width,
        top,
        bottom: top,
    };
    [centred.clamp(MARGIN, furthest_left), furthest_left, MARGIN]
        .map(place)
        .into()
}

/// Shifts a menu's panel sideways, if it would cross an edge of the window.
pub fn keep_in_window(panel: &HtmlElement) -> Option<()> {
    let window_width = f64::from(document().document_element()?.client_width());
    panel.style().set_css_text("");
    let area = area_of(panel);
    let shift = (window_width - MARGIN - area.right)
        .min(0.0)
        .max(MARGIN - area.left);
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
