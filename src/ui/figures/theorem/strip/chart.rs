//! A long sum as bars: the signatures that each term, or each band of terms, adds.

use yew::prelude::*;

use super::axis::moving_label;
use crate::geometry::charts::bars::Bars;
use crate::text::write::grouped;
use crate::ui::figures::drawing::diagram::view_box;
use crate::ui::widgets::prose;

/// `totals` are the running totals at `stops`, once known, and `total` is the one at `i`.
pub fn draw(stops: &[u64], totals: &[u64], i: u64, total: Option<u64>) -> Html {
    let here = stops.partition_point(|&stop| stop < i);
    let last = stops.last().copied().unwrap_or(1);
    let bars = Bars::new(totals, here, total);
    let mut caption = if last > stops.len() as u64 {
        "Signatures found as $i$ grows".to_owned()
    } else {
        "Signatures added by each term".to_owned()
    };
    if bars.tallest > 0 {
        caption += &format!(". Tallest bar: {}", grouped(bars.tallest));
    }
    let size = (stops.len() as f64, bars.chart_height());
    html! {
        <>
            <p class="caption">{ prose(caption) }</p>
            <div class="chart">
                <svg viewBox={view_box(size)} preserveAspectRatio="none">
                    <path class="cursor" d={bars.cursor()} />
                    <path class="behind" d={bars.earlier_bars()} />
                    <path class="here" d={bars.current_bar()} />
                </svg>
            </div>
            { moving_label(here, stops.len(), i, last) }
        </>
    }
}
