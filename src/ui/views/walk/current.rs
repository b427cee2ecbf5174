//! What is said of the element that the walk has reached.

use yew::prelude::*;

use super::parts::matrix;
use crate::orbits::{Path, Signature};
use crate::text::dialects::{self, Dialect};
use crate::text::formula;
use crate::text::write::{self, grouped};
use crate::ui::inputs::Inputs;
use crate::ui::state::Input;
use crate::ui::widgets::*;

/// How far the base is.
pub fn progress(here: Signature, moves_left: u128) -> Html {
    let is_at_base = moves_left == 0;
    let sentence = if is_at_base {
        "You have reached the base.".to_owned()
    } else {
        let noun = if moves_left == 1 { "move" } else { "moves" };
        format!(
            "The orbit’s base is {} {noun} down.",
            grouped(moves_left as i128)
        )
    };
    let signature = write::signature(here);
    html! {
        <>
            <h2 class={classes!("base-status", is_at_base.then_some("reached"))}>
                { text(&sentence) }
            </h2>
            { spoken(Some(format!("Now at `{signature}`. {sentence}"))) }
        </>
    }
}

pub fn facts(path: Path, has_moved: bool, inputs: &Inputs) -> Html {
    let element = path.end();
    let kind = write::kind(element.kind());
    let word = formula::word(&path.matrix().word());
    let form = formula::quadratic_form(element);
    html! {
        <div class="current">
            <div class="row">
                <span class="name">{ text("Now at") }</span>
                <p
                    class="element"
                    data-testid="element"
                    data-value={write::digits(&element.entries())}
                >
                    { prose(format!("$${}$$", formula::element(element))) }
                </p>
                { copy_menu(element, inputs) }
            </div>
            <dl>
                { fact("Signature", symbols(write::signature(element))) }
                { fact("Kind", text(kind)) }
                { fact("Form", prose(format!("${form}$"))) }
            </dl>
            if has_moved {
                <dl>
                    { fact("Word so far", prose(format!("${word}$"))) }
                    { fact("Its matrix", matrix(path.matrix())) }
                </dl>
            }
        </div>
    }
}

fn fact(name: &str, value: Html) -> Html {
    html! {
        <>
            <dt>{ text(name) }</dt>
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
