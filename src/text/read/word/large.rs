//! Fractions whose two parts have up to 1024 bits, for the exponents of a word and the coefficients
//! of a map.

use num_bigint::BigInt;
use num_rational::Ratio;
use num_traits::{Signed, Zero};

use crate::orbits::bounded;
use crate::text::read::expression::{Algebra, EXPONENT_NOT_WHOLE, Number, Parser};
use crate::text::read::fault::Fault;

#[derive(Clone, PartialEq)]
pub struct Large(Ratio<BigInt>);

impl Large {
    fn checked(value: Ratio<BigInt>) -> Result<Self, Fault> {
        let (top, bottom) = value.into_raw();
        let parts = bounded(top).zip(bounded(bottom));
        let (top, bottom) = parts.ok_or(Fault::TooLarge)?;
        Ok(Self(Ratio::new_raw(top, bottom)))
    }

    /// The numerator and the denominator.
    pub fn parts(self) -> (BigInt, BigInt) {
        self.0.into_raw()
    }

    pub fn whole(&self) -> Option<BigInt> {
        self.0.is_integer().then(|| self.0.numer().clone())
    }
}

impl From<i128> for Large {
    fn from(whole: i128) -> Self {
        Self(Ratio::from_integer(whole.into()))
    }
}

impl Number for Large {
    fn of_digits(digits: &str) -> Result<Self, Fault> {
        let whole = digits.parse().map_err(|_| Fault::NotANumber)?;
        Self::checked(Ratio::from_integer(whole))
    }

    fn of_symbol(parser: &mut Parser, _: Algebra) -> Result<Self, Fault> {
        Err(parser.stopped())
    }

    fn negated(self) -> Self {
        Self(-self.0)
    }

    fn plus(self, other: &Self) -> Result<Self, Fault> {
        Self::checked(self.0 + &other.0)
    }

    fn times(&self, other: &Self) -> Result<Self, Fault> {
        Self::checked(&self.0 * &other.0)
    }

    fn over(&self, divisor: &Self) -> Result<Self, Fault> {
        if divisor.0.is_zero() {
            return Err(Fault::Undefined("a division by 0"));
        }
        Self::checked(&self.0 / &divisor.0)
    }

    /// Each squaring is checked, so that 9^9^9 is refused at once.
    fn raised(&self, exponent: &Self, _: bool) -> Result<Self, Fault> {
        let exponent = exponent.whole().ok_or(EXPONENT_NOT_WHOLE)?;
        if self.0.is_zero() && exponent.is_zero() {
            return Err(Fault::Undefined("0^0"));
        }
        let mut power = Self::from(1);
        for bit in (0..exponent.bits()).rev() {
            power = power.times(&power)?;
            if exponent.magnitude().bit(bit) {
                power = power.times(self)?;
            }
        }
        if exponent.is_negative() {
            Self::from(1).over(&power)
        } else {
            Ok(power)
        }
    }
}
