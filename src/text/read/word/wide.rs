//! The grammar of [`expression`](crate::text::read::expression), on integers of up to 1024 bits.

use crate::orbits::{Wide, bounded};
use crate::text::read::expression::{Parser, Scientific};
use crate::text::read::fault::Fault;

const FRACTION: Fault = Fault::Unsupported("both a fraction and a very large number");

/// The value of folded `text`, in which every part must be whole.
pub fn evaluate(text: &str) -> Result<Wide, Fault> {
    let mut parser = Parser::new(text, None);
    let value = sum(&mut parser)?;
    if parser.rest.trim().is_empty() {
        Ok(value)
    } else {
        Err(parser.stopped())
    }
}

fn checked(value: Wide) -> Result<Wide, Fault> {
    bounded(value).ok_or(Fault::TooLarge)
}

fn sum(parser: &mut Parser) -> Result<Wide, Fault> {
    let mut value = product(parser)?;
    loop {
        value = if parser.eat("+") {
            checked(value + product(parser)?)?
        } else if parser.eat("-") {
            checked(value - product(parser)?)?
        } else {
            return Ok(value);
        };
    }
}

fn product(parser: &mut Parser) -> Result<Wide, Fault> {
    let mut value = signed(parser)?;
    loop {
        value = if parser.eat("*") {
            checked(value * signed(parser)?)?
        } else if parser.eat("/") {
            exact_quotient(value, signed(parser)?)?
        } else {
            return Ok(value);
        };
    }
}

fn signed(parser: &mut Parser) -> Result<Wide, Fault> {
    if parser.eat("-") {
        return Ok(-signed(parser)?);
    }
    if parser.eat("+") {
        return signed(parser);
    }
    let base = atom(parser)?;
    if parser.eat("^") {
        raised(base, signed(parser)?)
    } else {
        Ok(base)
    }
}

fn atom(parser: &mut Parser) -> Result<Wide, Fault> {
    if parser.eat("(") {
        let value = sum(parser)?;
        return parser.close(value);
    }
    let Scientific { digits, shift } = parser.scientific()?;
    let mut value = Wide::ZERO;
    for digit in digits.bytes() {
        value = checked(value * Wide::TEN + Wide::from(digit - b'0'))?;
    }
    checked(value * raised(Wide::TEN, shift.into())?)
}

fn exact_quotient(top: Wide, bottom: Wide) -> Result<Wide, Fault> {
    let quotient = top.checked_div(bottom);
    let quotient = quotient.ok_or(Fault::Undefined("a division by 0"))?;
    (quotient * bottom == top)
        .then_some(quotient)
        .ok_or(FRACTION)
}

fn raised(base: Wide, exponent: Wide) -> Result<Wide, Fault> {
    if exponent.is_negative() {
        return Err(FRACTION);
    }
    if base.is_zero() && exponent.is_zero() {
        return Err(Fault::Undefined("0^0"));
    }
    let exponent = u32::try_from(exponent).map_err(|_| Fault::TooLarge)?;
    checked(base.checked_pow(exponent).ok_or(Fault::TooLarge)?)
}
