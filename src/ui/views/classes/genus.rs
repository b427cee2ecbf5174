//! The paper's congruence, from genus theory.

use yew::prelude::*;

use crate::text::write::{counted, grouped};
use crate::ui::figures::assumption::assumption;
use crate::ui::widgets::*;
use crate::worker::queries::{LayerPage, Total};

pub fn panel(total: Total, page: &LayerPage) -> Html {
    let orbits = grouped(total.orbits);
    let (reason, outcome) = match total.n % 8 {
        _ if !total.is_square_free || total.n <= 3 => {
            let verdict = if page.odd_layers.is_multiple_of(2) {
                "an even number, so 4 divides"
            } else {
                "an odd number, so 4 does not divide"
            };
            (
                "Each class pairs off with its inverse, except those that are their own. Genus theory counts these, and finds $h(D)$ odd just when the layer has a single genus.".to_owned(),
                format!("Here that leaves {} with an odd $h$: {verdict} `{orbits}`.", counted(page.odd_layers as u64, "layer")),
            )
        }
        residue => {
            let (count, primes, times) = match residue {
                1 | 5 => ("2h(−4n)", "2 and the primes of $n$", 2),
                3 => ("8h(−n)", "the primes of $n$", 4),
                7 => ("4h(−n)", "the primes of $n$", 2),
                _ => ("2h(−4n)", "the primes of $n$", 1),
            };
            let (multiple, divisor) =
                (if times == 1 { "d(n)".to_owned() } else { format!("{times}d(n)") }, times * total.d);
            (
                format!(
                    "As $n ≡ {residue}$ (mod 8), the count is ${count}$. That discriminant is the field’s own, and genus theory says that \
                     $2^(t − 1)$ divides its class number, where $t$ counts {primes}."
                ),
                format!(
                    "So the count is divisible by ${multiple} = {divisor}$, a multiple of 4. Indeed ${orbits} = {divisor} · {}$.",
                    grouped(total.orbits / divisor),
                    divisor = grouped(divisor)
                ),
            )
        }
    };
    html! { <>{ para(reason) }<p>{ prose(outcome) }{ assumption(total.is_conditional) }</p></> }
}
