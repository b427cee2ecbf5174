//! Shanks's NUCOMP: composing two forms and nearly reducing the product, on numbers of half its
//! size.
//!
//! With s = (b₁ + b₂)/2 and m = (b₁ − b₂)/2, and once gcd(a₁, a₂, s) is moved from a₁ and a₂ into
//! c₂, the product is F = (a₂r² + b₂ry + c₂y²)/a₁ on the lattice r ≡ ky (mod a₁). There
//!
//! ```text
//! F = r·(a₂r − my)/a₁ + y·(sr + c₂y)/a₁,
//! ```
//!
//! and both quotients are whole. Euclid's algorithm on (a₁, k), stopped at r ≤ √a₁·⁴√(c₂/a₂), gives
//! a basis in which F is nearly reduced.
//!
//! Sizes: a₁, a₂, |s|, |m| and Q = √(a₂c₂) are below 2⁴¹. In that basis any r·|y| is at most a₁,
//! and c₂y²/a₁ is at most c₂ or about Q. So every numerator of F is below 2¹²⁵.
//!
//! Cost: about 0.9·log₂ a₁ divisions of 64 bits, for the smaller leading coefficient a₁.

use super::form::{Form, reduce};

/// With c₂ below this, the terms of both quotients are below 2⁴⁹. A double then errs by under ½,
/// after five roundings of 2⁻⁵³ each, so rounding it gives the quotient exactly.
const NARROW_C: i128 = 1 << 48;
/// With a₂r²/a₁ below this too, the coefficients of F are below 2⁶⁰.
const NARROW_VALUE: f64 = (1_u64 << 58) as f64;

/// A point (r, y) of the lattice.
type Point = (i64, i64);

impl Form {
    /// [`Form::compose`], for forms known to share their discriminant.
    #[inline(never)] // For speed: see `forms`.
    pub(crate) fn times(self, other: Self) -> Self {
        let (first, second) = if self.a <= other.a {
            (self, other)
        } else {
            (other, self)
        };
        let mut a1 = first.a;
        let mut a2 = second.a;
        let b2 = second.b;
        let mut c2 = second.c;
        let s = (first.b + b2) / 2;
        let m = (first.b - b2) / 2;

        let (common, inverse, _) = bezout(a2, a1);
        let mut k = product_modulo(m, inverse, a1);
        if common > 1 {
            let (shared, of_s, of_common) = bezout(s.abs(), common);
            let c_residue =
                i64::try_from(c2).map_or_else(|_| (c2 % i128::from(a1)) as i64, |c2| c2 % a1);
            k = product_modulo(k, of_common, a1) - product_modulo(c_residue, of_s * s.signum(), a1);
            if shared > 1 {
                a1 /= shared;
                a2 /= shared;
                c2 *= i128::from(shared);
            }
            k = k.rem_euclid(a1);
        }

        let is_narrow = c2 < NARROW_C;
        let rough_c2 = if is_narrow {
            c2 as i64 as f64
        } else {
            widely_rounded(c2)
        };
        let bound = (a1 as f64 * (rough_c2 / a2 as f64).sqrt()).sqrt();
        let (short, long) = short_basis(a1, k, nearest(bound - 0.5));

        let reciprocal = 1.0 / a1 as f64;
        if !is_narrow || a2 as f64 * long.0 as f64 * long.0 as f64 * reciprocal >= NARROW_VALUE {
            return wide_product(a1, [a2.into(), b2.into(), c2], short, long);
        }
        let quotients = |(r, y): Point| {
            let r = r as f64;
            let y = y as f64;
            (
                nearest((a2 as f64 * r - m as f64 * y) * reciprocal),
                nearest((s as f64 * r + rough_c2 * y) * reciprocal),
            )
        };
        let dot = |left: Point, right: Point| left.0 * right.0 + left.1 * right.1;
        let of_short = quotients(short);
        let of_long = quotients(long);
        let [a, b, c] = reduce([
            dot(short, of_short),
            dot(short, of_long) + dot(long, of_short),
            dot(long, of_long),
        ]);
        Self { a, b, c: c.into() }
    }
}

