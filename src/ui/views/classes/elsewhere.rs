//! The layers as lines for other systems, and as files.

use yew::prelude::*;

use crate::orbits::ListedN;
use crate::text::dialects;
use crate::text::export::Format;
use crate::ui::inputs::Inputs;
use crate::ui::state::Input;
use crate::ui::widgets::*;
use crate::worker::queries::{Export, Total};

const ON_LINES: &str = "Each line gives every discriminant, with its class number and group. \
    Both call PARI’s quadclassunit, which assumes the generalised Riemann hypothesis.";

pub fn code_lines(n: u128, inputs: &Inputs) -> Html {
    html! {
        <>
            { note(ON_LINES) }
            { code_line("Copy for PARI", dialects::layers_in_pari(n), inputs) }
            { code_line("Copy for Sage", dialects::layers_in_sage(n), inputs) }
        </>
    }
}

/// `total` and `layers` are `None` until the workers have found them.
pub fn files(
    n: u128,
    total: Option<Total>,
    listed: Option<ListedN>,
    layers: Option<usize>,
) -> Html {
    let formats = [Format::Csv, Format::Json];
    let mut offers = vec![Offer {
        name: "Download the class groups".into(),
        rows: layers.map(|layers| layers as u64),
        exports: formats.map(|format| Export::Layers(n, format)).into(),
    }];
    if let Some(n) = listed {
        let exports = formats
            .map(|format| Export::Representatives(n.get(), format))
            .into();
        offers.push(Offer {
            name: "Download a number from each orbit".into(),
            rows: total.map(|total| total.orbits),
            exports,
        });
    }
    html! {
        <div class="downloads">
            <Downloads {offers} />
        </div>
    }
}

fn code_line(label: &'static str, code: String, inputs: &Inputs) -> Html {
    let on_refused = inputs.dispatch.refusing(Input::Address);
    html! {
        <div class="code-line">
            <code>{ symbols(&code) }</code>
            <CopyButton {label} contents={code} {on_refused} />
        </div>
    }
}
