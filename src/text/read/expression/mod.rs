//! Exact arithmetic on typed expressions, by recursive descent:
//!
//! ```text
//! group   = sum [ \over sum ]
//! sum     = product { (+ | -) product }
//! product = signed { (* | /) signed | signed }
//! signed  = { + | - } atom [ (^ | **) signed ]
//! atom    = numeral [ e exponent ] | ( group ) | \frac atom atom | symbol
//! ```
//!
//! It works in any [`Number`]: a [`Value`] for most fields, and others for a word's exponents and a
//! map of z.
//!
//! Symbols, and products without a sign, are read only where there is an [`Algebra`]. Each level of
//! recursion takes a character, so the limit on length bounds the depth.

mod number;
mod symbols;

#[cfg(feature = "ui")]
pub use number::EXPONENT_NOT_WHOLE;
pub use number::Number;

use super::fault::Fault;
use super::numeral::{self, Numeral, Readings};
use super::value::Value;

/// The whole number that folded `text` stands for.
pub fn evaluate(text: &str) -> Result<i128, Fault> {
    Parser::new(text, None)
        .all::<Value>()?
        .whole()
        .ok_or(Fault::NotWhole)
}

/// What the parser needs to read symbols.
#[derive(Clone, Copy)]
pub struct Algebra {
    /// What the letter n stands for.
    pub n: Option<i128>,
    /// Selects the second way to read a `/` that has no brackets. By the first, 1/2i is (1/2)·i,
    /// and √-22/2 is √(−22/2) if n = 11. By the second they are 1/(2i) and (√−22)/2.
    pub is_second_reading: bool,
}

