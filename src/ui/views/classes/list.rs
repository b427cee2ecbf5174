//! Each orbit with c > 0: its reduced form, its layer, its order and its inverse.

use yew::prelude::*;

use super::named;
use crate::orbits::Signature;
use crate::teaching::orbit::class_steps::bracketed;
use crate::text::write::grouped;
use crate::ui::figures::orbit::chosen::orbit_number;
use crate::ui::platform::jobs::Job;
use crate::ui::widgets::*;
use crate::worker::queries::{ClassPage, OrbitClass};

pub const PAGE_SIZE: usize = 12;

const ON_ORDERS: &str = "An orbit’s **order** is how many copies of it multiply to its layer’s \
    identity. Those of order 1 or 2 are their own inverses.";

/// `shown` is the base of the orbit that is worked through.
pub fn panel(
    classes: &Job<ClassPage>,
    number: usize,
    on_turn: Callback<usize>,
    shown: Option<Signature>,
    on_choose: &Callback<Signature>,
) -> Html {
    let Some(page) = classes.answer() else {
        return job_notice("Listing the orbits", &[classes.status]);
    };
    let headings = ["Orbit", "Inverse", "Order", "Layer", "Reduced form"];
    let rows = page
        .classes
        .iter()
        .map(|class| row(class, shown, on_choose));
    html! {
        <>
            <div class="scroller">
                <table>
                    <thead>
                        <tr>
                            { for headings.map(|heading| html! { <th>{ text(heading) }</th> }) }
                        </tr>
                    </thead>
                    <tbody>{ for rows }</tbody>
                </table>
            </div>
            { pager("orbits", "orbits", number, PAGE_SIZE, page.total, on_turn) }
            { note(ON_ORDERS) }
        </>
    }
}

fn row(class: &OrbitClass, shown: Option<Signature>, on_choose: &Callback<Signature>) -> Html {
    let base = class.base;
    // A press of the button, which the keyboard can reach, comes to the row as a click.
    html! {
        <tr
            aria-current={(shown == Some(base)).then_some("true")}
            onclick={on_choose.reform(move |_| base)}
        >
            <td>
                <button type="button" class="choose">{ named(class) }</button>
            </td>
            <td class="inverse">
                if class.order <= 2 {
                    { text("itself") }
                } else if let Some(numbering) = class.inverse_numbering {
                    { orbit_number(numbering, false) }
                }
            </td>
            <td>{ symbols(grouped(class.order)) }</td>
            <td>{ symbols(grouped(class.discriminant)) }</td>
            <td>{ symbols(bracketed(class.form)) }</td>
        </tr>
    }
}
