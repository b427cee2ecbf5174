//! An orbit's number, with the ways to the same orbit in the other views.

use yew::prelude::*;

use super::chip::badge_of;
use crate::orbits::{ListedN, Signature};
use crate::ui::platform::jobs::use_job;
use crate::ui::widgets::*;
use crate::worker::queries::{ClassOf, Numbering};

#[derive(PartialEq, Properties)]
pub struct OnwardProps {
    /// Any element of the orbit.
    pub element: Signature,
    /// The name of each other view, and the address of this orbit in it.
    pub ways: Vec<(&'static str, String)>,
    /// What stands first in the line.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Onward(props: &OnwardProps) -> Html {
    let element = props.element;
    let job = use_job(ListedN::new(element.n()).map(|_| ClassOf { element }));
    let numbering = job.current().and_then(|class| class.numbering);
    html! {
        <p class="onward">
            { props.children.clone() }
            { ways_onward(numbering, element, &props.ways) }
        </p>
    }
}

/// For a line of the class `onward`.
pub fn ways_onward(
    numbering: Option<Numbering>,
    element: Signature,
    ways: &[(&str, String)],
) -> Html {
    let way = |(view, href): &(&str, String)| {
        html! { <a href={href.clone()} aria-label={format!("In {view}")}>{ text(view) }</a> }
    };
    html! {
        <>
            <span>
                { text("Orbit ") }
                { numbering.map(|numbering| orbit_number(numbering, element.c() < 0)) }
                { text(" in") }
            </span>
            { for ways.iter().map(way) }
        </>
    }
}

/// An orbit's circled number, in its colour. A mirror's is hollow.
pub fn orbit_number(numbering: Numbering, is_mirror: bool) -> Html {
    html! {
        <span
            class={classes!(palette::class(numbering.colour()), (!is_mirror).then_some("solid"))}
        >
            { badge_of(numbering.index(), is_mirror) }
        </span>
    }
}
