//! The running total as bars, with the slider as their axis.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::geometry::thinning::stops;
use crate::orbits::last_term;
use crate::text::write::grouped;
use crate::ui::platform::jobs::use_job;
use crate::ui::widgets::*;
use crate::worker::queries::RunningTotals;

/// The drawing's units: the width of a bar's slot, and the full height.
const SLOT: usize = 10;
const HEIGHT: u64 = 1000;

#[derive(PartialEq, Properties)]
pub struct ChartProps {
    pub n: u64,
    pub i: u64,
    pub hides_future: bool,
    pub on_seek: Callback<u64>,
    /// The running total at the current term, unless it is hidden or not known yet.
    pub total: Option<u64>,
}

#[component]
pub fn Chart(props: &ChartProps) -> Html {
    let ChartProps { n, i, hides_future, total, ref on_seek } = *props;
    let stops = use_memo(n, |&n| stops(last_term(n)));
    // Asked only once a term is on show, so that it never delays the first one.
    let has_begun = use_mut_ref(|| None);
    if total.is_some() {
        *has_begun.borrow_mut() = Some(n);
    }
    let job = use_job((*has_begun.borrow() == Some(n)).then_some(RunningTotals { n }));
    let totals = job.answer().map_or(&[][..], Vec::as_slice);

    let here = stops.partition_point(|&stop| stop <= i).saturating_sub(1);
    let top = totals.last().copied().unwrap_or(0).max(1);
    let gap = match stops.len() {
        ..=1 => return placeholder(),
        2..=8 => 3,
        9..=60 => 1,
        _ => 0,
    };
    let bar = |index: usize, total: u64| {
        format!("M{} {HEIGHT}v-{}h{}V{HEIGHT}z", index * SLOT + gap, total * HEIGHT / top, SLOT - 2 * gap)
    };
    let bars = |range: std::ops::Range<usize>| -> String {
        range.filter_map(|index| Some(bar(index, *totals.get(index)?))).collect()
    };
    let oninput = {
        let (stops, on_seek) = (stops.clone(), on_seek.clone());
        move |event: InputEvent| {
            let stop = event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize;
            if let Some(&i) = stops.get(stop.saturating_sub(1)) {
                on_seek.emit(i);
            }
        }
    };
    let scale = if last_term(n) > stops.len() as u64 { ", on a logarithmic scale" } else { "" };
    let described = total.map_or_else(
        || "Chart of the running total".to_owned(),
        |total| {
            format!(
                "Chart of the running total: {} of {} at i = {}",
                grouped(total),
                grouped(totals.last().copied().unwrap_or(total)),
                grouped(i)
            )
        },
    );
    html! {
        <div class="chart" style={format!("--stops:{}", stops.len())}>
            <p class="caption">{ prose(format!("Running total against $i${scale}")) }</p>
            <svg
                role="img"
                aria-label={described}
                viewBox={format!("0 0 {} {HEIGHT}", stops.len() * SLOT)}
                preserveAspectRatio="none"
            >
                if !hides_future { <path class="ahead" d={bars(here + 1..stops.len())} /> }
                <path class="behind" d={bars(0..here)} />
                if let Some(total) = total.filter(|_| !totals.is_empty()) {
                    <path class="here" d={bar(here, total)} />
                }
            </svg>
            <input
                type="range"
                aria-label="Term"
                aria-valuetext={format!("i = {}", grouped(i))}
                key={n}
                min="1"
                max={stops.len().to_string()}
                value={(here + 1).to_string()}
                {oninput}
            />
            { job_notice("Drawing the chart", &[job.status]) }
        </div>
    }
}
