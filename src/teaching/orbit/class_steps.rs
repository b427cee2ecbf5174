//! One orbit worked through, from a signature to a form to a class, and what is said of a product.

use num_integer::Integer;

use super::facts::{ideal, reduced_form, ring};
use crate::orbits::Signature;
use crate::teaching::lemmas::swapped;
use crate::text::formula;
use crate::text::write::{self, grouped};

/// `value` and `reason` are prose.
pub struct WorkedLine {
    pub name: &'static str,
    pub value: String,
    pub reason: String,
}

/// From `element` to its form, its class and its ideal. `order` is that of its class.
pub fn steps(element: Signature, order: u64) -> [WorkedLine; 5] {
    let upper = element.upper();
    let line = |name, value, reason: &str| WorkedLine {
        name,
        value,
        reason: reason.to_owned(),
    };
    let signature_reason = if element.c() < 0 {
        "is in its [mirror](mirror), as a class needs $c > 0$."
    } else {
        "is one [signature](signature) $(a, b, c)$ in the orbit."
    };
    let class_reason = match element.content() {
        1 => "is the simplest form in the [class](class).".to_owned(),
        factor => format!(
            "is the simplest form in the [class](class), with the common factor {} taken out.",
            grouped(factor)
        ),
    };
    let swap = swapped(upper).map(write::signature).unwrap_or_default();
    [
        line(
            "Signature",
            format!("`{}`", write::signature(upper)),
            signature_reason,
        ),
        line(
            "Form",
            format!("${}$", formula::quadratic_form(upper)),
            "is its [form](form), $c X^2 − 2a X Y + b Y^2$.",
        ),
        line(
            "Reduced form",
            format!("${}$", reduced_form(upper)),
            &class_reason,
        ),
        line(
            "Ideal",
            format!("`{}`", ideal(upper.reduced())),
            &format!("in `{}` has the same class.", ring(upper)),
        ),
        line("Inverse", format!("`{swap}`"), reason_for_inverse(order)),
    ]
}

fn reason_for_inverse(order: u64) -> &'static str {
    match order {
        1 => "has $b$ and $c$ swapped. It is in the same orbit, the [identity](order).",
        2 => "has $b$ and $c$ swapped. It is in the same orbit, which is its own [inverse](order).",
        _ => "has $b$ and $c$ swapped, and is in the [inverse](order) orbit.",
    }
}

/// For two orbits of one n with these different discriminants. Each is D₀g² for a conductor g, and
/// the product's conductor is the gcd of theirs.
pub fn across_layers(left: i128, right: i128) -> String {
    format!(
        "These have different [discriminants](discriminant), `{}` and `{}`. Their product has \
         `{}`, but this page multiplies only within one group.",
        grouped(left),
        grouped(right),
        grouped(-left.gcd(&right))
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_imprimitive_mirror_is_worked_through_its_image_and_its_primitive_form() {
        let steps = steps(Signature::new(11, -1, -6).unwrap(), 1);
        assert_eq!(
            steps.each_ref().map(|step| step.value.as_str()),
            [
                "`(1, 2, 6)`",
                "$6X^2 − 2X Y + 2Y^2$",
                "$X^2 + X Y + 3Y^2$",
                "`(1, (−1 + √−11)/2)`",
                "`(1, 6, 2)`"
            ]
        );
        assert!(steps[0].reason.contains("mirror"));
        assert!(steps[2].reason.contains("common factor 2"));
    }

    /// The conductors are 2 and 1, and then 6 and 4 over D₀ = −3.
    #[test]
    fn a_product_across_layers_lies_in_the_layer_of_the_conductors_gcd() {
        assert!(across_layers(-44, -11).contains("product has `−11`"));
        assert!(across_layers(-108, -48).contains("product has `−12`"));
    }
}
