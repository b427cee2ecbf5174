//! Eight steps through n = 11. Each is an address of the real page, with a few words above it.

use yew::prelude::*;

use crate::ui::platform::browser::bring_into_view;
use crate::ui::state::tour::STEPS;
use crate::ui::widgets::*;

/// The part of the page to outline, and what to say.
const STOPS: [(&str, &str); STEPS as usize] = [
    (
        "picture",
        "**What is being counted?** Each point is a number $(a + √(−11)) // c$ with $c$ dividing $a^2 + 11$. The maps \
         $x(z) = −1 // z$ and $y(z) = 1 − 1 // z$ move the points about, and those that can reach each other form an orbit, drawn in one colour.",
    ),
    (
        "walker",
        "**Every orbit has a lowest place.** Apply $x$ and $y$ and the number changes, but its orbit does not. Press Descend: \
         $|a|$ falls until it can fall no more. So to count orbits, count these bases.",
    ),
    (
        "triangles",
        "**Most bases are triangles.** Write a number as its signature $(a, b, c)$. Those with $0 < a < b, c$ make up \
         $A^+$, and $y$ turns them in threes. Here there are 9, in 3 $y$-orbits.",
    ),
    (
        "triangles",
        "**Each triangle has a mirror.** No move changes the sign of $c$, so negating a triangle marks another orbit. \
         Divide by 3 and double: ⅔ of 9 signatures is 6 orbits.",
    ),
    (
        "pairs",
        "**The other bases have** $a = 0$. Then $b c = 11$, and $x$ swaps $b$ and $c$. With both signs, there are as many \
         of these pairs as 11 has divisors: 2.",
    ),
    (
        "player",
        "**Theorem 2 finds the 9 from divisors.** For $a = 1$ we need $b c = 12$ with both factors above 1. Four of the six \
         pairs survive, and they light up in their triangles.",
    ),
    (
        "player",
        "**Each small divisor spoils two pairs,** once as $b$ and once as $c$. Of the 6 divisors of 20, two are at most 3, \
         which leaves $6 − 2 · 2 = 2$.",
    ),
    (
        "answer",
        "**The answer is 8.** The terms add up to 9, and $2 + 2/3 · 9 = 8$: six triangles and two pairs. Now try an $n$ of your own.",
    ),
];

#[derive(PartialEq, Properties)]
pub struct TourProps {
    /// From 1.
    pub step: u64,
    pub on_step: Callback<Option<u64>>,
}

#[component]
pub fn Tour(TourProps { step, on_step }: &TourProps) -> Html {
    let (step, card) = (*step, use_node_ref());
    use_effect_with((step, card.clone()), |(_, card)| {
        if let Some(card) = card.cast() {
            bring_into_view(&card);
        }
    });
    let go = |step: Option<u64>| on_step.reform(move |_| step);
    let onward =
        if step < STEPS { button("Next step", go(Some(step + 1))) } else { button("Finish", go(None)) };
    html! {
        <section class="tour" aria-label="Tour" ref={card}>
            <p aria-live="polite">
                <span class="caption">{ text(format!("Step {step} of {STEPS} ")) }</span>
                { prose(STOPS[step as usize - 1].1) }
            </p>
            <div class="row">
                { button("Previous step", go(Some(step - 1))).enabled(step > 1) }
                { onward.primary() }
                { button("Leave the tour", go(None)) }
            </div>
        </section>
    }
}
