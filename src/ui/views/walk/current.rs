//! What is said of the element that the walk has reached.

use yew::prelude::*;

use super::parts::matrix;
use crate::orbits::{Matrix, Signature};
use crate::teaching::prose::values::signature;
use crate::text::dialects::{self, Dialect};
use crate::text::formula;
use crate::text::write;
use crate::ui::figures::walk::moves::distance_from_base;
use crate::ui::inputs::Inputs;
use crate::ui::state::Input;
use crate::ui::widgets::*;

/// The element, and how far its base is.
pub fn number(here: Signature, inputs: &Inputs) -> Html {
    let place = distance_from_base(here);
    let signature = signature(here);
    html! {
        <div class="row current">
            <p class="element" data-testid="element" data-value={write::digits(&here.entries())}>
                { prose(format!("$${}$$", formula::element(here))) }
            </p>
            <p class="base-status">
                { prose(format!("has the [signature](signature) {signature}, and {place}")) }
            </p>
            { copy_menu(here, inputs) }
        </div>
    }
}

/// What has been done to α.
pub fn so_far(done: Matrix) -> Html {
    let word = formula::word(&done.word());
    html! {
        <dl class="facts">
            { fact("[Word](word) so far", prose(format!("${word}$"))) }
            { fact("Its matrix", matrix(done)) }
        </dl>
    }
}

fn fact(name: &str, value: Html) -> Html {
    html! {
        <>
            <dt>{ prose(name) }</dt>
            <dd>{ value }</dd>
        </>
    }
}

fn copy_menu(element: Signature, inputs: &Inputs) -> Html {
    let choices = [
        (
            "Number for LaTeX",
            dialects::element(element, Dialect::Latex),
        ),
        ("Number for Sage", dialects::element(element, Dialect::Sage)),
        ("Number for PARI", dialects::element(element, Dialect::Pari)),
        ("Form for LaTeX", dialects::form(element, Dialect::Latex)),
        ("Form for Sage", dialects::form(element, Dialect::Sage)),
        ("Form for PARI", dialects::form(element, Dialect::Pari)),
    ];
    let choice = |(label, contents): (&'static str, String)| {
        html! {
            <CopyButton {label} {contents} on_refused={inputs.dispatch.refusing(Input::Moves)} />
        }
    };
    html! { <Menu label="Copy" class="copying">{ for choices.map(choice) }</Menu> }
}
