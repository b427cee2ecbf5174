//! The paper's objects in the notation of the page's formulas.

use super::polynomial::{Spelling, polynomial};
use super::write::{generator, grouped};
use crate::arith::Factorization;
use crate::orbits::{Move, Signature, Syllable};

pub fn element(signature: Signature) -> String {
    let n = grouped(signature.n());
    let c = grouped(signature.c());
    match signature.a() {
        0 => format!("√(−{n})/({c})"),
        a => format!("({} + √(−{n}))/({c})", grouped(a)),
    }
}

pub fn factors(factors: &Factorization) -> String {
    let power = |&(prime, exponent): &(u128, u32)| match exponent {
        1 => grouped(prime as i128),
        _ => format!("{}^{exponent}", grouped(prime as i128)),
    };
    let powers: Vec<String> = factors.prime_powers().iter().map(power).collect();
    if powers.is_empty() {
        "1".to_owned()
    } else {
        powers.join(" · ")
    }
}

/// x, y or y².
pub fn step_name(step: Move) -> String {
    generator(step).replace('²', "^2")
}

pub fn word(word: &[Syllable]) -> String {
    let run = |base: &str, k: u128| match k {
        1 => base.to_owned(),
        _ => format!("({base})^({})", grouped(k as i128)),
    };
    let syllable = |syllable: &Syllable| match *syllable {
        Syllable::Single(step) => step_name(step),
        Syllable::Yx(k) => run("y x", k),
        Syllable::YSquaredX(k) => run("y^2 x", k),
    };
    if word.is_empty() {
        "1".to_owned()
    } else {
        word.iter().map(syllable).collect::<Vec<_>>().join(" ~ ")
    }
}

/// cX² − 2aXY + bY².
pub fn quadratic_form(signature: Signature) -> String {
    form(signature.quadratic_form())
}

/// AX² + BXY + CY².
pub fn form(coefficients: [i128; 3]) -> String {
    let spelling = Spelling {
        monomials: ["X^2", "X Y", "Y^2"],
        minus: '−',
        coefficient: grouped,
    };
    polynomial(coefficients, &spelling)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quadratic_forms() {
        let form = |a, c| quadratic_form(Signature::new(11, a, c).unwrap());
        assert_eq!(form(1, 3), "3X^2 − 2X Y + 4Y^2");
        assert_eq!(form(0, -1), "−X^2 − 11Y^2");
    }
}
