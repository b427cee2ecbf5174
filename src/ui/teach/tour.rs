//! Eight steps through n = 11. Each is an address of the real page, with a few words above it.

use yew::prelude::*;

use crate::ui::address::Address;
use crate::ui::browser::bring_into_view;
use crate::ui::model::ModelProps;
use crate::ui::widgets::{button, button_if, prose};

/// An address, the part of the page to outline, and what to say.
const STOPS: [(&str, &str, &str); 8] = [
    (
        "view=picture",
        "picture",
        "**What is being counted?** Each point is a number $(a + √(−11)) // c$ with $c$ dividing $a^2 + 11$. The maps \
         $x(z) = −1 // z$ and $y(z) = 1 − 1 // z$ move the points about, and those that can reach each other form an orbit, drawn in one colour.",
    ),
    (
        "view=walk",
        "walker",
        "**Every orbit has a lowest place.** Apply $x$ and $y$ and the number changes, but its orbit does not. Press Descend: \
         $|a|$ falls until it can fall no more. So to count orbits, count these landing places.",
    ),
    (
        "pick=1,6",
        "triangles",
        "**Most landing places are triangles.** Write a number as its signature $(a, b, c)$. Those with $0 < a < b, c$ make up \
         $A^+$, and $y$ turns them in threes. Here there are 9, in 3 $y$-orbits.",
    ),
    (
        "",
        "triangles",
        "**Each triangle has a mirror.** No move changes the sign of $c$, so negating a triangle marks another orbit. \
         Divide by 3 and double: ⅔ of 9 signatures is 6 orbits.",
    ),
    (
        "",
        "pairs",
        "**The other landing places have** $a = 0$. Then $b c = 11$, and $x$ swaps $b$ and $c$. With both signs, there are as many \
         of these pairs as 11 has divisors: 2.",
    ),
    (
        "i=1",
        "player",
        "**Theorem 2 finds the 9 from divisors.** For $a = 1$ we need $b c = 12$ with both factors above 1. Four of the six \
         pairs survive, and they light up in their triangles.",
    ),
    (
        "i=3",
        "player",
        "**Each small divisor spoils two pairs,** once as $b$ and once as $c$. Of the 6 divisors of 20, two are at most 3, \
         which leaves $6 − 2 · 2 = 2$.",
    ),
    (
        "i=5",
        "answer",
        "**The answer is 8.** The terms add up to 9, and $2 + 2/3 · 9 = 8$: six triangles and two pairs. Now try an $n$ of your own.",
    ),
];

pub const TOUR_STEPS: u64 = STOPS.len() as u64;

fn stop(step: u64) -> (&'static str, &'static str, &'static str) {
    STOPS[step.clamp(1, TOUR_STEPS) as usize - 1]
}

/// The address of a step, counting from 1.
pub fn tour_stop(step: u64) -> Address {
    Address { tour: Some(step), ..Address::read(stop(step).0, &Address::default()).0 }
}

pub fn spotlight(address: &Address) -> Option<&'static str> {
    address.tour.map(|step| stop(step).1)
}

#[component]
pub fn Tour(ModelProps { model }: &ModelProps) -> Html {
    let step = model.address().tour.unwrap_or(1);
    let card = use_node_ref();
    use_effect_with((step, card.clone()), |(_, card)| {
        card.cast().inspect(bring_into_view);
    });
    let leave = || model.on(Address { tour: None, ..model.address().clone() });
    let (onward, on_onward) =
        if step < TOUR_STEPS { ("Next step", model.on(tour_stop(step + 1))) } else { ("Finish", leave()) };
    html! {
        <section class="tour" aria-label="Tour" ref={card}>
            <p aria-live="polite">
                <span class="caption">{ format!("Step {step} of {TOUR_STEPS} ") }</span>
                { prose(stop(step).2) }
            </p>
            <div class="row">
                { button_if(step > 1, "", "Previous step", model.on(tour_stop(step - 1))) }
                { button("primary", onward, on_onward) }
                { button("", "Leave the tour", leave()) }
            </div>
        </section>
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_stop_is_a_good_address() {
        for (fragment, ..) in STOPS {
            assert_eq!(Address::read(fragment, &Address::default()).1, None, "{fragment}");
        }
    }
}
