//! A group element typed as a map of z, such as (2z + 1)/(z + 1).

use num_bigint::BigInt;
use num_integer::Integer;

use super::fault::WordFault;
use super::large::Large;
use super::matrix;
use crate::orbits::WideMatrix;
use crate::text::read::expression::{Algebra, EXPONENT_NOT_WHOLE, Number, Parser};
use crate::text::read::fault::Fault;

/// This bounds the work of a product.
const HIGHEST_POWER: usize = 8;

/// The matrix of the map that folded `text` stands for.
pub fn matrix_of(text: &str) -> Result<WideMatrix, WordFault> {
    let algebra = Algebra {
        n: None,
        is_second_reading: false,
    };
    let map = Parser::new(text, Some(algebra)).all::<Quotient>();
    let entries = map.and_then(Quotient::whole_entries);
    let entries = entries.map_err(|fault| WordFault::number(text, fault))?;
    match matrix::of_entries(entries.ok_or(WordFault::NotLinear)?) {
        Err(WordFault::Determinant(Some(0))) => Err(WordFault::Constant),
        Err(WordFault::Determinant(determinant)) => Err(WordFault::MapDeterminant(determinant)),
        other => other,
    }
}

/// The coefficients from that of 1 upwards. The last is not 0.
#[derive(Clone)]
struct Polynomial(Vec<Large>);

impl Polynomial {
    fn new(mut coefficients: Vec<Large>) -> Self {
        while coefficients.pop_if(|last| *last == 0.into()).is_some() {}
        Self(coefficients)
    }

    fn coefficient(&self, power: usize) -> Large {
        self.0.get(power).cloned().unwrap_or(0.into())
    }

    /// This, plus `other` times `factor` times z to the `power`.
    fn plus_multiple(&self, other: &Self, factor: &Large, power: usize) -> Result<Self, Fault> {
        let length = self.0.len().max(other.0.len() + power);
        let mut sum: Vec<Large> = (0..length).map(|k| self.coefficient(k)).collect();
        for (total, coefficient) in sum[power..].iter_mut().zip(&other.0) {
            *total = coefficient.times(factor)?.plus(total)?;
        }
        Ok(Self::new(sum))
    }

    fn times(&self, other: &Self) -> Result<Self, Fault> {
        let mut product = Self(Vec::new());
        for (power, factor) in self.0.iter().enumerate() {
            product = product.plus_multiple(other, factor, power)?;
        }
        if product.0.len() > HIGHEST_POWER + 1 {
            return Err(Fault::Unsupported("a high power of z"));
        }
        Ok(product)
    }

    /// The quotient and the remainder. `divisor` is not 0.
    fn divided_by(&self, divisor: &Self) -> Result<(Self, Self), Fault> {
        let mut remainder = self.clone();
        let mut quotient = vec![Large::from(0); self.0.len()];
        while let Some(power) = remainder.0.len().checked_sub(divisor.0.len()) {
            let [top, bottom] = [&remainder, divisor].map(|one| one.coefficient(one.0.len() - 1));
            quotient[power] = top.over(&bottom)?;
            remainder =
                remainder.plus_multiple(divisor, &quotient[power].clone().negated(), power)?;
        }
        Ok((Self::new(quotient), remainder))
    }
}

/// A rational function of z. `bottom` is not 0.
#[derive(Clone)]
struct Quotient {
    top: Polynomial,
    bottom: Polynomial,
}

impl Quotient {
    fn of_polynomial(coefficients: Vec<Large>) -> Self {
        Self {
            top: Polynomial::new(coefficients),
            bottom: Polynomial(vec![1.into()]),
        }
    }

    /// In lowest terms, by Euclid's algorithm.
    fn new(top: Polynomial, bottom: Polynomial) -> Result<Self, Fault> {
        let (mut common, mut remainder) = (bottom.clone(), top.clone());
        while !remainder.0.is_empty() {
            let next = common.divided_by(&remainder)?.1;
            common = std::mem::replace(&mut remainder, next);
        }
        Ok(Self {
            top: top.divided_by(&common)?.0,
            bottom: bottom.divided_by(&common)?.0,
        })
    }

