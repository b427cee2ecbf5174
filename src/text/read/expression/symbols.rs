//! The atoms of an expression that are not numerals: roots, functions and letters.

use super::{Algebra, Parser};
use crate::text::read::fault::Fault;
use crate::text::read::value::Value;

impl Parser<'_> {
    /// Whether a symbol or bracket is next. A numeral does not count: "1 2" is not a product.
    pub(super) fn is_at_factor(&self) -> bool {
        let rest = self.rest.trim_start();
        self.algebra.is_some()
            && (rest.starts_with("\\frac")
                || rest.starts_with(|next: char| {
                    next.is_ascii_lowercase() || matches!(next, '(' | '√')
                }))
    }

    pub(super) fn symbol(&mut self, algebra: Algebra) -> Result<Value, Fault> {
        if self.eat("√") {
            self.radicand(algebra)?.root()
        } else if self.eat("conj") {
            Ok(self.atom::<Value>()?.conjugate())
        } else if self.eat("quadgen") {
            self.quadgen()
        } else if self.eat("mod(") {
            self.residue()
        } else if self.eat("i") {
            Ok(Value::root_of(-1))
        } else if let Some(n) = algebra.n.filter(|_| self.eat("n")) {
            Ok(n.into())
        } else {
            self.unknown()
        }
    }

    fn radicand(&mut self, algebra: Algebra) -> Result<Value, Fault> {
        if self.rest.trim_start().starts_with('(') {
            return self.atom();
        }
        let radicand: Value = self.signed()?;
        // Inside brackets, as in (1 + √−22/2)/3, the root reaches over a slash if that leaves n
        // under it.
        let before = self.rest;
        let is_in_brackets = before.matches(')').count() > before.matches('(').count();
        if !algebra.is_second_reading && is_in_brackets && self.eat("/") {
            let digits = self.rest.trim_start();
            let (divisor, after) =
                digits.split_at(digits.bytes().take_while(u8::is_ascii_digit).count());
            let quotient = divisor
                .parse::<i128>()
                .ok()
                .and_then(|divisor| radicand.over(&divisor.into()).ok());
            if let Some(whole) = quotient.and_then(|quotient| quotient.whole())
                && Some(whole.abs()) == algebra.n
            {
                self.rest = after;
                return Ok(whole.into());
            }
        }
        self.rest = before;
        Ok(radicand)
    }

    /// PARI's generator of the order of discriminant D: √D/2, or (1 + √D)/2 if D is odd.
    fn quadgen(&mut self) -> Result<Value, Fault> {
        let d = self
            .atom::<Value>()?
            .whole()
            .filter(|d| d.rem_euclid(4) < 2);
        let d = d.ok_or(Fault::Undefined(
            "quadgen of a number that is not a discriminant",
        ))?;
        Value::ring_generator(d)
    }

    /// PARI's Mod(f, g) is f at the root of g in the upper half-plane.
    fn residue(&mut self) -> Result<Value, Fault> {
        let residue: Value = self.sum()?;
        if !self.eat(",") {
            return Err(self.stopped());
        }
        let root = self.sum::<Value>()?.upper_root()?;
        self.close(residue.at(&root)?)
    }

    fn unknown(&mut self) -> Result<Value, Fault> {
        let rest = self.rest.trim_start();
        let letter = rest.chars().next().ok_or(Fault::Unfinished)?;
        let index = self
            .letters
            .iter()
            .position(|&met| met == letter)
            .unwrap_or(self.letters.len());
        if index == 2 {
            return Err(Fault::Unsupported(
                "an unknown word, or more than two letters",
            ));
        }
        if index == self.letters.len() {
            self.letters.push(letter);
        }
        self.rest = &rest[letter.len_utf8()..];
        // Copying a typeset X² gives X2, so a 2 after a letter is an exponent.
        Value::unknown(index).power(if self.eat("2") { 2 } else { 1 })
    }
}
