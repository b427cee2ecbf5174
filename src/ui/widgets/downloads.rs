//! Buttons that have a worker write a file, and then save it.

use js_sys::Array;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::controls::{Button, button};
use super::job_notice::job_notice;
use super::saving::use_saving;
use super::text::text;
use crate::text::export::Format;
use crate::text::write::grouped;
use crate::ui::platform::browser::{blob, save};
use crate::ui::platform::jobs::use_job;
use crate::worker::queries::Export;

/// One thing to download, in each of its formats.
#[derive(Clone, PartialEq)]
pub struct Offer {
    pub name: AttrValue,
    /// `None` until a worker has counted them.
    pub rows: Option<u64>,
    pub exports: Vec<Export>,
}

impl Offer {
    fn fits(&self, export: Export) -> bool {
        self.rows
            .is_none_or(|rows| rows <= format_of(export).row_limit())
    }
}

#[derive(PartialEq, Properties)]
pub struct DownloadsProps {
    pub offers: Vec<Offer>,
}

#[component]
pub fn Downloads(DownloadsProps { offers }: &DownloadsProps) -> Html {
    let asked = use_state_eq(|| None::<Export>);
    let wanted = asked.filter(|export| {
        offers
            .iter()
            .any(|offer| offer.exports.contains(export) && offer.fits(*export))
    });
    let job = use_job(wanted);
    let setter = asked.setter();
    use_effect_with((wanted, job.parts()), move |(wanted, parts)| {
        if let (Some(export), Some(parts)) = (wanted, parts) {
            drop(save_export(*export, parts));
        }
        if wanted.is_none() || parts.is_some() {
            setter.set(None);
        }
    });
    let are_counted = offers.iter().all(|offer| offer.rows.is_some());
    let on_ask = use_saving(
        are_counted,
        Callback::from(move |export| asked.set(Some(export))),
    );
    html! {
        <>
            { for offers.iter().map(|offer| offer_row(offer, on_ask.as_ref())) }
            { job_notice("Writing the file", &[job.status]) }
        </>
    }
}

fn save_export(export: Export, parts: &Array) -> Result<(), JsValue> {
    let kind = FileKind::of(format_of(export));
    let name = format!("{}.{}", file_stem(export), kind.extension);
    save(&blob(parts, kind.media_type)?, &name)
}

fn offer_row(offer: &Offer, on_ask: Option<&Callback<Export>>) -> Html {
    let fits = |export: &&Export| offer.fits(**export);
    let (fitting, too_long): (Vec<Export>, Vec<Export>) = offer.exports.iter().partition(fits);
    let download = |(place, export): (usize, Export)| {
        let format = FileKind::of(format_of(export)).name;
        let onclick = on_ask.map(|on_ask| on_ask.reform(move |_| export));
        let button = format_button(&offer.name, format, place == 0, onclick);
        match export {
            Export::Table(_, Format::Csv) => button.test_id("export-csv"),
            _ => button,
        }
    };
    html! {
        <div class="row">
            if fitting.is_empty() {
                { text(format!("{}:", offer.name)) }
            }
            { for fitting.into_iter().enumerate().map(download) }
            if let Some(rows) = offer.rows.filter(|_| !too_long.is_empty()) {
                <span>{ text(why_too_long(rows, &too_long)) }</span>
            }
        </div>
    }
}

fn why_too_long(rows: u64, exports: &[Export]) -> String {
    let limit = |&export: &Export| {
        let format = format_of(export);
        format!(
            "{} (limit {})",
            FileKind::of(format).name,
            grouped(format.row_limit())
        )
    };
    let limits: Vec<String> = exports.iter().map(limit).collect();
    format!(
        "{} rows are too many for {}.",
        grouped(rows),
        limits.join(" or ")
    )
}

/// The first of a row says what it saves. The rest show only their format, but are named in full.
pub fn format_button(
    name: &str,
    format: &str,
    is_first: bool,
    onclick: Option<Callback<MouseEvent>>,
) -> Button {
    let in_full = format!("{name} as {format}");
    button(if is_first { &in_full } else { format }, onclick).named(in_full.clone())
}

fn format_of(export: Export) -> Format {
    match export {
        Export::Table(_, format)
        | Export::YOrbits(_, format)
        | Export::Terms(_, format)
        | Export::Representatives(_, format)
        | Export::Layers(_, format) => format,
        Export::WorkedSolution(_) => Format::Latex,
    }
}

struct FileKind {
    name: &'static str,
    extension: &'static str,
    media_type: &'static str,
}

impl FileKind {
    fn of(format: Format) -> Self {
        let (name, extension, media_type) = match format {
            Format::Csv => ("CSV", "csv", "text/csv"),
            Format::Json => ("JSON", "json", "application/json"),
            Format::Latex => ("LaTeX", "tex", "application/x-tex"),
        };
        Self {
            name,
            extension,
            media_type,
        }
    }
}

fn file_stem(export: Export) -> String {
    match export {
        Export::Table(selection, _) => {
            format!(
                "orbits-{}-to-{}",
                selection.range.first(),
                selection.range.last()
            )
        }
        Export::YOrbits(n, _) => format!("y-orbits-{n}"),
        Export::Terms(n, _) => format!("terms-{n}"),
        Export::Representatives(n, _) => format!("representatives-{n}"),
        Export::Layers(n, _) => format!("layers-{n}"),
        Export::WorkedSolution(n) => format!("worked-solution-{n}"),
    }
}
