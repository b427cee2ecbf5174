//! The orbits themselves, each as a small tree on its base, with the mirrors in a row below.

use yew::prelude::*;

use crate::geometry::drawing::diagram::Ink;
use crate::geometry::graphs::tree::small_tree;
use crate::orbits::{Count, Radicand, Signature, YOrbit};
use crate::text::write::{self, grouped};
use crate::ui::figures::drawing::diagram::{strokes, view_box};
use crate::ui::figures::orbit::chip::{badge_of, orbit_name};
use crate::ui::figures::orbit::cycle::signed;
use crate::ui::widgets::*;

/// Each has its mirror under it.
const MOST_COLUMNS: usize = 8;
/// So many columns are kept for pairs, if not all the orbits fit.
const PAIR_COLUMNS: usize = 2;
/// The side of a tree's own square, which the styles scale.
const SIDE: f64 = 100.0;
/// A longer number would lie on the next tree.
const MOST_NUMBERED: usize = 99;

/// An orbit with c > 0.
struct Column {
    index: usize,
    colour: usize,
    base: Vec<Signature>,
}

/// `y_orbits` is the start of the list. With `on_choose`, each tree is a button.
pub fn forest(
    radicand: &Radicand,
    count: Count,
    y_orbits: &[YOrbit],
    on_choose: Option<&Callback<Signature>>,
) -> Html {
    let pairs = radicand.zero_pairs();
    let of_y_orbit = |(index, orbit): (usize, &YOrbit)| Column {
        index,
        colour: palette::of_y_orbit(index),
        base: orbit.members(),
    };
    let for_y_orbits = MOST_COLUMNS - pairs.len().min(PAIR_COLUMNS);
    let mut columns: Vec<Column> = y_orbits
        .iter()
        .enumerate()
        .take(for_y_orbits)
        .map(of_y_orbit)
        .collect();
    for (place, pair) in pairs.iter().enumerate().take(MOST_COLUMNS - columns.len()) {
        columns.push(Column {
            index: count.y_orbits() as usize + place,
            colour: palette::of_pair_at(place),
            base: pair.members(),
        });
    }
    let left_out = count.orbits() - 2 * columns.len() as u64;
    let row = |is_mirror: bool| {
        columns
            .iter()
            .map(move |column| tree(column, is_mirror, on_choose))
    };
    html! {
        <div class="forest">
            <div class="trees" style={format!("--columns:{}", columns.len())}>
                { for row(false) }
                <hr />
                { for row(true) }
            </div>
            <p class="note">
                { text("The mirrors are below the line.") }
                if left_out > 0 {
                    { text(format!(" There are {} more orbits.", grouped(left_out))) }
                }
            </p>
        </div>
    }
}

fn tree(column: &Column, is_mirror: bool, on_choose: Option<&Callback<Signature>>) -> Html {
    let base = signed(column.base.clone(), is_mirror);
    let leader = base[0];
    let drawing = small_tree(&base, SIDE, Ink::Orbit(column.colour));
    let name = format!("The tree of orbit {}", orbit_name(column.index, is_mirror));
    let solid = (!is_mirror).then_some("solid");
    html! {
        <@{if on_choose.is_some() { "button" } else { "span" }}
            class={classes!("small-tree", palette::class(column.colour), solid)}
            role={on_choose.is_none().then_some("img")}
            aria-label={name}
            data-testid="orbit-tree"
            data-value={write::digits(&leader.entries())}
            onclick={on_choose.map(|on_choose| on_choose.reform(move |_| leader))}
        >
            <svg viewBox={view_box((SIDE, SIDE))} aria-hidden="true">
                { strokes(&drawing.strokes) }
            </svg>
            if column.index < MOST_NUMBERED {
                { badge_of(column.index, is_mirror) }
            }
        </@>
    }
}
