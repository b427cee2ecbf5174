//! The Table view: the paper's Table 2, for any range.

mod form;
mod plot;
mod rows;
mod window;

use yew::prelude::*;

use crate::orbits::Range;
use crate::text::export::Format;
use crate::text::write::{counted, grouped, listed};
use crate::ui::inputs::Inputs;
use crate::ui::platform::jobs::{Job, use_job};
use crate::ui::state::{Action, Input, Links};
use crate::ui::widgets::*;
use crate::worker::queries::{Export, Overview, Summary};
use crate::worker::table::{CongruenceCheck, Selection};

const SLIPS: &str = "Two slips in the printed table are mended here: $d(1)$ is 1, not 2; \
    and $n = 58$, with 4 orbits, is missing there.";

const COLUMNS: &str = "$T^+$ holds the triangles and their mirrors, and $d$ counts divisors. \
    Add the two columns for the orbits, and 1 more for a square.";

const GROWTH: &str = "**The counts grow like** $√(n)$ on average, because an orbit’s smallest \
    denominator is at most $√(4n // 3)$ in size, and each denominator up to there, positive or \
    negative, is the smallest of about one orbit.";
const EMPTY: &str = "**Every base is a pair** ($A^+$ and $T^+$ are empty) for 18 known $n$, the \
    largest 462; there is at most one more, above $10^11$, and none if the generalised Riemann \
    hypothesis holds (Borwein and Choi, as cited in OEIS A025052).";

#[derive(PartialEq, Properties)]
pub struct TableProps {
    /// Its row is marked.
    pub n: u128,
    pub selection: Selection,
    pub links: Links,
    pub inputs: Inputs,
}

#[component]
pub fn TableView(props: &TableProps) -> Html {
    let selection = props.selection;
    let overview = use_job(Some(Overview { selection }));
    let rows = html! {
        <>
            { job_notice("Counting the range", &[overview.status]) }
            { rows_panel(props, &overview) }
        </>
    };
    html! {
        <>
            <form::SelectionForm {selection} inputs={props.inputs.clone()} />
            <div class="panels table">
                { panel("rows", &title(selection), rows) }
                { panel("plot", "Orbits against $n$", plot_panel(props, &overview)) }
            </div>
            <div class="known">{ para(GROWTH) }{ para(EMPTY) }</div>
        </>
    }
}

fn title(selection: Selection) -> String {
    if selection == Selection::TABLE_2 {
        return "The paper’s Table 2".to_owned();
    }
    let kind = if selection.all { "All" } else { "Square-free" };
    let first = grouped(selection.range.first());
    let last = grouped(selection.range.last());
    let orbits = selection.orbits.map(|orbits| counted(orbits, "orbit"));
    let empty = selection
        .only_empty_a_plus
        .then(|| "$A^+$ empty".to_owned());
    match listed(orbits.into_iter().chain(empty)).as_str() {
        "" => format!("{kind} $n$ from {first} to {last}"),
        filters => format!("{kind} $n$ from {first} to {last}, with {filters}"),
    }
}

fn rows_panel(props: &TableProps, overview: &Job<Summary>) -> Html {
    let selection = props.selection;
    let Some(summary) = overview.answer() else {
        return Html::default();
    };
    if summary.rows == 0 {
        let reason = why_empty(selection, summary.congruence.checked);
        return html! { <p role="status">{ text(reason) }</p> };
    }
    let exports = [Format::Csv, Format::Latex].map(|format| Export::Table(selection, format));
    let offer = Offer {
        name: "Download the table",
        rows: summary.rows as u64,
        exports: exports.into(),
    };
    html! {
        <>
            { note(COLUMNS) }
            <rows::RowWindow
                n={props.n}
                {selection}
                links={props.links.clone()}
                dispatch={props.inputs.dispatch.clone()}
            />
            <div class="downloads">
                <span role="status">{ text(counted(summary.rows as u64, "row")) }</span>
                if !props.inputs.refuses(&[Input::Range, Input::Orbits]) {
                    <Downloads offers={vec![offer]} />
                }
            </div>
        </>
    }
}

fn plot_panel(props: &TableProps, overview: &Job<Summary>) -> Html {
    let selection = props.selection;
    html! {
        if let Some(summary) = overview.answer() {
            <plot::Plot
                {selection}
                on_open={props.inputs.dispatch.with(Action::Open)}
                overview={overview.clone()}
            />
            { para(congruence(&summary.congruence, selection.all)) }
            if selection.range == Range::TABLE_2 {
                { note(SLIPS) }
            }
        }
    }
}

fn why_empty(selection: Selection, unfiltered: u64) -> &'static str {
    if unfiltered == 0 && !selection.all {
        "This range is empty: it holds no square-free n. \
         Tick “Not only square-free” to see the others."
    } else {
        "No n in this range passes the filter."
    }
}

fn congruence(check: &CongruenceCheck, all: bool) -> String {
    let checked = grouped(check.checked);
    let divisible = grouped(check.divisible);
    let exceptions = check.checked - check.divisible;
    let named = check.first_exceptions.iter().map(|&n| grouped(n));
    let unnamed = exceptions - check.first_exceptions.len() as u64;
    let names = listed(named.chain((unnamed > 0).then(|| format!("{} more", grouped(unnamed)))));
    let rule = if all {
        ", each an odd square or twice a square"
    } else {
        ", as the paper says"
    };
    match exceptions {
        _ if check.checked == 0 => String::new(),
        _ if check.violations > 0 => format!(
            "**The mod 4 check fails** for {}, so this program is at fault.",
            counted(check.violations, "value")
        ),
        0 => format!("**Mod 4:** every count in the range ({checked} in all) is divisible by 4."),
        _ => format!(
            "**Mod 4:** in the whole range, {divisible} of the {checked} counts are divisible \
             by 4. That leaves $n =${names}{rule}."
        ),
    }
}
