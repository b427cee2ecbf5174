//! Every base as a column of blocks, one for each signature: the triangles, mirrors and pairs.

use yew::prelude::*;

use crate::orbits::Count;
use crate::text::write::counted;
use crate::ui::figures::orbit::chip::badge_of;
use crate::ui::widgets::{palette, prose, symbols};

/// A longer run of triangles, or of pairs with c > 0, shows only its start and its end.
const MOST_TRIANGLES: usize = 5;
const MOST_PAIRS: usize = 3;

/// Each base is one column, under the number that its orbit has in every view.
pub fn bases_as_blocks(count: Count) -> Html {
    let triangles = count.y_orbits() as usize;
    let pairs = count.zero_pairs() as usize / 2;
    // A signature that x or y fixes is a base by itself, and the last of its kind.
    let triangle = |index: usize, is_mirror: bool| {
        let is_fixed = count.fixed_by_y().is_some() && index + 1 == triangles;
        let blocks = if is_fixed { 1 } else { 3 };
        column(index, palette::of_y_orbit(index), blocks, is_mirror)
    };
    let pair_and_mirror = |index: usize| {
        let is_fixed = count.fixed_by_x().is_some() && index + 1 == pairs;
        let blocks = if is_fixed { 1 } else { 2 };
        let colour = palette::of_pair_at(index);
        let columns =
            [false, true].map(|is_mirror| column(triangles + index, colour, blocks, is_mirror));
        Html::from_iter(columns)
    };
    let [originals, mirrors] = [false, true].map(|is_mirror| {
        abridged(triangles, MOST_TRIANGLES, |index| {
            triangle(index, is_mirror)
        })
    });
    html! {
        <div class="bases">
            if triangles > 0 {
                { group("triangle", count.y_orbits(), originals) }
                { group("mirror", count.y_orbits(), mirrors) }
            }
            { group("pair", count.zero_pairs(), abridged(pairs, MOST_PAIRS, pair_and_mirror)) }
        </div>
    }
}

fn abridged(length: usize, most: usize, draw: impl Fn(usize) -> Html) -> Html {
    if length <= most {
        return (0..length).map(draw).collect();
    }
    html! {
        <>
            { for (0..most - 2).map(&draw) }
            <span class="left-out">{ symbols("…") }</span>
            { draw(length - 1) }
        </>
    }
}

fn group(noun: &str, amount: u64, columns: Html) -> Html {
    html! {
        <div class="group">
            <div class="columns">{ columns }</div>
            <p>{ prose(counted(amount, noun)) }</p>
        </div>
    }
}

fn column(index: usize, colour: usize, blocks: usize, is_mirror: bool) -> Html {
    html! {
        <div class={classes!("column", palette::class(colour), is_mirror.then_some("mirror"))}>
            { for (0..blocks).map(|_| html! { <span class="block" /> }) }
            { badge_of(index, is_mirror) }
        </div>
    }
}
