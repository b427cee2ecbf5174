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
    let range = inputs.bind_boxes(Input::Range, |ends| {
        Ok(vec![typed_range(&ends[0], &ends[1])?])
    });
    let set_all = inputs.dispatch.with(Action::SetAll);
    let set_only_empty = inputs.dispatch.with(Action::SetOnlyEmpty);
    html! {
        <>
            <div class="row selection">
                <Field
                    label="From"
                    value={grouped(selection.range.first())}
                    second={Some(("to".into(), grouped(selection.range.last()).into()))}
                    binding={range}
                />
                { checkbox("Not only square-free", selection.all, set_all) }
                <Field
                    label="Orbits exactly"
                    placeholder="not set"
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
