//! A product of powers, kept unworked so that huge powers of one matrix can cancel.

use num_bigint::BigInt;

use super::fault::WordFault;
use crate::orbits::{Matrix, WideMatrix, bounded};

/// Bases and their exponents. Neighbours have different bases.
pub struct Powers(Vec<(WideMatrix, BigInt)>);

impl From<WideMatrix> for Powers {
    fn from(matrix: WideMatrix) -> Self {
        Self(vec![(matrix, 1.into())])
    }
}

impl Powers {
    pub fn times(mut self, other: Self) -> Self {
        for (base, exponent) in other.0 {
            match self.0.last_mut() {
                Some((last, sum)) if *last == base => *sum += exponent,
                Some((last, sum)) if *last == base.inverse() => *sum -= exponent,
                _ => self.0.push((base, exponent)),
            }
            self.0.pop_if(|(_, exponent)| *exponent == BigInt::ZERO);
        }
        self
    }

    pub fn inverse(self) -> Self {
        let powers = self.0.into_iter().rev();
        Self(powers.map(|(base, exponent)| (base, -exponent)).collect())
    }

    pub fn power(self, exponent: BigInt) -> Result<Self, WordFault> {
        let power = match &self.0[..] {
            _ if exponent == BigInt::from(-1) => return Ok(self.inverse()),
            [(base, inner)] => (
                base.clone(),
                bounded(inner * exponent).ok_or(WordFault::TooLarge)?,
            ),
            _ => (self.multiplied()?, exponent),
        };
        Ok(Self(vec![power]))
    }

    pub fn multiplied(&self) -> Result<WideMatrix, WordFault> {
        let mut product = WideMatrix::from(Matrix::IDENTITY);
        for (base, exponent) in &self.0 {
            let power = bounded(exponent.clone()).and_then(|exponent| base.power(&exponent));
            let next = power.and_then(|power| product.after(&power));
            product = next.ok_or(WordFault::TooLarge)?;
        }
        Ok(product)
    }
}
