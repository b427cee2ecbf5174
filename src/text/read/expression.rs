//! Exact arithmetic on typed expressions, by recursive descent:
//!
//! ```text
//! sum     = product { (+ | -) product }
//! product = signed { (* | /) signed }
//! signed  = { + | - } atom [ (^ | **) signed ]
//! atom    = numeral [ e exponent ] | ( sum )
//! ```

use num_rational::Ratio;
use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, CheckedSub, checked_pow};

use super::numeral::{self, Numeral, Readings};

type Value = Ratio<i128>;

/// Nothing on the way may pass this, which also keeps negation from overflowing.
const LARGEST_PART: u128 = 10_u128.pow(38);

#[derive(Debug, PartialEq)]
pub enum Fault {
    Empty,
    NotANumber,
    /// Reading stopped with this much text left.
    Stopped(String),
    Unfinished,
    BracketNotClosed,
    BadGrouping(String),
    /// A numeral that reads two ways, and its digits.
    Ambiguous(String, String),
    NotWhole,
    Undefined(&'static str),
    TooLarge,
}

impl Fault {
    /// The cause in words. `limit` finishes the sentence about a value that is too large.
    pub fn explain(&self, text: &str, limit: &str) -> String {
        match self {
            Self::Empty => "A number is missing.".to_owned(),
            Self::NotANumber => format!("“{text}” is not a number. Use digits, as in 11 or 10^6+3."),
            Self::Stopped(rest) => format!("Reading stopped at “{rest}”, which is not part of a number."),
            Self::Unfinished => format!("“{text}” ends too soon: a number should follow."),
            Self::BracketNotClosed => format!("A bracket is not closed in “{text}”."),
            Self::BadGrouping(numeral) => {
                format!(
                    "The digits of “{numeral}” are not grouped as one number. Type it without separators."
                )
            }
            Self::Ambiguous(numeral, digits) => {
                format!("Is “{numeral}” {digits} or a decimal? It could be either.")
            }
            Self::NotWhole => format!("“{text}” is not a whole number."),
            Self::Undefined(what) => format!("“{text}” has no value: it holds {what}."),
            Self::TooLarge => format!("“{text}” goes above the limit: {limit}."),
        }
    }
}

/// The whole number that folded `text` stands for.
pub fn evaluate(text: &str) -> Result<i128, Fault> {
    let text = text.trim();
    if text.is_empty() {
        return Err(Fault::Empty);
    }
    let mut parser = Parser { rest: text, has_read: false };
    let value = parser.sum()?;
    // A full stop ends many a pasted number.
    if !matches!(parser.rest.trim(), "" | ".") {
        return Err(parser.stopped());
    }
    whole(value)
}

fn whole(value: Value) -> Result<i128, Fault> {
    if value.is_integer() { Ok(*value.numer()) } else { Err(Fault::NotWhole) }
}

fn bounded(value: Option<Value>) -> Result<Value, Fault> {
    value.filter(|value| value.numer().unsigned_abs() <= LARGEST_PART).ok_or(Fault::TooLarge)
}

fn divide(dividend: Value, divisor: Value) -> Result<Value, Fault> {
    if *divisor.numer() == 0 {
        Err(Fault::Undefined("a division by 0"))
    } else {
        bounded(dividend.checked_div(&divisor))
    }
}

fn raise(base: Value, exponent: i128) -> Result<Value, Fault> {
    if *base.numer() == 0 && exponent == 0 {
        return Err(Fault::Undefined("0^0"));
    }
    let base = if exponent < 0 { divide(1.into(), base)? } else { base };
    // Past 128 only the parity matters: any base but 0 and ±1 has overflowed.
    let times = exponent.unsigned_abs().min(128 + exponent.unsigned_abs() % 2) as usize;
    let is_fraction = base.numer().abs() < *base.denom();
    bounded(checked_pow(base, times)).map_err(|fault| if is_fraction { Fault::NotWhole } else { fault })
}

struct Parser<'a> {
    rest: &'a str,
    has_read: bool,
}

