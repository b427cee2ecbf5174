//! The layers, each a class group, and the count as the sum of their orders.

use yew::prelude::*;

use crate::teaching::orbit::class_steps::bracketed;
use crate::text::write::{self, counted, grouped};
use crate::ui::figures::assumption::assumption;
use crate::ui::platform::jobs::Status;
use crate::ui::widgets::*;
use crate::worker::queries::{LayerPage, LayerRow, Total};

pub const PAGE_SIZE: usize = 12;

/// From this n on, discriminants are too long for a sum, or for a table on a phone.
const LONG_N: u128 = 1_000_000;

const INTRODUCTION: &str = "The orbits with $c > 0$ are classes of quadratic forms, in one layer \
    for each discriminant $D$. A layer’s size is the **class number** $h(D)$. Mirrors, with \
    $c < 0$, double the total.";

const ON_GRH: &str = "These figures are proved if the generalised Riemann hypothesis (GRH) holds. \
    For $n$ up to `10¹⁵`, none needs it.";

pub fn panel(
    total: Total,
    page: &LayerPage,
    status: Status,
    number: usize,
    on_turn: Callback<usize>,
) -> Html {
    let headings = ["Layer $D$", "Size $h(D)$", "Group", "Generating forms"];
    html! {
        <>
            { note(INTRODUCTION) }
            <p class="class-sum">{ prose(sum(total, page)) }{ assumption(total.is_conditional) }</p>
            <div class="scroller" tabindex="0" role="group" aria-label="The layers">
                <table class={classes!((total.n >= LONG_N).then_some("long"))}>
                    <thead>
                        <tr>
                            { for headings.map(|heading| html! { <th>{ prose(heading) }</th> }) }
                        </tr>
                    </thead>
                    <tbody>
                        { for page.rows.iter().map(|layer| row(layer, total.is_conditional)) }
                    </tbody>
                </table>
            </div>
            { pager("layers", "layers", number, PAGE_SIZE, page.total, on_turn) }
            { job_notice("Finding the class groups", &[status]) }
            if total.is_conditional {
                { note(ON_GRH) }
            }
        </>
    }
}

fn sum(total: Total, page: &LayerPage) -> String {
    let rest = if page.total > page.opening.len() {
        " + …"
    } else {
        ""
    };
    let opening = page.opening.iter();
    let names: Vec<_> = opening
        .clone()
        .map(|&(discriminant, _)| format!("h({})", grouped(discriminant)))
        .collect();
    let values: Vec<_> = opening.map(|&(_, h)| grouped(h)).collect();
    let names = names.join(" + ") + rest;
    let values = values.join(" + ") + rest;
    let orbits = grouped(total.orbits);
    match page.total {
        layers if total.n >= LONG_N => {
            format!(
                "${orbits} = 2 ∑ h(D)$, over {}",
                counted(layers as u64, "layer")
            )
        }
        1 => format!("${orbits} = 2 · {names} = 2 · {values}$"),
        _ => format!("${orbits} = 2 · ({names}) = 2 · ({values})$"),
    }
}

fn row(layer: &LayerRow, is_conditional: bool) -> Html {
    let invariants: Vec<i128> = layer
        .invariants
        .iter()
        .map(|&factor| factor.into())
        .collect();
    let handle = format!(
        "{} {} {}",
        layer.discriminant,
        layer.class_number,
        write::digits(&invariants)
    );
    let cyclic: Vec<String> = invariants
        .iter()
        .map(|&factor| format!("ℤ/{}", grouped(factor)))
        .collect();
    html! {
        <tr data-testid="layer" data-value={handle.trim_end().to_owned()}>
            <td data-heading="D">
                { symbols(grouped(layer.discriminant)) }
                if layer.is_fundamental {
                    { text(" ") }
                    <small class="caption">{ text("the field’s own") }</small>
                }
            </td>
            <td data-heading="h(D)">
                { symbols(grouped(layer.class_number)) }
                { assumption(is_conditional) }
            </td>
            <td data-heading="Group">
                if cyclic.is_empty() {
                    { text("trivial") }
                } else {
                    { symbols(cyclic.join(" × ")) }
                }
            </td>
            <td data-heading="Generators">{ for layer.generators.iter().map(generator) }</td>
        </tr>
    }
}

fn generator(coefficients: &[i128; 3]) -> Html {
    html! { <span class="form">{ symbols(bracketed(*coefficients)) }</span> }
}
