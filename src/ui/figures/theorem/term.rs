//! One term of Theorem 2, line by line.

use yew::prelude::*;

use crate::arith::Factorization;
use crate::orbits::Term;
use crate::text::formula;
use crate::text::write::{counted, grouped};
use crate::ui::widgets::prose;

/// Up to this, i² + n is short enough to write with i and n in figures.
const SHORT: u128 = 10_000_000;

pub fn product_line(n: u64, term: Term, factors: &Factorization) -> Html {
    html! { <p class="product">{ prose(about_product(n, term, factors)) }</p> }
}

/// What b·c must be.
pub fn about_product(n: u64, term: Term, factors: &Factorization) -> String {
    let i = grouped(term.i);
    let product = grouped(term.product(n) as i128);
    let factored = if factors.is_prime() {
        ", a prime".to_owned()
    } else {
        format!("$= {}$", formula::factors(factors))
    };
    let is_short = term.product(n) < SHORT;
    let sum = if is_short {
        format!("{i}^2 + {}", grouped(n))
    } else {
        "i^2 + n".to_owned()
    };
    let (letter, least) = if is_short { (&*i, &*i) } else { ("i", "$i$") };
    format!(
        "A signature $({letter}, b, c)$ has $b c = {sum} = {product}${factored}. \
         Both factors must be above\u{A0}{least}."
    )
}

/// Says in words what [`term_line`] then writes in figures.
pub fn divisors_line(term: Term) -> Html {
    let [d, small] = [term.d, term.d_up_to_i].map(grouped);
    let (are, each) = match term.d_up_to_i {
        1 => ("is", "It"),
        _ => ("are", "Each"),
    };
    let line = format!(
        "Of the $d = {d}$ divisors, $d_(≤i) = {small}$ {are} too small. \
         {each} spoils two products: "
    );
    html! { <p class="divisors">{ prose(line) }</p> }
}

pub fn term_line(term: Term) -> Html {
    let working = format!("{} − 2 · {}", grouped(term.d), grouped(term.d_up_to_i));
    html! {
        <p class="term" data-testid="term" data-value={handle_value(term)}>
            { prose(format!("${working} =$**{}**", counted(term.value(), "signature"))) }
        </p>
    }
}

/// The `data-value` of the `term` handle.
pub fn handle_value(term: Term) -> String {
    format!("{},{},{},{}", term.i, term.d, term.d_up_to_i, term.value())
}