impl Parser<'_> {
    fn eat(&mut self, sign: &str) -> bool {
        self.rest.trim_start().strip_prefix(sign).inspect(|rest| self.rest = rest).is_some()
    }

    fn stopped(&self) -> Fault {
        match self.rest.trim() {
            "" => Fault::Unfinished,
            _ if !self.has_read => Fault::NotANumber,
            rest => Fault::Stopped(rest.to_owned()),
        }
    }

    fn sum(&mut self) -> Result<Value, Fault> {
        let mut value = self.product()?;
        loop {
            value = if self.eat("+") {
                bounded(value.checked_add(&self.product()?))?
            } else if self.eat("-") {
                bounded(value.checked_sub(&self.product()?))?
            } else {
                return Ok(value);
            };
        }
    }

    fn product(&mut self) -> Result<Value, Fault> {
        let mut value = self.signed()?;
        loop {
            value = if self.eat("*") {
                bounded(value.checked_mul(&self.signed()?))?
            } else if self.eat("/") {
                divide(value, self.signed()?)?
            } else {
                return Ok(value);
            };
        }
    }

    fn signed(&mut self) -> Result<Value, Fault> {
        if self.eat("-") {
            return Ok(-self.signed()?);
        }
        if self.eat("+") {
            return self.signed();
        }
        let base = self.atom()?;
        if !(self.eat("^") || self.eat("**")) {
            return Ok(base);
        }
        let exponent =
            whole(self.signed()?).map_err(|_| Fault::Undefined("an exponent that is not whole"))?;
        raise(base, exponent)
    }

    fn atom(&mut self) -> Result<Value, Fault> {
        if !self.eat("(") {
            return self.number();
        }
        let value = self.sum()?;
        match self.eat(")") {
            true => Ok(value),
            false if self.rest.trim().is_empty() => Err(Fault::BracketNotClosed),
            false => Err(self.stopped()),
        }
    }

    fn number(&mut self) -> Result<Value, Fault> {
        self.rest = self.rest.trim_start();
        let written = numeral::leading(self.rest);
        if written.is_empty() {
            return Err(self.stopped());
        }
        (self.rest, self.has_read) = (&self.rest[written.len()..], true);
        let exponent = self.exponent()?;
        let is_scientific = exponent.is_some() || self.rest.replace(' ', "").starts_with("*10^");
        let Numeral { digits, decimals } = choose(written, is_scientific)?;

        // Trailing zeros move into the exponent, so that 11.000… never overflows.
        let significant = digits.trim_end_matches('0');
        if significant.is_empty() {
            return Ok(0.into());
        }
        let shift =
            i128::from(exponent.unwrap_or(0)) + (digits.len() - significant.len()) as i128 - decimals as i128;
        let overflow = |_| if shift < 0 { Fault::NotWhole } else { Fault::TooLarge };
        let significant = Value::from(significant.parse::<i128>().map_err(overflow)?);
        bounded(significant.checked_mul(&raise(10.into(), shift)?))
    }

    /// The 6 of 1e6.
    fn exponent(&mut self) -> Result<Option<i64>, Fault> {
        let Some(signed) = self.rest.strip_prefix(['e', 'E']) else { return Ok(None) };
        let digits = signed.strip_prefix(['+', '-']).unwrap_or(signed);
        let after = digits.trim_start_matches(|character: char| character.is_ascii_digit());
        if after.len() == digits.len() {
            return Ok(None);
        }
        self.rest = after;
        signed[..signed.len() - after.len()].parse().map(Some).map_err(|_| Fault::TooLarge)
    }
}

fn choose(written: &str, is_scientific: bool) -> Result<Numeral, Fault> {
    match numeral::readings(written) {
        Readings { grouped: None, decimal: None } => Err(Fault::BadGrouping(written.to_owned())),
        Readings { grouped: Some(only), decimal: None } | Readings { grouped: None, decimal: Some(only) } => {
            Ok(only)
        }
        Readings { grouped: Some(grouped), decimal: Some(decimal) } => {
            match (written.contains(','), is_scientific) {
                (true, false) if decimal.decimals == 3 => Ok(grouped),
                (false, true) => Ok(decimal),
                _ => Err(Fault::Ambiguous(written.to_owned(), grouped.digits)),
            }
        }
    }
}
