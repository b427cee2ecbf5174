//! A group element, typed as a word in x, y, S and T, as a matrix, or as a product of both:
//!
//! ```text
//! product = power { [ * | / ] power }
//! power   = { - | ~ } atom { ^ exponent | .inverse() }
//! atom    = letter | 1 | matrix | ( product )
//! ```
//!
//! The last factor acts first. Each level of recursion takes a character, so the limit on length
//! bounds the depth.

mod exponent;
mod fault;
mod large;
mod matrix;
mod product;
#[cfg(test)]
mod tests;

use fault::WordFault;
use product::Powers;

use super::brackets::leading_group;
use super::notation::{assignment, respell_keeping_brackets};
use super::prepare::prepare;
use super::refusal::Refusal;
use crate::orbits::{Matrix, Path, Signature, WideMatrix};

/// S is x, and T is yx. The rest are names of the identity.
const LETTERS: [(&str, [i128; 4]); 8] = [
    ("x", [0, -1, 1, 0]),
    ("y", [1, -1, 1, 0]),
    ("s", [0, -1, 1, 0]),
    ("t", [1, 1, 0, 1]),
    ("id", [1, 0, 0, 1]),
    ("i", [1, 0, 0, 1]),
    ("e", [1, 0, 0, 1]),
    ("1", [1, 0, 0, 1]),
];
/// What a word may be shown acting on, as in yx(α).
const ARGUMENTS: [&str; 5] = ["α", "\\alpha", "z", "τ", "\\tau"];

/// Where the typed word or matrix takes `start`.
pub(crate) fn read_word(typed: &str, start: Signature) -> Result<Path, Refusal<Path>> {
    let text = respelled(&prepare(typed, &[])?);
    matrix_of(&text)
        .and_then(|matrix| matrix.path_from(start).ok_or(WordFault::PastLimit))
        .map_err(|fault| Refusal::new(fault.explain(typed.trim())))
}

fn respelled(folded: &str) -> String {
    // With no space after it, ~ is Sage's inverse or PARI's transpose, and not TeX's space.
    let text = matrix::with_plain_rows(folded).replace(" ~ ", " ");
    respell_keeping_brackets(&text)
        .replace("**", "^")
        .replace("\\circ", "*")
        .replace('∘', "*")
}

fn matrix_of(text: &str) -> Result<WideMatrix, WordFault> {
    if text.is_empty() {
        return Err(WordFault::Empty);
    }
    if text.matches('(').count() != text.matches(')').count() {
        return Err(WordFault::Brackets);
    }
    if let Some(matrix) = matrix::of_named_entries(text) {
        return matrix;
    }
    let text = assignment(text).map_or(text, |(_, value)| value);
    group(text, true)?.multiplied()
}

/// The whole text, or what is inside a bracket.
fn group(text: &str, ends_word: bool) -> Result<Powers, WordFault> {
    match matrix::of_list(text) {
        Some(matrix) => Ok(matrix?.into()),
        None => Parser {
            rest: text,
            ends_word,
        }
        .product(),
    }
}

struct Parser<'a> {
    rest: &'a str,
    /// Whether nothing but closing brackets follows this text, so that it may end in an argument.
    ends_word: bool,
}

impl Parser<'_> {
    fn eat(&mut self, sign: &str) -> bool {
        let rest = self.rest.trim_start().strip_prefix(sign);
        rest.inspect(|rest| self.rest = rest).is_some()
    }

    fn product(&mut self) -> Result<Powers, WordFault> {
        let mut product = self.power()?;
        while !self.rest.trim().is_empty() {
            // Between two factors ~ could be a space, an inverse or a transpose, and T-1 could be a
            // difference or a pasted T⁻¹.
            if self.rest.trim_start().starts_with(['~', '-']) {
                return Err(WordFault::stopped(self.rest));
            }
            let factor = if self.eat("/") {
                self.power()?.inverse()
            } else {
                self.eat("*");
                self.power()?
            };
            product = product.times(factor);
        }
        Ok(product)
    }

    fn power(&mut self) -> Result<Powers, WordFault> {
        // A matrix and its negative are one element of PSL(2,Z).
        if self.eat("-") {
            return self.power();
        }
        if self.eat("~") {
            return Ok(self.power()?.inverse());
        }
        let mut power = self.atom()?;
        loop {
            power = if self.eat("^") {
                let (exponent, rest) = exponent::leading(self.rest)?;
                self.rest = rest;
                power.power(exponent)?
            } else if self.eat(".inverse()") {
                power.inverse()
            } else {
                return Ok(power);
            };
        }
    }

    fn atom(&mut self) -> Result<Powers, WordFault> {
        if let Some((matrix, rest)) = matrix::leading(self.rest) {
            self.rest = rest;
            return Ok(matrix?.into());
        }
        if let Some((inside, rest)) = leading_group(matrix::without_constructor(self.rest)) {
            self.rest = rest;
            let ends_word = self.ends_word && rest.trim().is_empty();
            return group(matrix::without_ring_and_size(inside), ends_word);
        }
        if self.ends_word && ARGUMENTS.contains(&self.rest.trim()) {
            self.rest = "";
            return Ok(WideMatrix::from(Matrix::IDENTITY).into());
        }
        let before = self.rest;
        let Some(&(_, entries)) = LETTERS.iter().find(|(letter, _)| self.eat(letter)) else {
            return Err(WordFault::stopped(self.rest));
        };
        // A digit straight after a letter is refused, as y2 could be a pasted y² or a name.
        if self.rest.starts_with(|next: char| next.is_ascii_digit()) {
            return Err(WordFault::stopped(before));
        }
        Ok(matrix::of_entries(entries)?.into())
    }
}
