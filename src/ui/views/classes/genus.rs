//! The paper's congruence, from genus theory.

use yew::prelude::*;

use crate::orbits::genus::{Genus, Layering};
use crate::text::formula;
use crate::text::write::{counted, grouped};
use crate::ui::figures::assumption::assumption;
use crate::ui::widgets::*;
use crate::worker::queries::{LayerPage, Total};

const BY_PARITY: &str = "Each class is matched with its inverse, except those that are their own. \
    Gauss’s **genus theory** counts these, and $h(D)$ is odd just when the identity is the only \
    one.";

pub fn panel(total: Total, page: &LayerPage) -> Html {
    let factors = formula::factors(&page.factors);
    let claim = format!(
        "The paper shows that 4 divides the count for square-free $n > 2$. Here $n = {factors}$."
    );
    let (reason, outcome) = match Genus::of(total.n, &page.factors) {
        Some(genus) => (by_residue(total.n, genus), division(total.orbits, genus)),
        None => (BY_PARITY.to_owned(), parity(total.orbits, page.odd_layers)),
    };
    html! {
        <>
            { note(claim) }
            { para(reason) }
            <p>{ prose(outcome) }{ assumption(total.is_conditional) }</p>
        </>
    }
}

fn by_residue(n: u128, genus: Genus) -> String {
    let (layers, discriminant) = match genus.layering {
        Layering::Single => ("there is one discriminant", "−4n"),
        Layering::TwoEqual => ("$h(−4n) = h(−n)$", "−n"),
        Layering::TopTripled => ("$h(−4n) = 3h(−n)$", "−n"),
    };
    let residue = n % 8;
    let times = genus.orbits_per_class();
    let t = genus.ramified;
    format!(
        "As $n > 3$ is square-free and $n ≡ {residue}$ (mod 8), {layers}, and the count is \
         ${times}h({discriminant})$. Gauss’s **genus theory** says that $2^(t − 1)$ divides \
         $h({discriminant})$, where $t = {t}$ is the number of primes that divide ${discriminant}$."
    )
}

fn division(orbits: u64, genus: Genus) -> String {
    let times = genus.orbits_per_class();
    let exponent = genus.ramified - 1;
    let divisor = grouped(genus.divisor());
    let quotient = grouped(orbits / genus.divisor());
    let orbits = grouped(orbits);
    format!(
        "So the count is divisible by ${times} · 2^({exponent}) = {divisor}$. \
         Indeed ${orbits} = {divisor} · {quotient}$."
    )
}

fn parity(orbits: u64, odd_layers: usize) -> String {
    let verdict = if odd_layers.is_multiple_of(2) {
        "an even number, so 4 divides"
    } else {
        "an odd number, so 4 does not divide"
    };
    format!(
        "Here that leaves {} with an odd $h$: {verdict} `{}`.",
        counted(odd_layers as u64, "discriminant"),
        grouped(orbits)
    )
}
