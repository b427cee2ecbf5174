//! The sum of Theorem 2 as it builds: stacks of blocks, or a chart if the signatures are many.

mod chart;
mod slider;
mod stacks;

use yew::prelude::*;

use crate::orbits::{ListedN, last_term};
use crate::teaching::theorem::stacks::stacks;
use crate::ui::platform::delay::use_deferred;
use crate::ui::platform::jobs::{Job, use_job};
use crate::ui::widgets::job_notice;
use crate::worker::queries::{Page, RunningTotals};
use crate::worker::thinning::stops;

/// The chart waits this long after the first term, so as not to hold up other answers.
const CHART_DELAY_MS: u32 = 120;

#[derive(PartialEq, Properties)]
pub struct StripProps {
    pub n: ListedN,
    pub i: u64,
    /// The running total at i. Without it, that term is still empty.
    pub total: Option<u64>,
    /// The start of the list. Without it the sum is a chart, which tells nothing of the later
    /// terms.
    pub first_page: Option<Job<Page>>,
    /// Whether it is large enough to name its terms and its signatures.
    #[prop_or_default]
    pub has_labels: bool,
    #[prop_or_default]
    pub on_seek: Option<Callback<u64>>,
}

#[component]
pub fn Strip(props: &StripProps) -> Html {
    let StripProps { n, i, total, .. } = *props;
    let page = props.first_page.as_ref().and_then(Job::answer);
    let is_known = page.is_some() || props.first_page.is_none();
    let whole_list = page.filter(|page| page.orbits.len() == page.total);
    let stacked = whole_list.map(|page| stacks(n.get(), &page.orbits));
    // The last term of each column.
    let stops: Vec<u64> = match &stacked {
        Some(stacked) => stacked.iter().map(|stack| stack.last).collect(),
        None => stops(last_term(n.get())),
    };
    let needs_chart = is_known && stacked.is_none();
    let charted = use_deferred(needs_chart.then_some(n), CHART_DELAY_MS);
    let totals = use_job(charted.map(|n| RunningTotals { n }));

    let drawing = is_known.then(|| match &stacked {
        Some(stacked) => stacks::draw(stacked, i, total.is_some(), props.has_labels),
        None => chart::draw(&stops, totals.answer().map_or(&[], Vec::as_slice), i, total),
    });
    let on_column = props.on_seek.as_ref().map(|on_seek| {
        let stops = stops.clone();
        on_seek.reform(move |column: usize| stops[column.min(stops.len() - 1)])
    });
    html! {
        <>
            { job_notice("Drawing the chart", &[totals.status]) }
            <div class="strip">
                <div class="terms" aria-hidden="true">{ drawing }</div>
                if let Some(on_column) = on_column {
                    <slider::Slider
                        columns={stops.len()}
                        here={stops.partition_point(|&stop| stop < i)}
                        {i}
                        {on_column}
                    />
                }
            </div>
        </>
    }
}
