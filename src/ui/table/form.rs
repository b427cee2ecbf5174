//! Choosing the range and the filters.

use yew::prelude::*;

use super::with_selection;
use crate::orbits::Range;
use crate::orbits::table::Selection;
use crate::text::write::grouped;
use crate::text::{Quantity, read_range};
use crate::ui::model::{Model, ModelProps};
use crate::ui::state::{Action, Problem, Spot};
use crate::ui::widgets::{Field, Reader, TextBox, checkbox, number_reader, problem, prose, typed_in};

#[component]
pub fn SelectionForm(ModelProps { model }: &ModelProps) -> Html {
    let table = model.address().table;
    let (ends, revision) = ([use_node_ref(), use_node_ref()], use_state(|| 0));
    let onsubmit = {
        let (model, ends, revision) = (model.clone(), ends.clone(), revision.clone());
        move |event: SubmitEvent| {
            event.prevent_default();
            let outcome = choose_range(&model, &typed_in(&ends[0]), &typed_in(&ends[1]));
            model.dispatch(outcome.inspect(|_| revision.set(*revision + 1)).unwrap_or_else(Action::Refuse));
        }
    };
    let end = |label: &'static str, value: u64, input: &NodeRef| {
        let is_refused = model.problem_at(Spot::Range).is_some();
        html! {
            <TextBox
                label={html!({ label })}
                value={grouped(value)}
                revision={*revision}
                {is_refused}
                input={input.clone()}
                width=7
            />
        }
    };
    let toggle = |changed: Selection| model.on(with_selection(model, changed));
    let toggle_empty = toggle(Selection { only_empty_a_plus: !table.only_empty_a_plus, ..table });
    html! {
        <>
            <div class="row selection">
                <form class="row" {onsubmit}>
                    { end("From", table.range.first(), &ends[0]) }
                    { end("to", table.range.last(), &ends[1]) }
                    <button>{ "Show" }</button>
                </form>
                { checkbox("Not only square-free", table.all, toggle(Selection { all: !table.all, ..table })) }
                <Field
                    model={model.clone()}
                    spot={Spot::Orbits}
                    label={prose("Orbits exactly")}
                    placeholder="any"
                    submit="Filter"
                    value={table.orbits.map(grouped).unwrap_or_default()}
                    read={orbits_reader(model)}
                    width=4
                />
                { checkbox("Only empty $A^+$", table.only_empty_a_plus, toggle_empty) }
            </div>
            { problem(model, Spot::Range) }
            { problem(model, Spot::Orbits) }
        </>
    }
}

fn choose_range(model: &Model, from: &str, to: &str) -> Result<Action, Problem> {
    let show = |range: Range| with_selection(model, Selection { range, ..model.address().table }).into();
    let label = |range: Range| format!("{} to {}", grouped(range.first()), grouped(range.last()));
    let offer = |range: Range| Some((label(range), show(range)));
    read_range(from, to).map(show).map_err(|refusal| Problem::offering(Spot::Range, refusal, offer))
}

/// An empty field lifts the filter.
fn orbits_reader(model: &Model) -> Reader {
    let (model, table) = (model.clone(), model.address().table);
    let filter = move |orbits| Action::from(with_selection(&model, Selection { orbits, ..table }));
    let lifted = filter(None);
    let number = number_reader(Spot::Orbits, Quantity::ORBITS, move |orbits| filter(Some(orbits)));
    Callback::from(move |typed: String| match typed.trim() {
        "" => Ok(lifted.clone()),
        _ => number.emit(typed),
    })
}
