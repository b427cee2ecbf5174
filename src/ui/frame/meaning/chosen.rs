//! The foot of a signature's card: its base, its orbit's number, and the ways onward.

use yew::prelude::*;

use crate::orbits::{Descent, Landing, Signature};
use crate::teaching::meanings::{Facts, Meaning};
use crate::teaching::orbit::facts::base_of;
use crate::ui::figures::orbit::chip::Highlights;
use crate::ui::figures::orbit::chosen::ways_onward;
use crate::ui::figures::orbit::colour::use_numbering;
use crate::ui::figures::orbit::cycle::unnumbered;
use crate::ui::state::explaining::Action;
use crate::ui::state::{Dispatch, Links, View};
use crate::ui::widgets::*;

#[hook]
pub fn use_orbit(
    element: Option<Signature>,
    facts: &Facts,
    links: &Links,
    dispatch: &Dispatch,
) -> Option<Html> {
    let base = element.map(|element| Descent::from(element).landing());
    let numbering = use_numbering(facts.radicand.as_deref().zip(base), facts.count);
    let element = element?;
    let colour = numbering.map_or(0, |numbering| numbering.colour());
    let open = |element| Action::Follow(Meaning::of_signature(element));
    let highlights = Highlights {
        chosen: Some(element),
        on_choose: Some(dispatch.with(open)),
        ..Highlights::default()
    };
    // A y-orbit is on show in the list already.
    let is_listed = element.c() > 0 && matches!(base, Some(Landing::Triple(_)));
    Some(html! {
        <>
            if !is_listed && facts.hidden_from.is_none() {
                { unnumbered(&highlights, &base_of(element), colour) }
            }
            <p
                class="onward"
            >
                { button("Its mirror", dispatch.on(open(element.mirror()))).class("inline") }
                { ways_onward(numbering, element, &links.onward_from(View::Count, element)) }
            </p>
        </>
    })
}
