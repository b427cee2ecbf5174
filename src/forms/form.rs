//! A class of forms, held as its one reduced form: −A < B ≤ A ≤ C, and B ≥ 0 if A = C.
//!
//! Then A ≤ √(|D|/3). Cost: that of Euclid's algorithm to reduce, and 1½·log₂ k compositions for a
//! power.

use num_integer::Integer;
use num_traits::Signed;

use super::MAX_DISCRIMINANT;
use crate::arith::{Factorization, kronecker};

/// AX² + BXY + CY²: positive, primitive and reduced, with |B² − 4AC| within [`MAX_DISCRIMINANT`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Form {
    pub(super) a: i64,
    pub(super) b: i64,
    pub(super) c: i128,
}

impl Form {
    /// The reduced form in the class of `[A, B, C]`. `None` unless that is positive and primitive,
    /// with B² and 4AC within 127 bits and |D| within [`MAX_DISCRIMINANT`].
    ///
    /// ```
    /// # use modular_orbits::forms::Form;
    /// assert_eq!(Form::new([5, -6, 4]).unwrap().coefficients(), [3, 2, 4]);
    /// ```
    pub fn new([a, b, c]: [i128; 3]) -> Option<Self> {
        let size = a
            .checked_mul(c)?
            .checked_mul(4)?
            .checked_sub(b.checked_mul(b)?)?;
        let is_sound =
            a > 0 && (1..=MAX_DISCRIMINANT as i128).contains(&size) && content([a, b, c]) == 1;
        is_sound.then(|| Self::reduced([a, b, c]))
    }

    /// [`Form::new`] for a form that may be imprimitive: it is first divided by its content.
    pub(crate) fn primitive_part(coefficients: [i128; 3]) -> Self {
        let content = content(coefficients);
        Self::reduced(coefficients.map(|coefficient| coefficient / content))
    }

    /// For a positive primitive form within the limits.
    #[inline(never)] // For speed: see `forms`.
    pub(super) fn reduced(coefficients: [i128; 3]) -> Self {
        let [a, b, c] = reduce(coefficients);
        Self {
            a: a as i64,
            b: b as i64,
            c,
        }
    }

    /// The identity of discriminant D; `None` unless D < 0, D ≡ 0 or 1 (mod 4), and |D| is within
    /// [`MAX_DISCRIMINANT`].
    pub fn identity(discriminant: i128) -> Option<Self> {
        let size = discriminant.unsigned_abs();
        (discriminant < 0 && discriminant & 3 < 2 && size <= MAX_DISCRIMINANT)
            .then(|| Self::principal(size))
    }

    /// The identity of discriminant −size.
    pub(super) fn principal(size: u128) -> Self {
        Self {
            a: 1,
            b: (size % 2) as i64,
            c: size.div_ceil(4) as i128,
        }
    }

    /// `[A, B, C]`.
    pub fn coefficients(self) -> [i128; 3] {
        [self.a.into(), self.b.into(), self.c]
    }

    /// D = B² − 4AC.
    #[inline(never)] // For speed: see `forms`.
    pub fn discriminant(self) -> i128 {
        let [a, b, c] = self.coefficients();
        b * b - 4 * a * c
    }

    /// Whether this is the class that represents 1.
    pub fn is_identity(self) -> bool {
        self.a == 1
    }

    /// The class of (A, −B, C).
    pub fn inverse(self) -> Self {
        if self.b == self.a || self.c == self.a.into() {
            self
        } else {
            Self { b: -self.b, ..self }
        }
    }

    /// The product of two classes; `None` if their discriminants differ.
    pub fn compose(self, other: Self) -> Option<Self> {
        (self.discriminant() == other.discriminant()).then(|| self.times(other))
    }

    /// The class composed with itself `exponent` times.
    #[inline(never)] // For speed: see `forms`.
    pub fn pow(self, exponent: u64) -> Self {
        let Some(top_bit) = exponent.checked_ilog2() else {
            return Self::principal(self.discriminant().unsigned_abs());
        };
        (0..top_bit).rev().fold(self, |power, bit| {
            let square = power.times(power);
            if exponent >> bit & 1 == 1 {
                square.times(self)
            } else {
                square
            }
        })
    }

    /// The order of the class, given a multiple of it.
    pub(crate) fn order_dividing(self, multiple: u64) -> u64 {
        let mut order = multiple;
        for &(prime, _) in Factorization::of_positive(multiple.into()).prime_powers() {
            let prime = prime as u64;
            while order.is_multiple_of(prime) && self.pow(order / prime).is_identity() {
                order /= prime;
            }
        }
        order
    }
}

#[inline(never)] // For speed: see `forms`.
fn content([a, b, c]: [i128; 3]) -> i128 {
    a.unsigned_abs()
        .gcd(&b.unsigned_abs())
        .gcd(&c.unsigned_abs()) as i128
}

/// Gauss's reduction of a positive form. No coefficient grows, and nothing on the way passes 3·max.
pub(super) fn reduce<T: Integer + Signed + Copy>([mut a, mut b, mut c]: [T; 3]) -> [T; 3] {
    loop {
        if b > a || b <= -a {
            let shift = (a - b).div_floor(&(a + a));
            let halfway = b + a * shift;
            b = halfway + a * shift;
            c = c + halfway * shift;
        }
        if a <= c {
            return [a, if a == c { b.abs() } else { b }, c];
        }
        (a, b, c) = (c, -b, a);
    }
}

/// The classes of discriminant −size that represent the primes, in turn. They generate the group,
/// since every class represents infinitely many.
pub(super) struct PrimeForms {
    size: u128,
    last: u64,
}

impl PrimeForms {
    pub fn new(size: u128) -> Self {
        Self { size, last: 1 }
    }

    /// Few are ever needed, so both the prime and B are found by trial.
    #[inline(never)] // For speed: see `forms`.
    pub fn next_form(&mut self) -> Form {
        loop {
            self.last += 1;
            let p = self.last;
            if (2..=p.isqrt()).any(|divisor| p.is_multiple_of(divisor))
                || kronecker(self.size, p) < 0
            {
                continue;
            }
            let residue = (self.size % u128::from(4 * p)) as u64;
            if let Some(b) = (0..=p).find(|b| (b * b + residue).is_multiple_of(4 * p)) {
                let c = (u128::from(b * b) + self.size) / u128::from(4 * p);
                if let Some(form) = Form::new([p.into(), b.into(), c as i128]) {
                    return form;
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prime_forms_are_those_of_the_primes_that_split_or_ramify() {
        let mut forms = PrimeForms::new(40_020);
        let leading: Vec<i64> = (0..7).map(|_| forms.next_form().a).collect();
        assert_eq!(leading, [2, 3, 5, 11, 17, 23, 29]);
    }
}
