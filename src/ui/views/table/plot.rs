//! Orbits against n, on a canvas, by n mod 8.

use yew::prelude::*;

use crate::geometry::Point;
use crate::geometry::charts::axis::Axes;
use crate::geometry::drawing::path::{Curve, polyline};
use crate::geometry::drawing::symbol::PlacedSymbol;
use crate::text::write::{counted, grouped};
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
    let most = points.iter().map(|&(_, orbits)| orbits).max().unwrap_or(4);
    let axes = Axes::new(size.pixels(), selection.range, most.into());
    use_effect_with(
        (overview.clone(), size, is_dark, canvas.clone()),
        move |(overview, size, _, canvas)| {
            paint(canvas, size.pixels(), symbols(axes, points_of(overview)));
        },
    );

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
        counted(most.into(), "orbit")
    );
    html! {
        <>
            <div
                class={classes!("plot-frame", pointed.map(|_| "on-point"))}
                ref={frame}
                role="img"
                aria-label={described}
                {onmousemove}
                onmouseleave={point_at.reform(|_| None)}
                {onclick}
            >
                { grid(&axes) }
                <canvas ref={canvas} />
                if let Some(point) = *pointed {
                    { name_tag(point) }
                }
            </div>
            { legend(selection.all) }
            if points.len() < rows {
                <p class="note">{ text(thinning_note(points.len(), rows)) }</p>
            }
        </>
    }
}

fn thinning_note(drawn: usize, rows: usize) -> String {
    let drawn = grouped(drawn as u64);
    let rows = grouped(rows as u64);
    format!("{drawn} of the {rows} points are drawn; the rest would lie under them.")
}

fn points_of(overview: &Job<Summary>) -> &[(u32, u32)] {
    overview.answer().map_or(&[], |summary| &summary.points)
}

fn symbols(axes: Axes, points: &[(u32, u32)]) -> impl Iterator<Item = PlacedSymbol> {
    let radius = (40.0 / (points.len() as f64).sqrt()).clamp(0.9, 4.5);
    points.iter().map(move |&point @ (n, _)| PlacedSymbol {
        symbol: n as usize % 8,
        colour: n as usize % 8,
        at: axes.pixel(point),
        radius,
    })
}

fn grid(axes: &Axes) -> Html {
    let label = |class: Option<&'static str>, x: f64, y: f64, name: &str| {
        svg_label(class, Point { x, y }, name)
    };
    let origin = axes.origin;
    let corner = axes.far_corner;
    let rules: Curve = axes
        .orbit_ticks()
        .map(|(_, y)| polyline([origin.x, corner.x].map(|x| Point { x, y })))
        .collect();
    let lines = polyline([
        Point {
            y: corner.y,
            ..origin
        },
        origin,
        Point {
            x: corner.x,
            ..origin
        },
    ]);
    let orbit_label =
        |(orbits, y): (u64, f64)| label(Some("left"), origin.x - 6.0, y + 4.0, &grouped(orbits));
    html! {
        <svg aria-hidden="true">
            <path class="rules" d={rules} />
            <path class="axes" d={lines} />
            { for axes.orbit_ticks().map(orbit_label) }
            { for axes.n_ticks().map(|(n, x)| label(None, x, origin.y + 16.0, &grouped(n))) }
            { label(Some("name"), origin.x, corner.y - 10.0, "orbits") }
            { label(Some("name"), corner.x + 12.0, origin.y - 2.0, "𝑛") }
        </svg>
    }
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