    fn constant(&self) -> Option<Large> {
        let is_constant = self.top.0.len() <= 1 && self.bottom.0.len() == 1;
        let value = self.top.coefficient(0).over(&self.bottom.coefficient(0));
        value.ok().filter(|_| is_constant)
    }

    /// The p, q, r and s of (pz + q)/(rz + s), with no common factor, if it has that form.
    fn whole_entries(self) -> Result<Option<[i128; 4]>, Fault> {
        if self.top.0.len().max(self.bottom.0.len()) > 2 {
            return Ok(None);
        }
        let places = [
            (&self.top, 1),
            (&self.top, 0),
            (&self.bottom, 1),
            (&self.bottom, 0),
        ];
        let entries = places.map(|(polynomial, power)| polynomial.coefficient(power).parts());
        let multiple = entries
            .iter()
            .fold(BigInt::from(1), |lcm, (_, bottom)| lcm.lcm(bottom));
        let entries = entries.map(|(top, bottom)| top * &multiple / bottom);
        let common = entries
            .iter()
            .fold(BigInt::ZERO, |gcd, entry| gcd.gcd(entry));
        let [p, q, r, s] =
            entries.map(|entry| i128::try_from(entry / &common).map_err(|_| Fault::TooLarge));
        Ok(Some([p?, q?, r?, s?]))
    }
}

impl From<i128> for Quotient {
    fn from(whole: i128) -> Self {
        Self::of_polynomial(vec![whole.into()])
    }
}

impl Number for Quotient {
    fn of_digits(digits: &str) -> Result<Self, Fault> {
        Ok(Self::of_polynomial(vec![Large::of_digits(digits)?]))
    }

    fn of_symbol(parser: &mut Parser, _: Algebra) -> Result<Self, Fault> {
        if parser.eat("z") {
            Ok(Self::of_polynomial(vec![0.into(), 1.into()]))
        } else {
            Err(parser.stopped())
        }
    }

    fn negated(mut self) -> Self {
        self.top.0 = self.top.0.into_iter().map(Large::negated).collect();
        self
    }

    fn plus(self, other: &Self) -> Result<Self, Fault> {
        let crossed = other.top.times(&self.bottom)?;
        let top = self
            .top
            .times(&other.bottom)?
            .plus_multiple(&crossed, &1.into(), 0)?;
        Self::new(top, self.bottom.times(&other.bottom)?)
    }

    fn times(&self, other: &Self) -> Result<Self, Fault> {
        Self::new(
            self.top.times(&other.top)?,
            self.bottom.times(&other.bottom)?,
        )
    }

    fn over(&self, divisor: &Self) -> Result<Self, Fault> {
        if divisor.top.0.is_empty() {
            return Err(Fault::Undefined("a division by 0"));
        }
        Self::new(
            self.top.times(&divisor.bottom)?,
            self.bottom.times(&divisor.top)?,
        )
    }

    fn raised(&self, exponent: &Self, _: bool) -> Result<Self, Fault> {
        let exponent = exponent
            .constant()
            .ok_or(Fault::Unsupported("z in an exponent"))?;
        if let Some(base) = self.constant() {
            return Ok(Self::of_polynomial(vec![base.raised(&exponent, false)?]));
        }
        let exponent = exponent.whole().ok_or(EXPONENT_NOT_WHOLE)?;
        let exponent =
            i8::try_from(exponent).map_err(|_| Fault::Unsupported("a high power of z"))?;
        let mut power = Self::from(1);
        for _ in 0..exponent.unsigned_abs() {
            power = if exponent < 0 {
                power.over(self)?
            } else {
                power.times(self)?
            };
        }
        Ok(power)
    }
}
