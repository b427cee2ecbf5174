//! One page of y-orbits, each above its mirror.

use web_sys::Element;
use yew::prelude::*;

use crate::orbits::{Landing, YOrbit};
use crate::text::write::{self, grouped};
use crate::ui::figures::cycle::{Highlights, triangle};
use crate::ui::platform::browser::bring_into_view;
use crate::ui::platform::jobs::Job;
use crate::ui::widgets::*;
use crate::worker::queries::Page;

/// Up to this many y-orbits, each mirror is drawn in full.
const FULL_MIRRORS: usize = 3;
/// A card is no narrower than this many characters, which its mirror needs.
const MIRROR_LINE: usize = 22;

/// The page's largest piece, so it is redrawn only when these change.
#[derive(PartialEq, Properties)]
pub struct CardsProps {
    pub page: Job<Page>,
    pub highlights: Highlights,
    /// Of the chosen element.
    pub landing: Option<Landing>,
}

#[component]
pub fn Cards(CardsProps { page, highlights, landing }: &CardsProps) -> Html {
    let list = use_node_ref();
    use_effect_with((*landing, page.answer().map(|page| page.first), list.clone()), |(_, _, list)| {
        if let Some(chosen) = list.cast::<Element>().and_then(|list| list.query_selector(".chosen").ok()?) {
            bring_into_view(&chosen);
        }
    });
    let Some(page) = page.answer() else { return placeholder() };
    let base_length = |orbit: &YOrbit| -> usize {
        orbit.members()[1..].iter().map(|&member| write::signature(member).chars().count()).sum()
    };
    let longest = page.orbits.iter().map(base_length).max().unwrap_or(0).max(MIRROR_LINE);
    let card = |(index, &orbit): (usize, &YOrbit)| {
        let colour = palette::of_y_orbit(index);
        let [number, mirror_number] =
            [1, 2].map(|offset| format!("orbit {}", grouped(2 * index as u64 + offset)));
        html! {
            <li key={index} class={classes!((*landing == Some(Landing::Triple(orbit))).then_some("chosen"))}>
                <span class="orbit-number">{ text(number) }</span>
                { triangle(highlights, orbit, colour, false) }
                <div class="reflection">
                    if page.total <= FULL_MIRRORS {
                        { triangle(highlights, orbit, colour, true) }
                        <span class="orbit-number">{ text(mirror_number) }</span>
                    } else {
                        { prose(format!("{mirror_number}: mirror `{}`\u{A0}…", write::signature(orbit.leader().mirror()))) }
                    }
                </div>
            </li>
        }
    };
    html! {
        <ul class="cards" ref={list} style={format!("--characters:{longest}")}>
            { for (page.first..).zip(&page.orbits).map(card) }
        </ul>
    }
}
