//! Choosing the range and the filters.

use yew::prelude::*;

use crate::text::write::grouped;
use crate::ui::inputs::Inputs;
use crate::ui::state::Input;
use crate::ui::state::table::{Action, typed_orbits, typed_range};
use crate::ui::widgets::*;
use crate::worker::table::Selection;

#[derive(PartialEq, Properties)]
pub struct SelectionFormProps {
    pub selection: Selection,
    pub inputs: Inputs,
}

#[component]
pub fn SelectionForm(SelectionFormProps { selection, inputs }: &SelectionFormProps) -> Html {
    let ends = [use_node_ref(), use_node_ref()];
    let revision = use_state(|| 0);
    let onsubmit = {
        let inputs = inputs.clone();
        let ends = ends.clone();
        let revision = revision.clone();
        move |event: SubmitEvent| {
            event.prevent_default();
            if inputs.settle(typed_range(&typed_in(&ends[0]), &typed_in(&ends[1]))) {
                revision.set(*revision + 1);
            }
        }
    };
    let end = |label: &'static str, value: u64, input: &NodeRef| {
        let is_refused = inputs.is_refused(Input::Range);
        html! {
            <TextBox
                {label}
                value={grouped(value)}
                revision={*revision}
                {is_refused}
                input={input.clone()}
                width=7
            />
        }
    };
    let set_all = inputs.dispatch.with(Action::SetAll);
    let set_only_empty = inputs.dispatch.with(Action::SetOnlyEmpty);
    html! {
        <>
            <div class="row selection">
                <form class="row" {onsubmit}>
                    { end("From", selection.range.first(), &ends[0]) }
                    { end("to", selection.range.last(), &ends[1]) }
                    <button>{ text("Show") }</button>
                </form>
                { checkbox("Not only square-free", selection.all, set_all) }
                <Field
                    label="Orbits exactly"
                    placeholder="not set"
                    submit="Filter"
                    value={selection.orbits.map(grouped).unwrap_or_default()}
                    binding={inputs.bind(Input::Orbits, typed_orbits)}
                    width=6
                />
                { checkbox("Only empty $A^+$", selection.only_empty_a_plus, set_only_empty) }
            </div>
            { inputs.notice(Input::Range) }
            { inputs.notice(Input::Orbits) }
        </>
    }
}
