//! A small layer's multiplication table.

use yew::prelude::*;

use crate::orbits::Signature;
use crate::text::write::{self, grouped};
use crate::ui::figures::orbit::chosen::orbit_number;
use crate::ui::state::Dispatch;
use crate::ui::state::classes::Action;
use crate::ui::widgets::*;
use crate::worker::queries::GroupTable;

const ON_INVERSES: &str = "A shaded product is the identity, so its row and column are inverses.";

const ON_NAMES: &str = "This $n$ is too large for its orbits to be numbered, so the table gives \
    them names of its own.";

/// `factors` are the bases of the two orbits whose product is shown.
pub fn group_table(group: &GroupTable, factors: [Signature; 2], dispatch: &Dispatch) -> Html {
    let identity = &group.classes[0];
    let places = 0..group.classes.len();
    let heading = |place| html! { <th scope="col">{ name(group, place) }</th> };
    let row = |left: usize| {
        let cell = |right| cell(group, [left, right], factors, dispatch);
        html! {
            <tr>
                <th scope="row">
                    <span class="named-orbit">
                        { name(group, left) }
                        { symbols(write::signature(group.classes[left].base)) }
                    </span>
                </th>
                { for places.clone().map(cell) }
            </tr>
        }
    };
    html! {
        <>
            <div class="scroller">
                <table class="group-table">
                    <thead>
                        <tr>
                            <th>
                                { prose(format!("Layer `{}`", grouped(identity.discriminant))) }
                            </th>
                            { for places.clone().map(heading) }
                        </tr>
                    </thead>
                    <tbody>{ for places.clone().map(row) }</tbody>
                </table>
            </div>
            { note(ON_INVERSES) }
            if identity.numbering.is_none() {
                { note(ON_NAMES) }
            }
        </>
    }
}

/// The circled number of the class at `place`, or else g₁, g₂ and so on.
fn name(group: &GroupTable, place: usize) -> Html {
    match group.classes[place].numbering {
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
    let [left, right, product] = [row, column, place].map(|place| group.classes[place].base);
    let title = format!(
        "{} × {} = {}",
        write::signature(left),
        write::signature(right),
        write::signature(product)
    );
    html! {
        <td class={classes!((place == 0).then_some("identity"))}>
            <button
                type="button"
                class="choose"
                {title}
                aria-current={(factors == [left, right]).then_some("true")}
                onclick={dispatch.on(Action::SetBoth(left, right))}
            >
                { name(group, place) }
            </button>
        </td>
    }
}
