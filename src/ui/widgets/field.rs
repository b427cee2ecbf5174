//! Text fields. What is typed stays in the field until it is accepted.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::button;
use crate::orbits::Signature;
use crate::text::{Quantity, read_element, write};
use crate::ui::model::Model;
use crate::ui::state::{Action, Problem, Spot};

/// What typed text should do, or why it cannot.
pub type Reader = Callback<String, Result<Action, Problem>>;

pub fn number_reader(spot: Spot, quantity: Quantity, act: impl Fn(u64) -> Action + 'static) -> Reader {
    Callback::from(move |typed: String| {
        let offer = |value: u64| Some((write::grouped(value), act(value)));
        quantity.read(&typed).map(&act).map_err(|refusal| Problem::offering(spot, refusal, offer))
    })
}

/// `act` is also asked about elements of another n that are offered, and may decline them.
pub fn element_reader(spot: Spot, n: u64, act: impl Fn(Signature) -> Option<Action> + 'static) -> Reader {
    Callback::from(move |typed: String| {
        let offer = |element: Signature| Some((write::element(element), act(element)?));
        let read = read_element(&typed, n).map_err(|refusal| Problem::offering(spot, refusal, offer));
        read.map(|element| act(element).unwrap_or(Action::SetN(n)))
    })
}

pub fn typed_in(input: &NodeRef) -> String {
    input.cast::<HtmlInputElement>().map(|input| input.value()).unwrap_or_default()
}

/// The message for refused input at `spot`, if there is one.
pub fn problem(model: &Model, spot: Spot) -> Html {
    let Some(problem) = model.problem_at(spot) else { return Html::default() };
    let offer =
        |(label, action): &(String, Action)| button("", &format!("Use {label}"), model.on(action.clone()));
    html! {
        <div id="problem" class="problem row" role="alert" data-testid="problem">
            <span>{ &problem.message }</span>
            { for problem.offers.iter().map(offer) }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct TextBoxProps {
    pub label: Html,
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
    let (input, is_new) = (props.input.clone(), use_mut_ref(|| true));
    use_effect_with(
        (props.value.clone(), props.revision, props.is_refused),
        move |(value, _, is_refused)| {
            let is_first_render = is_new.replace(false);
            if let Some(input) = input.cast::<HtmlInputElement>().filter(|_| is_first_render || !is_refused) {
                input.set_value(value);
            }
        },
    );
    html! {
        <label class="text-box">
            <span>{ props.label.clone() }</span>
            <input
                type="text"
                ref={&props.input}
                data-testid={props.test_id}
                placeholder={&props.placeholder}
                style={format!("--characters:{}", props.width.max(props.value.chars().count()))}
                aria-invalid={props.is_refused.then_some("true")}
                aria-describedby={props.is_refused.then_some("problem")}
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                enterkeyhint="go"
            />
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub struct FieldProps {
    pub model: Model,
    pub spot: Spot,
    pub label: Html,
    pub read: Reader,
    #[prop_or_default]
    pub value: AttrValue,
    #[prop_or(3)]
    pub width: usize,
    /// The label of a button that does what Enter does.
    #[prop_or_default]
    pub submit: Option<&'static str>,
    #[prop_or_default]
    pub test_id: Option<&'static str>,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
}

/// One labelled text box that Enter applies. It then shows the value that was read.
#[component]
pub fn Field(props: &FieldProps) -> Html {
    let (input, revision) = (use_node_ref(), use_state(|| 0));
    let onsubmit = {
        let (input, revision, read, state) =
            (input.clone(), revision.clone(), props.read.clone(), props.model.state.dispatcher());
        Callback::from(move |event: SubmitEvent| {
            event.prevent_default();
            let outcome = read.emit(typed_in(&input)).inspect(|_| revision.set(*revision + 1));
            state.dispatch(outcome.unwrap_or_else(Action::Refuse));
        })
    };
    html! {
        <form class="row field" {onsubmit}>
            <TextBox
                label={props.label.clone()}
                value={&props.value}
                revision={*revision}
                {input}
                width={props.width}
                is_refused={props.model.problem_at(props.spot).is_some()}
                test_id={props.test_id}
                placeholder={&props.placeholder}
            />
            if let Some(label) = props.submit { <button>{ label }</button> }
        </form>
    }
}