/// Converting 128 bits is slow in wasm, and is rarely needed.
#[cold]
#[inline(never)] // For speed: see `forms`.
fn widely_rounded(value: i128) -> f64 {
    value as f64
}

/// F in 128 bits, straight from its definition. It is needed when both a₁ and a₂ are unusually
/// small.
#[inline(never)] // For speed: see `forms`.
fn wide_product(a1: i64, [a2, b2, c2]: [i128; 3], short: Point, long: Point) -> Form {
    let doubled_pairing = |(r, y): Point, (t, z): Point| {
        let [r, y, t, z] = [r, y, t, z].map(i128::from);
        (2 * a2 * r * t + b2 * (r * z + t * y) + 2 * c2 * (y * z)) / i128::from(a1)
    };
    Form::reduced([
        doubled_pairing(short, short) / 2,
        doubled_pairing(short, long),
        doubled_pairing(long, long) / 2,
    ])
}

/// A basis oriented as (a₁, 0), (k, 1) is, whose first point has r ≤ bound.
fn short_basis(a1: i64, k: i64, bound: i64) -> (Point, Point) {
    let mut long = (a1, 0);
    let mut short = (k, 1);
    let mut sign = -1;
    while short.0 > bound {
        let quotient = (long.0 as u64 / short.0 as u64) as i64;
        let remainder = (long.0 - quotient * short.0, long.1 - quotient * short.1);
        long = short;
        short = remainder;
        sign = -sign;
    }
    (short, (sign * long.0, sign * long.1))
}

/// (g, u, v) with g = gcd(x, y) = ux + vy and |u| ≤ y, for x ≥ 0 and y > 0.
fn bezout(x: i64, y: i64) -> (i64, i64, i64) {
    let mut last = (x, 1, 0);
    let mut next = (y, 0, 1);
    while next.0 != 0 {
        let quotient = (last.0 as u64 / next.0 as u64) as i64;
        let remainder = (
            last.0 - quotient * next.0,
            last.1 - quotient * next.1,
            last.2 - quotient * next.2,
        );
        last = next;
        next = remainder;
    }
    last
}

/// xy in 0..modulus, for |xy|/modulus below 2⁴⁹. The nearest quotient is missed by less than 1, so
/// the remainder is small, and the low 64 bits of each product decide it.
fn product_modulo(x: i64, y: i64, modulus: i64) -> i64 {
    let quotient = nearest(x as f64 * y as f64 / modulus as f64);
    let remainder = x
        .wrapping_mul(y)
        .wrapping_sub(quotient.wrapping_mul(modulus));
    remainder + if remainder < 0 { modulus } else { 0 }
}

/// The nearest integer, for |value| below 2⁵¹. Doubles near 1.5·2⁵² are spaced 1 apart.
fn nearest(value: f64) -> i64 {
    const SHIFT: f64 = (3_u64 << 51) as f64;
    (value + SHIFT).to_bits() as i64 - SHIFT.to_bits() as i64
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    const LARGEST: i64 = 1 << 41;

    proptest! {
        #![proptest_config(crate::seeded::config(2000, 7))]

        #[test]
        fn a_product_modulo_is_the_least_residue(
            x in -LARGEST..LARGEST,
            y in -LARGEST..LARGEST,
            modulus in 1..LARGEST,
        ) {
            let y = y % modulus;
            let residue = (i128::from(x) * i128::from(y)).rem_euclid(modulus.into());
            prop_assert_eq!(i128::from(product_modulo(x, y, modulus)), residue);
            prop_assert_eq!(product_modulo(modulus, y, modulus), 0);
        }

        #[test]
        fn a_short_basis_spans_the_lattice_and_stops_at_the_bound(
            a1 in 2..LARGEST,
            k in 0..LARGEST,
        ) {
            let bound = a1.isqrt();
            let (short, long) = short_basis(a1, k % a1, bound);
            prop_assert!(short.0 <= bound && bound < long.0.abs());
            prop_assert_eq!(short.0 * long.1 - short.1 * long.0, a1);
        }
    }
}
