//! What is written and said of one term of Theorem 2.

use crate::arith::Factorization;
use crate::orbits::Term;
use crate::text::formula;
use crate::text::write::{counted, grouped};

/// Up to this, i² + n is short enough to write with i and n in figures.
const SHORT: u128 = 100_000;

pub fn is_short(n: u64, term: Term) -> bool {
    term.product(n) < SHORT
}

/// i² + n in figures.
pub fn product(n: u64, term: Term) -> String {
    grouped(term.product(n) as i128)
}

/// b × c = 3² + 11 = 20, as a formula.
pub fn product_equation(n: u64, term: Term) -> String {
    let sum = if is_short(n, term) {
        format!("{}^2 + {}", term.i, grouped(n))
    } else {
        "i^2 + n".to_owned()
    };
    format!("b × c = {sum} = {}", product(n, term))
}

/// The same as prose, with the prime factors that a student needs to find the products.
pub fn product_with_factors(n: u64, term: Term, factors: &Factorization) -> String {
    let equation = product_equation(n, term);
    if factors.is_prime() {
        format!("${equation}$, a prime")
    } else {
        format!("${equation} = {}$", formula::factors(factors))
    }
}

/// 6 − 2 · 2.
pub fn difference(term: Term) -> String {
    format!("{} − 2 · {}", grouped(term.d), grouped(term.d_up_to_i))
}

/// 6 − 2 · 2 = 2.
pub fn arithmetic(term: Term) -> String {
    format!("{} = {}", difference(term), grouped(term.value()))
}

/// d(20) − 2d≤3(20) = 6 − 2 · 2 = 2, as prose.
pub fn working(n: u64, term: Term) -> String {
    let (all, small) = if is_short(n, term) {
        let product = product(n, term);
        (
            format!("d({product})"),
            format!("d_(≤{})({product})", term.i),
        )
    } else {
        ("d".to_owned(), "d_(≤i)".to_owned())
    };
    format!(
        "[${all}$](divisors)$−$[$2 {small}$](small-divisors)$= {} =$**`{}`**",
        difference(term),
        grouped(term.value())
    )
}

/// What the two counts in [`working`] are.
pub fn about_divisors(n: u64, term: Term) -> String {
    let (subject, bound) = if is_short(n, term) {
        (product(n, term), grouped(term.i))
    } else {
        ("It".to_owned(), "$i$".to_owned())
    };
    let divisors = counted(term.d, "divisor");
    let small = grouped(term.d_up_to_i);
    format!("{subject} has {divisors}, {small} of them up to {bound}")
}

/// i in figures if the term is short, and else the letter.
pub fn bound(n: u64, term: Term) -> String {
    if is_short(n, term) {
        grouped(term.i)
    } else {
        "i".to_owned()
    }
}

/// What the term asks of a reader who has its products.
pub fn question(n: u64, term: Term) -> String {
    format!("How many have both factors above ${}$?", bound(n, term))
}
