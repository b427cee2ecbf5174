//! The query, as a line with fields in it, and the file of its rows.

use yew::prelude::*;

use crate::text::export::Format;
use crate::text::write::{counted, grouped};
use crate::ui::inputs::Inputs;
use crate::ui::state::Input;
use crate::ui::state::table::{Action, typed_orbits, typed_range};
use crate::ui::widgets::*;
use crate::worker::queries::Export;
use crate::worker::table::Selection;

/// `rows` is how many match, once that is known.
pub fn query(selection: Selection, rows: Option<u64>, inputs: &Inputs) -> Html {
    let range = inputs.bind_boxes(Input::Range, |ends| {
        Ok(vec![typed_range(&ends[0], &ends[1])?])
    });
    let set_all = inputs.dispatch.with(Action::SetAll);
    let only_empty = selection.only_empty_a_plus;
    let set_only_empty = inputs.dispatch.with(Action::SetOnlyEmpty);
    let has_file = rows != Some(0);
    html! {
        <>
            <div class="row selection">
                <Field
                    label="From"
                    value={grouped(selection.range.first())}
                    second={Some(("to".into(), grouped(selection.range.last()).into()))}
                    binding={range}
                />
                <Field
                    label="Number of orbits"
                    placeholder="any"
                    value={selection.orbits.map(grouped).unwrap_or_default()}
                    binding={inputs.bind(Input::Orbits, typed_orbits)}
                />
                <Menu label="More filters" class="filters">
                    { checkbox("Include $n$ that are not square-free", selection.all, set_all) }
                    { checkbox("Only $n$ with no $y$-orbit", only_empty, set_only_empty) }
                </Menu>
                <div class="downloads">
                    if has_file {
                        <Downloads offers={vec![offer(selection, rows)]} />
                    }
                </div>
            </div>
            { inputs.notice(Input::Range) }
            { inputs.notice(Input::Orbits) }
        </>
    }
}

fn offer(selection: Selection, rows: Option<u64>) -> Offer {
    let name = match rows {
        _ if !selection.is_filtered() => "Download the table".to_owned(),
        Some(rows) => format!("Download the {}", counted(rows, "matching row")),
        None => "Download the matching rows".to_owned(),
    };
    let range = selection.range;
    Offer {
        name: name.into(),
        rows: rows.or(Some(range.last() - range.first() + 1)),
        exports: [Format::Csv, Format::Latex]
            .map(|format| Export::Table(selection, format))
            .into(),
    }
}
