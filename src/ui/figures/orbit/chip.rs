//! One signature in its box, and the circled number of an orbit.

use std::cmp::Ordering;
use std::rc::Rc;

use yew::prelude::*;

use crate::orbits::Signature;
use crate::text::write;
use crate::ui::widgets::{palette, symbols};

/// How signatures are to look and respond. The default is still and plain.
#[derive(Clone, Default, PartialEq)]
pub struct Highlights {
    /// Signatures with a below this are counted already, and those with a equal to it are lit.
    pub term: Option<u64>,
    /// Signatures of A⁺ whose a is this or more are drawn as a question mark.
    pub hidden_from: Option<u64>,
    pub chosen: Option<Signature>,
    pub pointed: Option<Signature>,
    pub on_choose: Option<Callback<Signature>>,
    /// For a touch on a base's number. The keys reach its orbit through a signature.
    pub on_orbit: Option<Callback<Signature>>,
    pub on_point: Callback<Option<Signature>>,
    pub journeys: Rc<Vec<Journey>>,
}

/// The two ends of a product's way to its signature, for Play to move it between.
#[derive(PartialEq)]
pub struct Journey {
    pub element: Signature,
    pub product: NodeRef,
    pub corner: NodeRef,
}

impl Highlights {
    pub fn hides(&self, element: Signature) -> bool {
        element.is_in_a_plus()
            && self
                .hidden_from
                .is_some_and(|least| element.norm() >= least)
    }

    pub fn journey_of(&self, element: Signature) -> Option<&Journey> {
        self.journeys
            .iter()
            .find(|journey| journey.element == element)
    }

    pub fn lights(&self, element: Signature) -> bool {
        self.state_of(element) == Some("lit")
    }

    /// How far the sum has got with a signature: its `data-state`, which styles and tests read.
    fn state_of(&self, element: Signature) -> Option<&'static str> {
        let i = self.term.filter(|_| element.is_in_a_plus())?;
        Some(match element.norm().cmp(&i) {
            Ordering::Less => "counted",
            Ordering::Equal => "lit",
            Ordering::Greater => "ahead",
        })
    }
}

/// How a chip is found: by a script, from its `data-testid` and `data-value`, and by Play.
pub struct Handle {
    pub test_id: &'static str,
    pub value: String,
    pub node: Option<NodeRef>,
}

/// `element` under any label. `role` is a class by which a figure places it.
pub fn chip(
    highlights: &Highlights,
    element: Signature,
    colour: usize,
    role: Option<&'static str>,
    handle: Option<Handle>,
    label: Html,
) -> Html {
    let is_chosen = highlights.chosen == Some(element);
    let is_marked = is_chosen || highlights.pointed == Some(element);
    let state = highlights.state_of(element);
    let class = classes!(
        "chip",
        role,
        palette::class(colour),
        state,
        is_marked.then_some("marked")
    );
    let test_id = handle.as_ref().map(|handle| handle.test_id);
    let node = handle.as_ref().and_then(|handle| handle.node.clone());
    let value = handle.map(|handle| handle.value);
    let Some(on_choose) = &highlights.on_choose else {
        return html! {
            <span {class} data-testid={test_id} data-value={value} data-state={state}>
                { label }
            </span>
        };
    };
    let point = |at: Option<Signature>| highlights.on_point.reform(move |_| at);
    html! {
        <button
            type="button"
            ref={node.unwrap_or_default()}
            {class}
            data-testid={test_id}
            data-value={value}
            data-state={state}
            aria-pressed={is_chosen.to_string()}
            onclick={on_choose.reform(move |_| element)}
            onmouseenter={point(Some(element))}
            onmouseleave={point(None)}
        >
            { label }
        </button>
    }
}

pub fn unknown_chip() -> Html {
    html! { <span class="chip corner ahead">{ symbols("?") }</span> }
}

pub fn signature_chip(highlights: &Highlights, element: Signature, colour: usize) -> Html {
    if highlights.hides(element) {
        return unknown_chip();
    }
    let handle = element.is_in_a_plus().then(|| Handle {
        test_id: "signature",
        value: write::digits(&element.entries()),
        node: highlights
            .journey_of(element)
            .map(|journey| journey.corner.clone()),
    });
    let label = symbols(write::signature(element));
    chip(highlights, element, colour, Some("corner"), handle, label)
}

/// The number of the base at `index`. Colours repeat, so it goes wherever the colour does.
pub fn badge(index: usize) -> Html {
    badge_of(index, false)
}

pub fn badge_of(index: usize, is_mirror: bool) -> Html {
    html! { <span class="badge">{ symbols(orbit_name(index, is_mirror)) }</span> }
}

/// A mirror is another orbit, so it has another name: 3′ beside 3.
pub fn orbit_name(index: usize, is_mirror: bool) -> String {
    let prime = if is_mirror { "′" } else { "" };
    format!("{}{prime}", index + 1)
}
