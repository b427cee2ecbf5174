//! The one behaviour of every field. Enter or leaving takes its text, or shows why not. Refused
//! text stays until it is mended, or Escape puts the value back.

use wasm_bindgen::JsCast;
use web_sys::{HtmlInputElement, Node};
use yew::prelude::*;

use super::controls::button;
use super::text_box::{TextBox, has_new_text, is_edited, take_typed};
use crate::ui::platform::browser::document;

/// What ties a field to the rest of the page.
#[derive(Clone, PartialEq)]
pub struct Binding {
    /// Takes the text of each box, and returns whether it was accepted.
    pub on_submit: Callback<Vec<String>, bool>,
    /// Hears that the refused text is no longer there.
    pub on_withdraw: Callback<()>,
    /// The id of the message that refuses its text.
    pub refusal: Option<String>,
}

impl Binding {
    /// This binding for the texts that `suits`, and `other` for the rest.
    pub fn when(self, suits: fn(&str) -> bool, other: Self) -> Self {
        let choices = [self.on_submit, other.on_submit];
        let on_submit = Callback::from(move |typed: Vec<String>| {
            let [this, other] = &choices;
            if suits(typed[0].trim()) { this } else { other }.emit(typed)
        });
        Self { on_submit, ..other }
    }
}

#[derive(PartialEq, Properties)]
pub struct FieldProps {
    /// Prose.
    pub label: AttrValue,
    pub binding: Binding,
    #[prop_or_default]
    pub value: AttrValue,
    /// The label and the value of a second box, which is taken together with the first.
    #[prop_or_default]
    pub second: Option<(AttrValue, AttrValue)>,
    #[prop_or(3)]
    pub width: usize,
    /// The label of a button. With one, the text is an action, and leaving does not take it.
    #[prop_or_default]
    pub action: Option<&'static str>,
    /// The label of a second button, and what that does with the text.
    #[prop_or_default]
    pub other_action: Option<(&'static str, Binding)>,
    #[prop_or_default]
    pub test_id: Option<&'static str>,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    /// The first box.
    #[prop_or_default]
    pub input: NodeRef,
}

#[component]
pub fn Field(props: &FieldProps) -> Html {
    let root = use_node_ref();
    let inputs = [props.input.clone(), use_node_ref()];
    let first = (props.label.clone(), props.value.clone());
    let boxes: Vec<_> = [first].into_iter().chain(props.second.clone()).collect();
    let values: Vec<AttrValue> = boxes.iter().map(|(_, value)| value.clone()).collect();
    let (revision, show_value) = use_revision(props, values.clone());

    // On leaving, text that equals the value is not submitted. On Enter it is.
    let take = {
        let inputs = inputs[..boxes.len()].to_vec();
        let on_submit = props.binding.on_submit.clone();
        let show_value = show_value.clone();
        Callback::from(move |is_entered: bool| {
            let typed: Vec<String> = inputs.iter().map(take_typed).collect();
            let is_unchanged = typed
                .iter()
                .map(|text| text.trim())
                .eq(values.iter().map(AttrValue::as_str));
            if is_unchanged && !is_entered || on_submit.emit(typed) {
                show_value.emit(());
            }
        })
    };
    let on_leave = {
        let (root, inputs) = (root.clone(), inputs.clone());
        let holds_value = props.action.is_none();
        take.filter_reform(move |event: FocusEvent| {
            let is_due = holds_value && inputs.iter().any(has_new_text);
            (is_due && is_leaving(&event, &root)).then_some(false)
        })
    };
    let other_button = props.other_action.as_ref().map(|(label, binding)| {
        let input = inputs[0].clone();
        let on_submit = binding.on_submit.clone();
        button(
            label,
            Callback::from(move |_| _ = on_submit.emit(vec![take_typed(&input)])),
        )
        .class("closes")
    });
    let edited = inputs.clone();
    let on_key = show_value.filter_reform(move |event| {
        take_escape(&event)?;
        edited.iter().for_each(|input| drop(take_typed(input)));
        Some(())
    });

    let text_box = |((label, value), input): ((AttrValue, AttrValue), NodeRef)| {
        html! {
            <TextBox
                {label}
                {value}
                {revision}
                {input}
                on_enter={take.reform(|()| true)}
                width={props.width}
                refusal={props.binding.refusal.clone()}
                test_id={props.test_id}
                placeholder={&props.placeholder}
            />
        }
    };
    html! {
        <div
            class="row field"
            ref={root}
            onkeydown={move |event| _ = on_key.emit(event)}
            onfocusout={move |event| _ = on_leave.emit(event)}
        >
            { for boxes.into_iter().zip(inputs).map(text_box) }
            if let Some(label) = props.action {
                { button(label, take.reform(|_| true)).class("closes") }
            }
            if let Some(other) = other_button {
                { other }
            }
        </div>
    }
}

/// Going to another window does not leave the field, as its box then stays the active element.
fn is_leaving(event: &FocusEvent, root: &NodeRef) -> bool {
    let next = event.related_target().map(JsCast::unchecked_into::<Node>);
    let next = next.or(document().active_element().map(Into::into));
    root.get().is_some_and(|root| !root.contains(next.as_ref()))
}

/// Escape in an edited box puts the value back, and closes nothing else.
fn take_escape(event: &KeyboardEvent) -> Option<()> {
    let input = event.target_dyn_into::<HtmlInputElement>()?;
    (event.key() == "Escape" && is_edited(&input)).then(|| event.prevent_default())
}

/// Counts the times that the boxes must show the value again, and returns the callback that asks
/// for that. A refusal ends with its text: when the value changes, or the field goes.
#[hook]
fn use_revision(props: &FieldProps, values: Vec<AttrValue>) -> (u32, Callback<()>) {
    let revision = use_mut_ref(|| 0);
    let redraw = use_force_update();
    let is_refused = props.binding.refusal.is_some();
    let was_refused = use_mut_ref(|| false);
    if was_refused.replace(is_refused) && !is_refused && props.action.is_none() {
        *revision.borrow_mut() += 1;
    }
    let on_withdraw = props.binding.on_withdraw.clone();
    use_effect_with(values, {
        let on_withdraw = on_withdraw.clone();
        move |_| move || on_withdraw.emit(())
    });
    let current = *revision.borrow();
    let show_value = Callback::from(move |()| {
        *revision.borrow_mut() += 1;
        on_withdraw.emit(());
        redraw.force_update();
    });
    (current, show_value)
}