pub struct Parser<'a> {
    pub rest: &'a str,
    pub algebra: Option<Algebra>,
    /// The names of the unknowns, in the order met.
    pub letters: Vec<char>,
    has_read: bool,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str, algebra: Option<Algebra>) -> Self {
        Self {
            rest: text.trim(),
            algebra,
            letters: Vec::new(),
            has_read: false,
        }
    }

    /// The value of the whole text.
    pub fn all<N: Number>(&mut self) -> Result<N, Fault> {
        if self.rest.is_empty() {
            return Err(Fault::Empty);
        }
        let value = self.group()?;
        // A full stop ends many a pasted number.
        if matches!(self.rest.trim(), "" | ".") {
            Ok(value)
        } else {
            Err(self.stopped())
        }
    }

    pub fn eat(&mut self, sign: &str) -> bool {
        self.rest
            .trim_start()
            .strip_prefix(sign)
            .inspect(|rest| self.rest = rest)
            .is_some()
    }

    pub fn stopped(&self) -> Fault {
        match self.rest.trim() {
            "" => Fault::Unfinished,
            _ if !self.has_read && self.algebra.is_none() => Fault::NotANumber,
            rest => Fault::Stopped(rest.to_owned()),
        }
    }

    fn group<N: Number>(&mut self) -> Result<N, Fault> {
        let value: N = self.sum()?;
        if self.algebra.is_some() && self.eat("\\over") {
            value.over(&self.sum()?)
        } else {
            Ok(value)
        }
    }

    pub fn sum<N: Number>(&mut self) -> Result<N, Fault> {
        let mut value: N = self.product()?;
        loop {
            value = if self.eat("+") {
                value.plus(&self.product()?)?
            } else if self.eat("-") {
                value.plus(&self.product::<N>()?.negated())?
            } else {
                return Ok(value);
            };
        }
    }

    fn product<N: Number>(&mut self) -> Result<N, Fault> {
        let mut value: N = self.signed()?;
        loop {
            value = if self.eat("*") || self.is_at_factor() {
                value.times(&self.signed()?)?
            } else if self.eat("/") {
                value.over(&self.divisor()?)?
            } else {
                return Ok(value);
            };
        }
    }

    /// The 2 of 1/2i, or on a second reading the 2i.
    fn divisor<N: Number>(&mut self) -> Result<N, Fault> {
        let mut value: N = self.signed()?;
        let is_greedy = self
            .algebra
            .is_some_and(|algebra| algebra.is_second_reading);
        while is_greedy && !self.rest.starts_with(' ') && self.is_at_factor() {
            value = value.times(&self.signed()?)?;
        }
        Ok(value)
    }

    pub fn signed<N: Number>(&mut self) -> Result<N, Fault> {
        if self.eat("-") {
            return Ok(self.signed::<N>()?.negated());
        }
        if self.eat("+") {
            return self.signed();
        }
        let base: N = self.atom()?;
        if !(self.eat("^") || self.eat("**")) {
            return Ok(base);
        }
        base.raised(&self.signed()?, self.algebra.is_some())
    }

    pub fn atom<N: Number>(&mut self) -> Result<N, Fault> {
        if self.eat("(") {
            let value = self.group()?;
            return self.close(value);
        }
        let Some(algebra) = self.algebra else {
            return self.number();
        };
        let value = if self.eat("\\frac") {
            self.argument::<N>()?.over(&self.argument()?)?
        } else if self.is_at_factor() {
            N::of_symbol(self, algebra)?
        } else {
            self.number()?
        };
        // Mathematica and Python end a whole number with a point.
        self.rest = self.rest.strip_prefix('.').unwrap_or(self.rest);
        Ok(value)
    }

    /// Without braces TeX takes one digit: \frac12 is a half.
    fn argument<N: Number>(&mut self) -> Result<N, Fault> {
        let rest = self.rest.trim_start();
        let Some(digit) = rest.chars().next().and_then(|next| next.to_digit(10)) else {
            return self.atom();
        };
        self.rest = &rest[1..];
        Ok(i128::from(digit).into())
    }

    fn close<T>(&mut self, value: T) -> Result<T, Fault> {
        match self.eat(")") {
            true => Ok(value),
            false if self.rest.trim().is_empty() => Err(Fault::BracketNotClosed),
            false => Err(self.stopped()),
        }
    }

    /// The numeral that comes next, with its exponent if it has one.
    fn number<N: Number>(&mut self) -> Result<N, Fault> {
        self.rest = self.rest.trim_start();
        let written = numeral::leading(self.rest);
        if written.is_empty() {
            return Err(self.stopped());
        }
        self.rest = &self.rest[written.len()..];
        self.has_read = true;
        let exponent = self.exponent()?;
        let is_scientific = exponent.is_some() || self.rest.replace(' ', "").starts_with("*10^");
        let Numeral { digits, decimals } = choose(written, is_scientific)?;

        // Trailing zeros move into the exponent, so that 11.000… never overflows.
        let significant = digits.trim_end_matches('0');
        let zeros = (digits.len() - significant.len()) as i128;
        let shift = i128::from(exponent.unwrap_or(0)) + zeros - decimals as i128;
        if significant.is_empty() {
            return Ok(0.into());
        }
        let significant = N::of_digits(significant);
        let significant =
            significant.map_err(|fault| if shift < 0 { Fault::NotWhole } else { fault })?;
        significant.times(&N::from(10).raised(&shift.into(), false)?)
    }

    /// The 6 of 1e6.
    fn exponent(&mut self) -> Result<Option<i64>, Fault> {
        let Some(signed) = self.rest.strip_prefix(['e', 'E']) else {
            return Ok(None);
        };
        let digits = signed.strip_prefix(['+', '-']).unwrap_or(signed);
        let after = digits.trim_start_matches(|character: char| character.is_ascii_digit());
        if after.len() == digits.len() {
            return Ok(None);
        }
        self.rest = after;
        signed[..signed.len() - after.len()]
            .parse()
            .map(Some)
            .map_err(|_| Fault::TooLarge)
    }
}

fn choose(written: &str, is_scientific: bool) -> Result<Numeral, Fault> {
    let Readings { grouped, decimal } = numeral::readings(written);
    match (grouped, decimal) {
        (None, None) => Err(Fault::BadGrouping(written.to_owned())),
        (Some(only), None) | (None, Some(only)) => Ok(only),
        (Some(grouped), Some(decimal)) => match (written.contains(','), is_scientific) {
            (true, false) if decimal.decimals == 3 => Ok(grouped),
            (false, true) => Ok(decimal),
            _ => Err(Fault::Ambiguous(written.to_owned(), grouped.digits)),
        },
    }
}
