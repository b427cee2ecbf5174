//! One orbit worked through, from a signature to a form to a class, and what is said of a product.

use num_integer::Integer;

use crate::orbits::Signature;
use crate::teaching::lemmas::swapped;
use crate::text::formula;
use crate::text::write::{self, grouped, spaced};

/// [A, B, C], in square brackets so as not to be taken for a signature.
pub fn bracketed(coefficients: [i128; 3]) -> String {
    format!("[{}]", coefficients.map(spaced).join(", "))
}

/// `value` and `reason` are prose.
pub struct WorkedLine {
    pub name: &'static str,
    pub value: String,
    pub reason: String,
}

/// From `element` to its form, its class and its layer, which has `class_number` classes.
pub fn steps(element: Signature, class_number: u64) -> [WorkedLine; 4] {
    let upper = element.upper();
    [
        signature_step(element),
        form_step(upper),
        class_step(upper),
        layer_step(upper, class_number),
    ]
}

fn signature_step(element: Signature) -> WorkedLine {
    let reason = if element.c() < 0 {
        "This is $(a, b, c)$ for a number in its mirror, as the groups need $c > 0$."
    } else {
        "This is $(a, b, c)$ for one number in the orbit, with $b c = a^2 + n$."
    };
    WorkedLine {
        name: "Signature",
        value: format!("`{}`", write::signature(element.upper())),
        reason: reason.to_owned(),
    }
}

fn form_step(element: Signature) -> WorkedLine {
    WorkedLine {
        name: "Form",
        value: format!("${}$", formula::quadratic_form(element)),
        reason: format!(
            "It gives the **quadratic form** $c X^2 − 2a X Y + b Y^2$, or ${}$ for short.",
            bracketed(element.quadratic_form())
        ),
    }
}

fn class_step(element: Signature) -> WorkedLine {
    let mut reason = "The orbit’s forms differ by a whole-number change of variables of \
        determinant 1. The simplest, the **reduced** form, names them all."
        .to_owned();
    if element.content() > 1 {
        reason += &format!(
            " Here it is ${}$, with its common factor {} taken out.",
            bracketed(element.reduced().quadratic_form()),
            grouped(element.content())
        );
    }
    WorkedLine {
        name: "Class",
        value: format!("`{}`", bracketed(element.class().coefficients())),
        reason,
    }
}

fn layer_step(element: Signature, class_number: u64) -> WorkedLine {
    let group = match class_number {
        1 => "No other class has it, so this one is a **class group** by itself.".to_owned(),
        _ => format!(
            "The {} classes that share it can be multiplied, and are a **class group**.",
            grouped(class_number)
        ),
    };
    WorkedLine {
        name: "Layer",
        value: format!("`{}`", grouped(element.class().discriminant())),
        reason: format!("A class $[A, B, C]$ has the **discriminant** $B^2 − 4A C$. {group}"),
    }
}

/// How the paper's swap finds the inverse, from the `base` of an orbit of this `order`.
pub fn reason_for_inverse(base: Signature, order: u64) -> String {
    let place = match order {
        1 => "the same orbit. It is the identity of its group",
        2 => "the same orbit, so it is its own inverse",
        _ => "the inverse orbit",
    };
    format!(
        "Swapping $b$ and $c$ takes ${}$ to ${}$, which is in {place}.",
        write::signature(base),
        swapped(base).map(write::signature).unwrap_or_default()
    )
}

/// For two orbits of one n with these different discriminants. Each is D₀g² for a conductor g, and
/// the product's conductor is the gcd of theirs.
pub fn across_layers(left: i128, right: i128) -> String {
    format!(
        "These lie in different layers, `{}` and `{}`. Their forms can still be composed, and the \
         product lies in the layer `{}`. But a group needs one layer, and this page multiplies \
         only within a group.",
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
                "`[1, 1, 3]`",
                "`−11`"
            ]
        );
        assert!(steps[0].reason.contains("mirror"));
        assert!(
            steps[2]
                .reason
                .contains("$[2, 2, 6]$, with its common factor 2")
        );
    }

    /// The conductors are 2 and 1, and then 6 and 4 over D₀ = −3.
    #[test]
    fn a_product_across_layers_lies_in_the_layer_of_the_conductors_gcd() {
        assert!(across_layers(-44, -11).contains("in the layer `−11`"));
        assert!(across_layers(-108, -48).contains("in the layer `−12`"));
    }
}
