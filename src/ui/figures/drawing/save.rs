//! Saving a figure for notes.

use js_sys::Array;
use wasm_bindgen::JsValue;
use web_sys::Blob;
use yew::prelude::*;

use crate::geometry::files::y_orbits::{self, MOST_Y_ORBITS};
use crate::geometry::files::{Figure, svg, tikz};
use crate::orbits::ListedN;
use crate::ui::platform::browser::{blob, save};
use crate::ui::platform::jobs::use_job;
use crate::ui::widgets::*;
use crate::worker::queries::PageOf;

#[derive(Clone, Copy, PartialEq)]
pub enum FigureFormat {
    Svg,
    Tikz,
}

pub fn svg_blob(figure: &Figure) -> Result<Blob, JsValue> {
    blob(&Array::of1(&svg(figure).into()), "image/svg+xml")
}

pub fn save_figure(figure: &Figure, format: FigureFormat) -> Result<(), JsValue> {
    let (file, extension) = match format {
        FigureFormat::Svg => (svg_blob(figure)?, "svg"),
        // A table of the same name ends in plain `.tex`.
        FigureFormat::Tikz => (
            blob(&Array::of1(&tikz(figure).into()), "application/x-tex")?,
            "tikz.tex",
        ),
    };
    save(&file, &format!("{}.{extension}", figure.name))
}

/// A row for `.downloads`.
pub fn figure_offer(name: &str, on_save: Option<Callback<FigureFormat>>) -> Html {
    let offer = |label: &str, format: FigureFormat| {
        let is_first = format == FigureFormat::Svg;
        format_button(
            name,
            label,
            is_first,
            on_save
                .as_ref()
                .map(|on_save| on_save.reform(move |_| format)),
        )
    };
    html! {
        <div class="row">
            { offer("SVG", FigureFormat::Svg) }
            { offer("TikZ", FigureFormat::Tikz) }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct SaveYOrbitsProps {
    pub n: ListedN,
}

/// The y-orbits are listed only once the figure is asked for.
#[component]
pub fn SaveYOrbits(&SaveYOrbitsProps { n }: &SaveYOrbitsProps) -> Html {
    let asked = use_state_eq(|| None::<(ListedN, FigureFormat)>);
    let wanted = asked.filter(|&(asked_n, _)| asked_n == n);
    let job = use_job(wanted.map(|_| PageOf::first(n, MOST_Y_ORBITS)));
    let setter = asked.setter();
    let ready = wanted
        .zip(job.answer())
        .map(|((_, format), page)| (y_orbits::figure(n.get(), &page.orbits, page.total), format));
    use_effect_with((*asked, wanted, ready.is_some()), move |_| {
        if let Some((figure, format)) = &ready {
            drop(save_figure(figure, *format));
        }
        if ready.is_some() || wanted.is_none() {
            setter.set(None);
        }
    });
    let on_save = use_saving(
        true,
        Callback::from(move |format| asked.set(Some((n, format)))),
    );
    html! {
        <>
            { figure_offer("Figure of the y-orbits", on_save) }
            { job_notice("Drawing the figure", &[job.status]) }
        </>
    }
}
