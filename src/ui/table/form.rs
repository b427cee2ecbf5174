//! Choosing the range and the filters.

use yew::prelude::*;

use super::with_selection;
use crate::orbits::Range;
use crate::orbits::table::Selection;
use crate::text::write::grouped;
use crate::text::{Quantity, read_range};
use crate::ui::model::ModelProps;
use crate::ui::state::{Action, Problem, Spot};
use crate::ui::widgets::{Field, TextBox, checkbox, number_reader, problem, prose, typed_in};

#[component]
pub fn SelectionForm(ModelProps { model }: &ModelProps) -> Html {
    let table = model.address().table;
    let (ends, revision) = ([use_node_ref(), use_node_ref()], use_state(|| 0));
    let onsubmit =
        {
            let (model, ends, revision) = (model.clone(), ends.clone(), revision.clone());
            move |event: SubmitEvent| {
                event.prevent_default();
                let show = |range: Range| Action::from(with_selection(&model, Selection { range, ..table }));
                let offer = |range: Range| {
                    Some((format!("{} to {}", grouped(range.first()), grouped(range.last())), show(range)))
                };
                let read = read_range(&typed_in(&ends[0]), &typed_in(&ends[1]))
                    .inspect(|_| revision.set(*revision + 1));
                model.dispatch(read.map_or_else(
                    |refusal| Action::Refuse(Problem::offering(Spot::Range, refusal, offer)),
                    show,
                ));
            }
        };
    let end = |label: &'static str, value: u64, input: &NodeRef| {
        let is_refused = model.problem_at(Spot::Range).is_some();
        html! { <TextBox label={html!({ label })} value={grouped(value)} revision={*revision} {is_refused} input={input.clone()} width=7 /> }
    };
    let read_orbits = {
        let model = model.clone();
        let filter = Callback::from(move |orbits: Option<u64>| {
            Action::from(with_selection(&model, Selection { orbits, ..table }))
        });
        let cleared = filter.emit(None);
        let number = number_reader(Spot::Orbits, Quantity::ORBITS, move |orbits| filter.emit(Some(orbits)));
        Callback::from(
            move |typed: String| {
                if typed.trim().is_empty() { Ok(cleared.clone()) } else { number.emit(typed) }
            },
        )
    };
    let toggle = |changed: Selection| model.on(with_selection(model, changed));
    html! {
        <>
            <div class="row selection">
                <form class="row" {onsubmit}>
                    { end("From", table.range.first(), &ends[0]) }
                    { end("to", table.range.last(), &ends[1]) }
                    <button>{ "Show" }</button>
                </form>
                { checkbox("Not only square-free", table.all, toggle(Selection { all: !table.all, ..table })) }
                <Field model={model.clone()} spot={Spot::Orbits} label={prose("Orbits exactly")} placeholder="any" submit="Filter"
                    value={table.orbits.map(grouped).unwrap_or_default()} read={read_orbits} width=4 />
                { checkbox("Only empty $A^+$", table.only_empty_a_plus, toggle(Selection { only_empty_a_plus: !table.only_empty_a_plus, ..table })) }
            </div>
            { problem(model, Spot::Range) }
            { problem(model, Spot::Orbits) }
        </>
    }
}
