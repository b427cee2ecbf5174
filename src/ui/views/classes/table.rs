//! A small layer's multiplication table.

use yew::prelude::*;

use crate::orbits::Signature;
use crate::text::write;
use crate::ui::figures::orbit::chosen::orbit_number;
use crate::ui::state::Dispatch;
use crate::ui::state::classes::Action;
use crate::ui::widgets::*;
use crate::worker::queries::{GroupTable, OrbitClass};

/// A table of up to so many classes is set in large type.
const MOST_IN_LARGE_TYPE: usize = 6;

/// `factors` are the bases of the two orbits whose product is shown.
pub fn group_table(group: &GroupTable, factors: [Signature; 2], dispatch: &Dispatch) -> Html {
    let size = group.classes.len();
    let heading = |scope: &'static str, place: usize| {
        html! { <th {scope}>{ name(&group.classes[place], place) }</th> }
    };
    let row = |left: usize| {
        let cell = |right| cell(group, [left, right], factors, dispatch);
        html! { <tr>{ heading("row", left) }{ for (0..size).map(cell) }</tr> }
    };
    html! {
        <div class="scroller">
            <table
                class={classes!("group-table", (size <= MOST_IN_LARGE_TYPE).then_some("large"))}
                style={format!("--columns:{}", size + 1)}
            >
                <thead>
                    <tr>
                        <th class="caption">{ text("orbit") }</th>
                        { for (0..size).map(|place| heading("col", place)) }
                    </tr>
                </thead>
                <tbody>{ for (0..size).map(row) }</tbody>
            </table>
        </div>
    }
}

/// Its circled number. If n is too large for those, g₁, g₂ and so on, by `place` in its group.
pub fn name(class: &OrbitClass, place: usize) -> Html {
    match class.numbering {
        Some(numbering) => orbit_number(numbering, false),
        None => prose(format!("$g_({})$", place + 1)),
    }
}

fn cell(
    group: &GroupTable,
    [row, column]: [usize; 2],
    factors: [Signature; 2],
    dispatch: &Dispatch,
) -> Html {
    let place = group.products[row][column];
    let bases = [row, column, place].map(|place| group.classes[place].base);
    let [left, right, product] = bases.map(write::signature);
    html! {
        <td>
            <button
                type="button"
                class="choose"
                title={format!("{left} × {right} = {product}")}
                aria-current={(factors == bases[..2]).then_some("true")}
                onclick={dispatch.on(Action::SetBoth(bases[0], bases[1]))}
            >
                { name(&group.classes[place], place) }
            </button>
        </td>
    }
}
