//! The Table view: the paper's Table 2, for any range.

mod form;
mod plot;
mod rows;

use yew::prelude::*;

use super::address::{Address, View};
use super::jobs::use_job;
use super::model::{Model, ModelProps};
use super::widgets::{Downloads, Offer, job_notice, panel, para};
use crate::orbits::Range;
use crate::orbits::table::{CongruenceCheck, Selection};
use crate::text::export::Format;
use crate::text::write::{counted, grouped, listed};
use crate::worker::queries::{Export, Overview};

#[component]
pub fn TableView(ModelProps { model }: &ModelProps) -> Html {
    let selection = model.address().table;
    let overview = use_job(Some(Overview { selection }));
    let summary = overview.answer();
    let (first, last) = (grouped(selection.range.first()), grouped(selection.range.last()));
    let kind = if selection.all { "All" } else { "Square-free" };
    let title = if selection == Selection::TABLE_2 {
        "The paper’s Table 2".to_owned()
    } else {
        format!("{kind} $n$ from {first} to {last}")
    };
    let exports = [Format::Csv, Format::Latex].map(|format| Export::Table(selection, format));

    let rows = html! {
        if let Some(summary) = summary {
            if summary.rows == 0 {
                <p role="status">{ why_empty(selection, summary.congruence.checked) }</p>
            } else {
                <rows::RowWindow model={model.clone()} />
                <div class="downloads">
                    <span role="status">{ counted(summary.rows as u64, "row") }</span>
                    <Downloads
                        offers={vec![Offer { name: "Download the table", rows: summary.rows as u64, exports: exports.into() }]}
                    />
                </div>
            }
        }
    };
    let plot = html! {
        if let Some(summary) = summary {
            <plot::Plot model={model.clone()} overview={overview.clone()} />
            { para("", &congruence(&summary.congruence, selection.all)) }
            if selection.range == Range::TABLE_2 {
                { para("note", "Two slips in the printed table are mended here: $d(1)$ is 1, not 2; and $n = 58$, with 4 orbits, is missing there.") }
            }
        }
    };
    html! {
        <>
            <form::SelectionForm model={model.clone()} />
            { job_notice("Counting the range", &[overview.status]) }
            <div class="panels table">
                { panel("rows", &title, rows) }
                { panel("plot", "Orbits against $n$", plot) }
            </div>
        </>
    }
}

/// Where choosing a row or a point leads.
fn opening(model: &Model, n: u64) -> Address {
    model.address().with_n(n).with_view(View::Count)
}

fn with_selection(model: &Model, table: Selection) -> Address {
    Address { table, ..model.address().clone() }
}

fn why_empty(selection: Selection, unfiltered: u64) -> &'static str {
    if unfiltered == 0 && !selection.all {
        "This range is empty: it holds no square-free n. Tick “Not only square-free” to see the others."
    } else {
        "No n in this range passes the filter."
    }
}

fn congruence(check: &CongruenceCheck, all: bool) -> String {
    let (checked, divisible, exceptions) =
        (grouped(check.checked), grouped(check.divisible), check.checked - check.divisible);
    let named = check.first_exceptions.iter().map(|&n| grouped(n));
    let unnamed = exceptions - check.first_exceptions.len() as u64;
    let names = listed(named.chain((unnamed > 0).then(|| format!("{} more", grouped(unnamed)))));
    let rule = if all { ", each an odd square or twice a square" } else { ", as the paper says" };
    match exceptions {
        _ if check.checked == 0 => String::new(),
        _ if check.violations > 0 => format!(
            "**The mod 4 check fails** for {}, so this program is at fault.",
            counted(check.violations, "value")
        ),
        0 => format!("**Mod 4:** every count in the range ({checked} in all) is divisible by 4."),
        _ => format!(
            "**Mod 4:** {divisible} of the {checked} counts are divisible by 4. That leaves $n =${names}{rule}."
        ),
    }
}
