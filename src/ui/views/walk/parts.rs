//! What more than one of Walk's panels writes.

use yew::prelude::*;

use crate::orbits::{Descent, Landing, Matrix, Signature};
use crate::teaching::orbit::facts::base_of;
use crate::text::write::{self, grouped};
use crate::ui::state::{Links, View};
use crate::ui::widgets::*;

/// In characters. Two longer entries side by side would not fit a phone.
const LONGEST_ENTRY: usize = 12;

pub fn matrix(matrix: Matrix) -> Html {
    let entries = matrix.entries().map(grouped);
    let is_long = entries
        .iter()
        .any(|entry| entry.chars().count() > LONGEST_ENTRY);
    let [p, q, r, s] = entries;
    if is_long {
        symbols(format!("p = {p}; q = {q}; r = {r}; s = {s}"))
    } else {
        prose(format!("$mat({p}; {q}; {r}; {s})$"))
    }
}

/// The base of an element's orbit, linked to its place in Count.
pub fn linked_base(links: &Links, element: Signature) -> Html {
    let descent = Descent::from(element);
    let unbroken = |member| write::signature(member).replace(' ', "\u{a0}");
    let members: Vec<String> = base_of(element).into_iter().map(unbroken).collect();
    let name = match descent.landing() {
        Landing::Triple(_) => "the y-orbit ",
        Landing::Pair(_) => "the pair ",
    };
    let in_count = links.showing(View::Count, descent.path().end());
    html! { <>{ text(name) }{ link(&format!("`{{{}}}`", members.join(", ")), in_count) }</> }
}
