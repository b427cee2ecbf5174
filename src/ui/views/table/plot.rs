//! Orbits against n, on a canvas, by n mod 8.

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
use crate::worker::table::Selection;

#[derive(PartialEq, Properties)]
pub struct PlotProps {
    pub selection: Selection,
    pub on_open: Callback<u64>,
    pub overview: Job<Summary>,
}

#[component]
pub fn Plot(
    PlotProps {
        selection,
        on_open,
        overview,
    }: &PlotProps,
) -> Html {
    let frame = use_node_ref();
    let canvas = use_node_ref();
    let pointed = use_state_eq(|| None);
    let size = use_size(&frame).unwrap_or_default();
    let is_dark = use_dark();
    let points = points_of(overview);
    let range = plotted_range(*selection, points);
    let plot = plot::Plot::new(size.pixels(), range, points);
    let axes = plot.axes;
    use_effect_with(
        (overview.clone(), size, is_dark, canvas.clone()),
        move |(overview, size, _, canvas)| {
            let plot = plot::Plot::new(size.pixels(), range, points_of(overview));
            paint(canvas, size.pixels(), plot.symbols());
        },
    );
    let on_paper = overview.clone();
    let printed = use_printed_figure(move || files::plot::figure(range, points_of(&on_paper)));

    let nearest = {
        let frame = frame.clone();
        let overview = overview.clone();
        Callback::from(move |event: MouseEvent| {
            let pointer = pixel_in(&frame, &event);
            axes.nearest(points_of(&overview), pointer)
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
    let rows = overview.answer().map_or(0, |summary| summary.rows);
    let described = format!(
        "Plot of orbits against n for {}, reaching {}. The table holds the same figures.",
        counted(rows as u64, "value"),
        counted(plot.most_orbits.into(), "orbit")
    );
    html! {
        <>
            <div
                class={classes!("plot-frame", "measured", pointed.map(|_| "on-point"))}
                ref={frame}
                role="img"
                aria-label={described}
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
                if let Some(point) = *pointed {
                    { name_tag(point) }
                }
            </div>
            { printed }
            { legend(selection.all) }
            if points.len() < rows {
                <p class="note">{ text(thinning_note(points.len(), rows)) }</p>
            }
        </>
    }
}

/// A filter may leave only a few small n, which the whole range would squeeze against the axis.
fn plotted_range(selection: Selection, points: &[(u32, u32)]) -> Range {
    let is_filtered = selection.orbits.is_some() || selection.only_empty_a_plus;
    let each_n = points.iter().map(|&(n, _)| u64::from(n));
    let ends = each_n
        .clone()
        .min()
        .zip(each_n.max())
        .filter(|_| is_filtered);
    let narrowed = ends.and_then(|(first, last)| Range::new(first, last).ok());
    narrowed.unwrap_or(selection.range)
}

fn thinning_note(drawn: usize, rows: usize) -> String {
    let drawn = grouped(drawn as u64);
    let rows = grouped(rows as u64);
    format!("{drawn} of the {rows} points are drawn; the rest would lie under them.")
}

fn points_of(overview: &Job<Summary>) -> &[(u32, u32)] {
    overview.answer().map_or(&[], |summary| &summary.points)
}

fn legend(all: bool) -> Html {
    let entry =
        |residue: usize| legend_entry(residue, Some(palette::class(residue)), residue.to_string());
    html! {
        <ul class="legend">
            <li>{ prose("$n$") }{ text("mod 8:") }</li>
            { for (0..8).filter(|residue| all || residue % 4 != 0).map(entry) }
        </ul>
    }
}
