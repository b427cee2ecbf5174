//! A labelled box to type in.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::text::{prose, speech};
use crate::ui::platform::browser::document;

/// A box has this attribute from a keystroke until its text is taken, refused or put back.
const EDITED: &str = "data-edited";

/// Whether it shows other text than its value.
pub fn is_edited(input: &HtmlInputElement) -> bool {
    input.has_attribute(EDITED) || input.has_attribute("aria-invalid")
}

/// Whether anything has been typed in the box since its text was last taken.
pub fn has_new_text(input: &NodeRef) -> bool {
    input
        .cast::<HtmlInputElement>()
        .is_some_and(|input| input.has_attribute(EDITED))
}

/// Returns the box's text, which then no longer counts as new.
pub fn take_typed(input: &NodeRef) -> String {
    let Some(input) = input.cast::<HtmlInputElement>() else {
        return String::new();
    };
    drop(input.remove_attribute(EDITED));
    input.value()
}

#[derive(PartialEq, Properties)]
pub struct TextBoxProps {
    /// Prose.
    pub label: AttrValue,
    /// Shown whenever it or `revision` changes, unless the box has new text.
    pub value: AttrValue,
    pub revision: u32,
    /// The id of the message that refuses its text.
    pub refusal: Option<String>,
    pub input: NodeRef,
    pub on_enter: Callback<()>,
    /// The least width, in characters.
    pub width: usize,
    #[prop_or_default]
    pub test_id: Option<&'static str>,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
}

#[component]
pub fn TextBox(props: &TextBoxProps) -> Html {
    let input = props.input.clone();
    let least = props.width;
    use_effect_with((props.value.clone(), props.revision), move |(value, _)| {
        if let Some(input) = input.cast().filter(|_| !has_new_text(&input)) {
            show_value(&input, value, least);
        }
    });
    let oninput = move |event: InputEvent| {
        let input: HtmlInputElement = event.target_unchecked_into();

        drop(input.set_attribute(EDITED, ""));
        fit_to_text(&input, least);
    };
    // Not left to a form, which a sandboxed frame may forbid.
    let on_enter = props.on_enter.filter_reform(take_enter);
    html! {
        <label class="text-box" data-printed={&props.value}>
            <span aria-hidden="true">{ prose(&props.label) }</span>
            <input
                type="text"
                dir="ltr"
                aria-label={speech(&props.label).trim_end_matches(" equals").to_owned()}
                ref={&props.input}
                data-testid={props.test_id}
                placeholder={&props.placeholder}
                style={width_style(&props.value, least)}
                aria-invalid={props.refusal.as_ref().map(|_| "true")}
                aria-describedby={props.refusal.clone()}
                autocomplete="off"
                autocapitalize="off"
                autocorrect="off"
                spellcheck="false"
                enterkeyhint="go"
                onmousedown={select_all}
                onkeydown={move |event| _ = on_enter.emit(event)}
                {oninput}
            />
        </label>
    }
}

/// Text that was selected stays selected, so that typing still replaces it.
fn show_value(input: &HtmlInputElement, value: &str, least: usize) {
    let was_selected = has_selection(input);
    input.set_value(value);
    fit_to_text(input, least);
    if was_selected {
        input.select();
    }
}

fn has_selection(input: &HtmlInputElement) -> bool {
    let has_focus = document().active_element().as_ref() == Some(input);
    has_focus && input.selection_start() != input.selection_end()
}

/// The Enter that ends a composition belongs to the input method. Safari sends it just after, with
/// the code 229.
fn take_enter(event: KeyboardEvent) -> Option<()> {
    let is_composing = event.is_composing() || event.key_code() == 229;
    (event.key() == "Enter" && !is_composing && !event.repeat()).then(|| event.prevent_default())
}

/// The first click selects a value, so that typing replaces it. A later one places the caret.
fn select_all(event: MouseEvent) {
    let input: HtmlInputElement = event.target_unchecked_into();
    if event.button() == 0 && !has_selection(&input) && !is_edited(&input) {
        event.prevent_default();
        drop(input.focus());
        input.select();
    }
}

/// Widens a field with its text, so that a long number can be read as it is typed.
fn fit_to_text(input: &HtmlInputElement, least: usize) {
    input
        .style()
        .set_css_text(&width_style(&input.value(), least));
}

fn width_style(text: &str, least: usize) -> String {
    format!("--characters:{}", text.chars().count().max(least))
}
