//! Orbits against n, on a canvas.

use yew::prelude::*;

use crate::geometry::charts::plot;
use crate::geometry::files;
use crate::orbits::Range;
use crate::text::write::{counted, grouped};
use crate::ui::figures::drawing::diagram::diagram;
use crate::ui::figures::drawing::printed::use_printed_figure;
use crate::ui::platform::jobs::Job;
use crate::ui::platform::size::use_size;
use crate::ui::platform::theme::use_dark;
use crate::ui::widgets::*;
use crate::worker::queries::Summary;

#[derive(PartialEq, Properties)]
pub struct PlotProps {
    pub range: Range,
    pub on_open: Callback<u64>,
    pub overview: Job<Summary>,
    /// An n whose count is not to be named.
    pub hidden: Option<u128>,
}

#[component]
pub fn Plot(
    PlotProps {
        range,
        on_open,
        overview,
        hidden,
    }: &PlotProps,
) -> Html {
    let frame = use_node_ref();
    let canvas = use_node_ref();
    let pointed = use_state_eq(|| None);
    let size = use_size(&frame).unwrap_or_default();
    let is_dark = use_dark();
    let range = *range;
    let plot = plot::Plot::new(size.pixels(), size.em, range, points_of(overview.answer()));
    let axes = plot.axes;
    use_effect_with(
        (overview.clone(), size, is_dark, canvas.clone()),
        move |(overview, size, _, canvas)| {
            let plot = plot::Plot::new(size.pixels(), size.em, range, points_of(overview.answer()));
            let colours = ["--faded", "--accent"].map(str::to_owned);
            paint(canvas, size.pixels(), colours.into_iter().zip(plot.dots()));
        },
    );
    let on_paper = overview.clone();
    let printed =
        use_printed_figure(move || files::plot::figure(range, points_of(on_paper.answer())));

    let nearest = {
        let frame = frame.clone();
        let overview = overview.clone();
        Callback::from(move |event: MouseEvent| {
            let pointer = pixel_in(&frame, &event);
            let points = points_of(overview.answer());
            let nearest = |points| axes.nearest(points, pointer);
            nearest(points.matching).or_else(|| nearest(points.behind))
        })
    };
    let point_at = {
        let pointed = pointed.setter();
        Callback::from(move |point| pointed.set(point))
    };
    let onmousemove = {
        let nearest = nearest.clone();
        point_at.reform(move |event| nearest.emit(event))
    };
    let onclick = {
        let on_open = on_open.clone();
        move |event| {
            if let Some((n, _)) = nearest.emit(event) {
                on_open.emit(n.into());
            }
        }
    };
    let name_tag = |point @ (n, orbits): (u32, u32)| {
        let name = format!("n = {}: {}", grouped(n), counted(orbits.into(), "orbit"));
        tag(axes.pixel(point), size.pixels(), text(name))
    };
    html! {
        <>
            <div
                class={classes!("plot-frame", "measured", pointed.map(|_| "on-point"))}
                ref={frame}
                role="img"
                aria-label="Plot of orbits against n. The table holds the same figures."
                {onmousemove}
                onmouseleave={point_at.reform(|_| None)}
                {onclick}
            >
                if size.width > 0.0 {
                    { diagram(&plot.grid(), "") }
                }
                <canvas
                    ref={canvas}
                />
                if let Some(point) = pointed.filter(|&(n, _)| Some(n.into()) != *hidden) {
                    { name_tag(point) }
                }
            </div>
            { printed }
        </>
    }
}

pub fn figure(summary: &Summary) -> files::Figure {
    files::plot::figure(summary.plotted, points_of(Some(summary)))
}

fn points_of(summary: Option<&Summary>) -> plot::Points<'_> {
    plot::Points {
        matching: summary.map_or(&[], |summary| &summary.points),
        behind: summary.map_or(&[], |summary| &summary.unfiltered),
    }
}
