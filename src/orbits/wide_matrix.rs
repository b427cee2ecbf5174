//! Group elements for typed words, whose parts may be far larger than their product.

use num_bigint::BigInt;
use num_traits::{One, Signed};

use super::{Matrix, Path, Signature};

/// No entry or exponent may have more bits than this.
const MAX_WIDE_BITS: u64 = 1024;
/// An element of finite order has order 1, 2 or 3, and all of those divide this.
const COMMON_ORDER: u8 = 6;

/// `None` past [`MAX_WIDE_BITS`].
pub fn bounded(value: BigInt) -> Option<BigInt> {
    (value.bits() <= MAX_WIDE_BITS).then_some(value)
}

/// `[p, q, r, s]` with ps − qr = 1, in the sign that [`Matrix`] keeps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WideMatrix([BigInt; 4]);

impl From<Matrix> for WideMatrix {
    fn from(matrix: Matrix) -> Self {
        Self(matrix.entries().map(BigInt::from))
    }
}

impl WideMatrix {
    /// The error is the determinant, when that is not 1, or `None` if it needs over 128 bits.
    pub fn new(entries: [i128; 4]) -> Result<Self, Option<i128>> {
        let entries = entries.map(BigInt::from);
        let [p, q, r, s] = &entries;
        let determinant = p * s - q * r;
        if determinant.is_one() {
            Ok(Self::unimodular(entries))
        } else {
            Err(determinant.try_into().ok())
        }
    }

    fn unimodular(entries: [BigInt; 4]) -> Self {
        let [_, _, r, s] = &entries;
        if (r, s) < (&BigInt::ZERO, &BigInt::ZERO) {
            Self(entries.map(|entry| -entry))
        } else {
            Self(entries)
        }
    }

    fn bounded(entries: [BigInt; 4]) -> Option<Self> {
        let fits = entries.iter().all(|entry| entry.bits() <= MAX_WIDE_BITS);
        fits.then(|| Self::unimodular(entries))
    }

    pub fn inverse(&self) -> Self {
        let [p, q, r, s] = self.0.clone();
        Self::unimodular([s, -q, -r, p])
    }

    /// `first`, then this; `None` past [`MAX_WIDE_BITS`].
    pub fn after(&self, first: &Self) -> Option<Self> {
        let [p, q, r, s] = &self.0;
        let [t, u, v, w] = &first.0;
        Self::bounded([p * t + q * v, p * u + q * w, r * t + s * v, r * u + s * w])
    }

    /// `None` if an entry on the way is past [`MAX_WIDE_BITS`]. The exponent must be within that.
    pub fn power(&self, exponent: &BigInt) -> Option<Self> {
        if exponent.is_negative() {
            return self.inverse().power(&-exponent);
        }
        let [p, q, r, s] = &self.0;
        match i8::try_from(p + s) {
            Ok(-1..=1) => self.power_by_squaring(&(exponent % COMMON_ORDER)),
            // With M = ±I + N, N² is 0, so Mᵏ is ±I + kN up to its sign.
            Ok(trace @ (-2 | 2)) => {
                let sign = &BigInt::from(trace / 2);
                Self::bounded([
                    (p - sign) * exponent + sign,
                    q * exponent,
                    r * exponent,
                    (s - sign) * exponent + sign,
                ])
            }
            // Each squaring doubles the entries' length, so a large exponent fails early.
            _ => self.power_by_squaring(exponent),
        }
    }

    fn power_by_squaring(&self, exponent: &BigInt) -> Option<Self> {
        let mut power = Self::from(Matrix::IDENTITY);
        for bit in (0..exponent.bits()).rev() {
            power = power.after(&power)?;
            if exponent.bit(bit) {
                power = power.after(self)?;
            }
        }
        Some(power)
    }

    /// `None` if an entry needs more than 127 bits.
    pub fn narrowed(&self) -> Option<Matrix> {
        let narrow = |entry: &BigInt| {
            i128::try_from(entry)
                .ok()
                .filter(|&entry| entry != i128::MIN)
        };
        let [p, q, r, s] = self.0.each_ref().map(narrow);
        Some(Matrix::unimodular([p?, q?, r?, s?]))
    }

    /// From `start` to its image; `None` exactly when the image is past the limit.
    pub fn path_from(&self, start: Signature) -> Option<Path> {
        let [a, b, c] = &start.entries().map(BigInt::from);
        let [p, q, r, s] = &self.0;
        let new_a = p * r * b + (p * s + q * r) * a + q * s * c;
        let new_c = r * r * b + 2_u8 * r * s * a + s * s * c;
        let end = Signature::new(start.n(), new_a.try_into().ok()?, new_c.try_into().ok()?).ok()?;
        Some(Path::at(start).then_matrix(self.narrowed()?, end))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::orbits::Move;

    /// Huge powers cancel only if their bases compare equal.
    #[test]
    fn either_sign_of_the_entries_gives_the_same_matrix() {
        let shift = Move::Y.matrix().after(Move::X.matrix()).unwrap();
        for matrix in [Move::X.matrix(), Move::Y.matrix(), shift] {
            let negated = matrix.entries().map(|entry| -entry);
            assert_eq!(WideMatrix::new(negated), Ok(matrix.into()));
            assert_eq!(WideMatrix::new(matrix.entries()), Ok(matrix.into()));
        }
    }
}
