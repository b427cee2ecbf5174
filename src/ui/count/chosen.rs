//! The chosen element: what it is, and Table 1's arithmetic that takes it to the next.

use yew::prelude::*;

use crate::orbits::{Descent, Landing, Move, Signature};
use crate::text::write::{self, formula, operand, spaced};
use crate::ui::address::{Address, View};
use crate::ui::model::Model;
use crate::ui::widgets::{button, display, link, para, prose};

pub fn chosen_card(model: &Model) -> Html {
    let address = model.address();
    let card = address.pick.map(|element| {
        let (other_view, label) = match address.view {
            View::Count => (View::Picture, "See it in the picture"),
            _ => (View::Count, "See it in Count"),
        };
        html! {
            <div class="chosen-card">
                <p>
                    { prose(&format!("${}$ is ", write::signature(element))) }
                    { display(&formula::element(element)) }
                    { ", " }
                    { write::kind(element.kind()) }
                    { "." }
                </p>
                { para("", &next_step(element)) }
                <div class="row">
                    { link(label, &address.showing(other_view, element)) }
                    { link("Walk from here", &address.walking_from(element)) }
                    { button("", "Close", model.on(Address { pick: None, ..address.clone() })) }
                </div>
            </div>
        }
    });
    html! { <div class="chosen-slot" aria-live="polite">{ card }</div> }
}

fn next_step(element: Signature) -> String {
    let [a, b, c] = element.entries().map(|entry| operand(entry).replace(',', "\u{202F}"));
    let image = |step: Move| element.apply(step).map(write::signature).unwrap_or_default();
    match Landing::at(element) {
        Some(Landing::Triple(_)) => format!(
            "$y$ gives $(b − a, b + c − 2a, b) = ({b} − {a}, {b} + {c} − 2 · {a}, {}) = {}$.",
            spaced(element.b()),
            image(Move::Y)
        ),
        Some(Landing::Pair(_)) => format!("$x$ gives $(−a, c, b) = {}$.", image(Move::X)),
        None => {
            let landed = write::signature(Descent::from(element).path().end());
            format!("It lies outside the triangle, in the orbit of ${landed}$.")
        }
    }
}
