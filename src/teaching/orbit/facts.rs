//! What is said of one orbit: its base, and its reduced point as a number, a form and an ideal.

use crate::orbits::{Descent, Landing, Move, Signature};
use crate::teaching::walking::walks::written_base;
use crate::text::formula;
use crate::text::write::{self, operand, spaced};

/// The base of the orbit of `element`, from its leader. A mirror's base has c < 0.
pub fn base_of(element: Signature) -> Vec<Signature> {
    let members = Descent::from(element).landing().members();
    let beside_element = |member| on_side_of(element, member);
    members.into_iter().map(beside_element).collect()
}

/// What is announced when `element` is chosen.
pub fn as_chosen(element: Signature) -> String {
    let base = written_base(&base_of(element));
    format!(
        "Chosen: `{}`. The base of its orbit is `{base}`.",
        write::signature(element)
    )
}

/// `upper`, or its mirror if `element` has c < 0.
fn on_side_of(element: Signature, upper: Signature) -> Signature {
    if element.c() < 0 {
        upper.mirror()
    } else {
        upper
    }
}

/// The one way that a class is written: its reduced form, with no common factor.
pub fn reduced_form(element: Signature) -> String {
    formula::form(element.class().coefficients())
}

/// The ideal of an element with c > 0, in plain symbols. With content f it is (c/f, (a + √−n)/f),
/// which has a class only in [`ring`].
pub fn ideal(element: Signature) -> String {
    let content = element.content();
    let generator = half_of(2 * element.a() / content, element.class().discriminant());
    format!("({}, {generator})", spaced(element.c() / content))
}

/// The ring whose discriminant is that of the element's layer.
pub fn ring(element: Signature) -> String {
    let discriminant = element.class().discriminant();
    format!("ℤ[{}]", half_of(discriminant.rem_euclid(2), discriminant))
}

/// (`whole` + √`discriminant`)/2 in lowest terms. The two are both even or both odd.
fn half_of(whole: i128, discriminant: i128) -> String {
    match whole {
        0 => format!("√{}", spaced(discriminant / 4)),
        _ if whole % 2 == 0 => format!("{} + √{}", spaced(whole / 2), spaced(discriminant / 4)),
        _ => format!("({} + √{})/2", spaced(whole), spaced(discriminant)),
    }
}

/// The arithmetic that takes a member of a base to the next, or else what number `element` is.
pub fn next_step(element: Signature) -> String {
    let [a, b, c] = element.entries().map(operand);
    let signature = write::signature(element);
    let image = |step: Move| {
        element
            .apply(step)
            .map(write::signature)
            .unwrap_or_default()
    };
    match Landing::at(element) {
        Some(Landing::Triple(_)) => format!(
            "$y$ takes ${signature}$ to \
             $(b − a, b + c − 2a, b) = ({b} − {a}, {b} + {c} − 2 · {a}, {}) = {}$.",
            spaced(element.b()),
            image(Move::Y)
        ),
        Some(Landing::Pair(_)) => {
            format!(
                "$x$ takes ${signature}$ to $(−a, c, b) = {}$.",
                image(Move::X)
            )
        }
        None => format!("`{signature}` is in this orbit, but not in its base."),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn of_11(a: i128, c: i128) -> Signature {
        Signature::new(11, a, c).unwrap()
    }

    #[test]
    fn a_common_factor_and_a_mirrors_sign_are_taken_out_of_the_form() {
        assert_eq!(reduced_form(of_11(4, 3)), "3X^2 − 2X Y + 4Y^2");
        assert_eq!(reduced_form(of_11(1, -2)), "X^2 + X Y + 3Y^2");
    }

    #[test]
    fn a_mirror_has_the_negated_base() {
        let mirror = of_11(-3, -4);
        assert_eq!(base_of(mirror), [of_11(-1, -3), mirror, of_11(-2, -5)]);
    }

    #[test]
    fn an_ideal_has_the_denominator_and_the_numerator_as_generators() {
        assert_eq!(ideal(of_11(-1, 3)), "(3, −1 + √−11)");
        assert_eq!(ideal(of_11(0, 1)), "(1, √−11)");
    }

    #[test]
    fn an_ideal_is_given_in_the_ring_of_its_layer() {
        assert_eq!(ideal(of_11(-1, 2)), "(1, (−1 + √−11)/2)");
        assert_eq!(ring(of_11(-1, 2)), "ℤ[(1 + √−11)/2]");
        assert_eq!(ring(of_11(1, 3)), "ℤ[√−11]");
    }

    #[test]
    fn an_ideal_is_read_back_as_its_own_orbit_with_its_ring_or_without() {
        for n in (1..150).chain([432, 10_800, 1_000_003]) {
            let pairs = (1..=40).flat_map(|c| (0..c).map(move |a| (a, c)));
            for element in pairs.filter_map(|(a, c)| Signature::new(n, a, c).ok()) {
                let (ideal, ring) = (ideal(element.reduced()), ring(element));
                for typed in [
                    format!("{ideal} in {ring}"),
                    format!("Ideal {ideal} in {ring}"),
                    ideal,
                ] {
                    let read = crate::text::read_element(&typed, n).expect(&typed);
                    assert!(read.shares_orbit_with(element), "n = {n}: {typed}");
                }
            }
        }
    }
}
