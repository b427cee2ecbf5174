//! The Table view: the paper's Table 2, for any range.

mod form;
mod headline;
mod plot;
mod rows;
mod window;

use yew::prelude::*;

use crate::ui::figures::drawing::save::{figure_offer, save_figure};
use crate::ui::figures::hidden::way_to_answer;
use crate::ui::inputs::Inputs;
use crate::ui::platform::jobs::use_job;
use crate::ui::platform::size::use_held_height;
use crate::ui::state::{Action, Links};
use crate::ui::widgets::*;
use crate::worker::queries::Overview;
use crate::worker::table::Selection;

const COLUMNS: &str = "Each [$y$-orbit](y-orbit), [mirror](mirror) and [divisor](d-of-n) gives one \
    orbit. If $n$ is a square, add one.";
const TABLE_2: &str = "This is the paper’s Table 2, corrected at $n = 1$ and $58$.";

#[derive(PartialEq, Properties)]
pub struct TableProps {
    /// Its row is marked.
    pub n: u128,
    pub selection: Selection,
    /// Whether the figures of that row are hidden, for a room to guess.
    pub is_hidden: bool,
    /// Whether what the counts have in common is left for the room to find.
    pub keeps_conclusions: bool,
    pub links: Links,
    pub inputs: Inputs,
}

#[component]
pub fn TableView(props: &TableProps) -> Html {
    let selection = props.selection;
    let dispatch = &props.inputs.dispatch;
    // The order of the rows changes nothing in it.
    let in_any_order = selection.by_n();
    let overview = use_job(Some(Overview {
        selection: in_any_order,
    }));
    let rows = overview.current().map(|summary| summary.rows as u64);
    let question = props.keeps_conclusions.then(|| {
        way_to_answer(
            "What do the counts have in common? ",
            props.inputs.on_show_answer(),
        )
    });
    let (top, style) = use_held_height(rows.is_none());
    let for_file = overview.clone();
    let save = Callback::from(move |format| {
        if let Some(summary) = for_file.current() {
            drop(save_figure(&plot::figure(summary), format));
        }
    });
    let on_save = use_saving(overview.current().is_some(), save);
    html! {
        <>
            <div ref={top} {style}>
                { headline::headline(selection, overview.current(), question) }
            </div>
            { form::query(selection, rows, &props.inputs) }
            <div class="card halves table">
                <section class="plot" aria-label="The plot">
                    { job_notice("Counting the range", &[overview.status]) }
                    if let Some(summary) = overview.answer() {
                        <plot::Plot
                            range={summary.plotted}
                            on_open={dispatch.with(Action::Open)}
                            overview={overview.clone()}
                            hidden={props.is_hidden.then_some(props.n)}
                        />
                    }
                </section>
                <section class="rows" aria-label="The rows">
                    if overview.answer().is_some() {
                        <rows::RowWindow
                            n={props.n}
                            is_hidden={props.is_hidden}
                            {selection}
                            links={props.links.clone()}
                            dispatch={dispatch.clone()}
                        />
                    }
                </section>
            </div>
            <p class="caption under-card">
                { prose(COLUMNS) }
                if in_any_order == Selection::TABLE_2 {
                    { prose(format!(" {TABLE_2}")) }
                }
            </p>
            <div class="downloads">{ figure_offer("Save the plot", on_save) }</div>
        </>
    }
}
