//! A base: its number, and its signatures in the order that y or x visits them.
//!
//! `cycles.css` draws it as a row with arrows, and `y-orbits.css` as a triangle if there is room.

use yew::prelude::*;

use super::chip::{Highlights, badge_of, signature_chip, unknown_chip};
use crate::orbits::{Signature, YOrbit, ZeroPair};
use crate::text::write;
use crate::ui::platform::listeners::happened_in;
use crate::ui::widgets::palette;

/// The y-orbit at `index` in the list, or its mirror.
pub fn y_orbit(highlights: &Highlights, (index, orbit): (usize, YOrbit), is_mirror: bool) -> Html {
    let members = signed(orbit.members(), is_mirror);
    let colour = palette::of_y_orbit(index);
    let has_handle = !is_mirror && !members.iter().any(|&member| highlights.hides(member));
    let name = if is_mirror {
        "The mirror of y-orbit"
    } else {
        "y-orbit"
    };
    let leader = members[0];
    let on_badge = highlights.on_orbit.clone().map(|on_orbit| {
        move |click: MouseEvent| {
            if happened_in(&click, ".badge") {
                on_orbit.emit(leader);
            }
        }
    });
    html! {
        <div
            class={class(&members, colour, is_mirror)}
            role="group"
            aria-label={format!("{name} {}", index + 1)}
            data-testid={has_handle.then_some("y-orbit")}
            data-value={has_handle.then(|| handle_value(&members))}
            onclick={on_badge}
        >
            { badge_of(index, is_mirror) }
            { for members.iter().map(|&member| signature_chip(highlights, member, colour)) }
        </div>
    }
}

/// The pair that is base number `index + 1`, or its mirror.
pub fn zero_pair(
    highlights: &Highlights,
    (index, pair): (usize, ZeroPair),
    colour: usize,
    is_mirror: bool,
) -> Html {
    let members = signed(pair.members(), is_mirror);
    html! {
        <div
            class={class(&members, colour, is_mirror)}
            data-testid="zero-pair"
            data-value={handle_value(&members)}
        >
            { badge_of(index, is_mirror) }
            { for members.iter().map(|&member| signature_chip(highlights, member, colour)) }
        </div>
    }
}

/// The shape of a y-orbit, before any is found.
pub fn unknown_y_orbit() -> Html {
    html! {
        <div class="cycle turned" aria-hidden="true">{ for [(); 3].map(|()| unknown_chip()) }</div>
    }
}

pub fn signed(members: Vec<Signature>, is_mirror: bool) -> Vec<Signature> {
    if is_mirror {
        members.into_iter().map(Signature::mirror).collect()
    } else {
        members
    }
}

fn class(members: &[Signature], colour: usize, is_mirror: bool) -> Classes {
    let kind = match members.len() {
        1 => "fixed",
        2 => "swapped",
        _ => "turned",
    };
    classes!(
        "cycle",
        kind,
        palette::class(colour),
        is_mirror.then_some("mirror")
    )
}

pub fn handle_value(members: &[Signature]) -> String {
    let each = members
        .iter()
        .map(|member| write::digits(&member.entries()));
    each.collect::<Vec<_>>().join(" ")
}
