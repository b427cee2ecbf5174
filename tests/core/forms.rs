//! The group laws, and NUCOMP against composition by its definition.

use modular_orbits::forms::{Form, MAX_DISCRIMINANT, class_number};
use num_bigint::BigInt;
use num_integer::Integer;
use proptest::prelude::*;

use crate::support::{seeded, up_to};

/// Dirichlet's composition and Gauss's reduction, on numbers of any size.
fn composed_slowly(left: Form, right: Form) -> [BigInt; 3] {
    let [a1, b1, _] = left.coefficients().map(BigInt::from);
    let [a2, b2, _] = right.coefficients().map(BigInt::from);
    let d = BigInt::from(left.discriminant());
    let inner = a1.extended_gcd(&a2);
    let outer = inner.gcd.extended_gcd(&((&b1 + &b2) / 2));
    let mut a = &a1 * &a2 / outer.gcd.pow(2);
    let mut b: BigInt = (outer.x * (inner.x * a1 * &b2 + inner.y * a2 * &b1)
        + outer.y * (b1 * b2 + &d) / 2)
        / outer.gcd;
    loop {
        b = &a - (&a - &b).mod_floor(&(2 * &a));
        let c: BigInt = (&b * &b - &d) / (4 * &a);
        if a < c || a == c && b >= BigInt::ZERO {
            return [a, b, c];
        }
        (a, b) = (c, -b);
    }
}

/// Three classes of one discriminant. Leading coefficients of every size come up, and common
/// factors.
fn triples() -> impl Strategy<Value = [Form; 3]> {
    let exponents = [up_to(1 << 40), up_to(100), up_to(4)];
    let bits = prop_oneof![2..=82_u32, Just(82)];
    (
        bits,
        any::<u128>(),
        up_to(1 << 20),
        up_to(1 << 20),
        any::<u64>(),
        exponents,
    )
        .prop_filter_map(
            "the forms must be primitive and within the limit",
            |(bits, size, p, q, b, [i, j, k])| {
                let p = i128::from(p);
                let q = i128::from(q);
                let size = (size % MAX_DISCRIMINANT.min(1 << bits)) as i128;
                let b = i128::from(b) % (p * q);
                let c = (b * b + size) / (4 * p * q) + 1;
                let first = Form::new([p, b, q * c])?;
                let second = Form::new([q, b, p * c])?;
                Some([first.pow(i), second.pow(j), first.pow(k).compose(second)?])
            },
        )
}

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn nucomp_agrees_with_the_definition([f, g, h] in triples()) {
        // The product of two large forms may be small, and is then found in 128 bits.
        let quotient = g.compose(f.inverse()).unwrap();
        let pairs = [(f, g), (g, h), (h, f), (f, f), (h, h), (f, f.inverse()), (f, quotient)];
        for (left, right) in pairs {
            let product = left.compose(right).unwrap();
            prop_assert_eq!(product.coefficients().map(BigInt::from), composed_slowly(left, right));
        }
    }

    #[test]
    fn classes_form_an_abelian_group(
        [f, g, h] in triples(),
        i in up_to(1 << 62),
        j in up_to(1 << 62),
    ) {
        let times = |x: Form, y| x.compose(y).unwrap();
        let identity = Form::identity(f.discriminant()).unwrap();
        prop_assert_eq!(times(times(f, g), h), times(f, times(g, h)));
        prop_assert_eq!(times(f, g), times(g, f));
        prop_assert_eq!(times(f, identity), f);
        prop_assert_eq!(times(f, f.inverse()), identity);
        prop_assert_eq!(f.pow(0), identity);
        prop_assert_eq!(times(g.pow(i), g.pow(j)), g.pow(i + j));
    }
}

#[test]
fn what_is_no_form_or_discriminant_is_refused() {
    let least = i128::MIN;
    let most = i128::MAX;
    for coefficients in [
        [0; 3],
        [2, 2, 2],
        [-1, 0, -1],
        [1, 2, 1],
        [1, 3, 1],
        [1, 0, 1 << 80],
        [least; 3],
        [most; 3],
    ] {
        assert_eq!(Form::new(coefficients), None);
    }
    for discriminant in [
        0,
        5,
        -1,
        -2,
        -5,
        -(MAX_DISCRIMINANT as i128) - 4,
        least,
        most,
    ] {
        assert_eq!(
            (
                Form::identity(discriminant),
                class_number(discriminant, &mut |_| ())
            ),
            (None, None)
        );
    }
    assert_eq!(class_number(-(10_i128.pow(24)) - 3, &mut |_| ()), None);
    assert_eq!(
        Form::identity(-3)
            .unwrap()
            .compose(Form::identity(-4).unwrap()),
        None
    );
}
