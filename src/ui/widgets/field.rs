//! Text fields. What is typed stays in the field until it is accepted.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::controls::button;
use super::text::{prose, speech, text};
use crate::ui::platform::browser::document;

/// What ties a field to the rest of the page.
#[derive(Clone, PartialEq)]
pub struct Binding {
    /// Takes the typed text, and returns whether it was accepted.
    pub on_submit: Callback<String, bool>,
    pub is_refused: bool,
}

/// A field has this attribute from a keystroke until it shows a value again.
const EDITED: &str = "data-edited";

pub fn is_edited(input: &HtmlInputElement) -> bool {
    input.has_attribute(EDITED)
}

pub fn typed_in(input: &NodeRef) -> String {
    input
        .cast::<HtmlInputElement>()
        .map(|input| input.value())
        .unwrap_or_default()
}

/// The label of a button, and what it does.
type Offer = (String, Callback<MouseEvent>);

pub fn refusal_notice(message: &str, offers: Vec<Offer>) -> Html {
    html! {
        <div id="problem" class="problem row" role="alert" data-testid="problem">
            { message_with_offers(message, offers) }
        </div>
    }
}

/// About input that was taken.
pub fn remark_notice(message: &str, offers: Vec<Offer>) -> Html {
    html! { <div class="reading row" role="status">{ message_with_offers(message, offers) }</div> }
}

fn message_with_offers(message: &str, offers: Vec<Offer>) -> Html {
    let offer = |(label, onclick): Offer| button(label, onclick);
    html! { <>{ text(message) }{ for offers.into_iter().map(offer) }</> }
}

#[derive(PartialEq, Properties)]
pub struct TextBoxProps {
    /// Prose.
    pub label: AttrValue,
    /// Shown whenever it changes, a refusal ends, or `revision` changes.
    pub value: AttrValue,
    pub revision: u32,
    pub is_refused: bool,
    pub input: NodeRef,
    /// The least width, in characters.
    pub width: usize,
    #[prop_or_default]
    pub test_id: Option<&'static str>,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
}

#[component]
pub fn TextBox(props: &TextBoxProps) -> Html {
    let is_new = use_mut_ref(|| true);
    let input = props.input.clone();
    let least = props.width;
    let shown = (props.value.clone(), props.revision, props.is_refused);
    use_effect_with(shown, move |(value, _, is_refused)| {
        let is_first_render = is_new.replace(false);
        if let Some(input) = input.cast::<HtmlInputElement>() {
            if is_first_render || !is_refused {
                input.set_value(value);
                drop(input.remove_attribute(EDITED));
            }
            fit_to_text(&input, least);
        }
    });
    let oninput = move |event: InputEvent| {
        let input: HtmlInputElement = event.target_unchecked_into();
        drop(input.set_attribute(EDITED, ""));
        fit_to_text(&input, least);
    };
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
                aria-invalid={props.is_refused.then_some("true")}
                aria-describedby={props.is_refused.then_some("problem")}
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                enterkeyhint="go"
                onmousedown={select_all}
                onkeydown={spare_composition}
                {oninput}
            />
        </label>
    }
}

/// The first click selects a value, so that typing replaces it. A later one places the caret.
fn select_all(event: MouseEvent) {
    let input: HtmlInputElement = event.target_unchecked_into();
    let has_focus = document().active_element().as_ref() == Some(&input);
    let is_selected = has_focus && input.selection_start() != input.selection_end();
    if event.button() == 0 && !is_selected && !is_edited(&input) {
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

/// The Enter that ends a composition belongs to the input method. Safari sends it just after, with
/// the code 229.
fn spare_composition(event: KeyboardEvent) {
    if event.key() == "Enter" && (event.is_composing() || event.key_code() == 229) {
        event.prevent_default();
    }
}

#[derive(PartialEq, Properties)]
pub struct FieldProps {
    /// Prose.
    pub label: AttrValue,
    pub binding: Binding,
    #[prop_or_default]
    pub value: AttrValue,
    #[prop_or(3)]
    pub width: usize,
    /// The label of a button that does what Enter does.
    #[prop_or_default]
    pub submit: Option<&'static str>,
    /// Whether changed text is applied when the focus leaves, as if Enter were pressed.
    #[prop_or_default]
    pub applies_on_leaving: bool,
    #[prop_or_default]
    pub test_id: Option<&'static str>,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
}

/// One labelled text box that Enter applies. It then shows the value that was read.
#[component]
pub fn Field(props: &FieldProps) -> Html {
    let input = use_node_ref();
    let revision = use_state(|| 0);
    let apply = {
        let input = input.clone();
        let revision = revision.clone();
        let on_submit = props.binding.on_submit.clone();
        Callback::from(move |()| {
            if on_submit.emit(typed_in(&input)) {
                revision.set(*revision + 1);
            }
        })
    };
    let onsubmit = apply.reform(|event: SubmitEvent| event.prevent_default());
    let onfocusout = props.applies_on_leaving.then(|| {
        let input = input.clone();
        let value = props.value.clone();
        let is_refused = props.binding.is_refused;
        Callback::from(move |_| {
            let typed = typed_in(&input);
            let is_changed = !typed.trim().is_empty() && (typed != value.as_str() || is_refused);
            // Changing to another window is not leaving the field.
            if is_changed && document().active_element() != input.cast() {
                apply.emit(());
            }
        })
    });
    html! {
        <form class="row field" {onsubmit} {onfocusout}>
            <TextBox
                label={props.label.clone()}
                value={&props.value}
                revision={*revision}
                {input}
                width={props.width}
                is_refused={props.binding.is_refused}
                test_id={props.test_id}
                placeholder={&props.placeholder}
            />
            if let Some(label) = props.submit {
                <button>{ text(label) }</button>
            }
        </form>
    }
}
