//! A long sum as bars: the signatures that each term, or each band of terms, adds.

use yew::prelude::*;

use crate::geometry::charts::bars::Bars;
use crate::ui::figures::drawing::diagram::view_box;

/// `totals` are the running totals at `stops`, once known, and `total` is the one at `i`.
pub fn draw(stops: &[u64], totals: &[u64], i: u64, total: Option<u64>) -> Html {
    let here = stops.partition_point(|&stop| stop < i);
    let bars = Bars::new(totals, here, total);
    let size = (stops.len() as f64, bars.chart_height());
    html! {
        <div class="chart">
            <svg viewBox={view_box(size)} preserveAspectRatio="none">
                <path class="cursor" d={bars.cursor()} />
                <path class="behind" d={bars.earlier_bars()} />
                <path class="here" d={bars.current_bar()} />
            </svg>
        </div>
    }
}
