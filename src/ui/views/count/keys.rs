//! Moving the sum by a keyboard or a clicker. The up and down arrows are left to scroll the page.

use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::ui::platform::browser::{blur, document};
use crate::ui::platform::keys::{use_clicker_keys, use_keys};
use crate::ui::state::count::Action;
use crate::ui::state::playback::Controls;
use crate::ui::widgets::is_edited;

#[hook]
pub fn use_sum_keys(controls: Controls, on_control: &Callback<Action>) {
    let act = on_control.filter_reform(move |key: String| controls.of_key(&key));
    let act_for_clicker = act.clone();
    use_clicker_keys(Callback::from(move |key: String| {
        let field = focused_field();
        let is_for_the_sum = match key.as_str() {
            "PageDown" | "PageUp" => true,
            " " | "ArrowRight" => field.as_ref().is_some_and(has_entered_n),
            _ => false,
        };
        if is_for_the_sum {
            if field.is_some() {
                // So that the clicker's other keys work too.
                blur();
            }
            act_for_clicker.emit(key);
        }
        // Even at the ending, where one press too many would scroll the equation away.
        is_for_the_sum
    }));
    use_keys(Callback::from(move |key| act.emit(key).is_some()));
}

fn focused_field() -> Option<HtmlInputElement> {
    let input: HtmlInputElement = document().active_element()?.dyn_into().ok()?;
    (input.type_() == "text").then_some(input)
}

/// Whether n has just been entered in the field, which then has no use for Space or →.
fn has_entered_n(field: &HtmlInputElement) -> bool {
    let is_for_n = field.matches(".n-chooser *") == Ok(true);
    let is_at_end = field.selection_start() == Ok(Some(field.value().len() as u32));
    is_for_n && is_at_end && !is_edited(field)
}
