//! What the grammar asks of the numbers that it works in.

use super::{Algebra, Parser};
use crate::text::read::fault::Fault;
use crate::text::read::value::Value;

/// Exact arithmetic, in which every result is checked against a limit.
pub trait Number: Sized + From<i128> {
    /// `digits` are ASCII, and there is at least one.
    fn of_digits(digits: &str) -> Result<Self, Fault>;
    /// Reads the root, function or letter that comes next.
    fn of_symbol(parser: &mut Parser, algebra: Algebra) -> Result<Self, Fault>;
    fn negated(self) -> Self;
    fn plus(self, other: &Self) -> Result<Self, Fault>;
    fn times(&self, other: &Self) -> Result<Self, Fault>;
    fn over(&self, divisor: &Self) -> Result<Self, Fault>;
    /// `allows_roots` is whether the exponent may be a fraction.
    fn raised(&self, exponent: &Self, allows_roots: bool) -> Result<Self, Fault>;
}

pub const EXPONENT_NOT_WHOLE: Fault = Fault::Undefined("an exponent that is not whole");

impl Number for Value {
    fn of_digits(digits: &str) -> Result<Self, Fault> {
        let whole: i128 = digits.parse().map_err(|_| Fault::TooLarge)?;
        Ok(whole.into())
    }

    fn of_symbol(parser: &mut Parser, algebra: Algebra) -> Result<Self, Fault> {
        parser.symbol(algebra)
    }

    fn negated(self) -> Self {
        Value::negated(self)
    }

    fn plus(self, other: &Self) -> Result<Self, Fault> {
        Value::plus(self, other)
    }

    fn times(&self, other: &Self) -> Result<Self, Fault> {
        Value::times(self, other)
    }

    fn over(&self, divisor: &Self) -> Result<Self, Fault> {
        Value::over(self, divisor)
    }

    fn raised(&self, exponent: &Self, allows_roots: bool) -> Result<Self, Fault> {
        match (exponent.whole(), exponent.rational()) {
            (Some(exponent), _) => self.power(exponent),
            (_, Some(exponent)) if allows_roots => self.fractional_power(exponent),
            _ => Err(EXPONENT_NOT_WHOLE),
        }
    }
}
