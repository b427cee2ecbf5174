//! A group element, typed as a word in x, y, S and T, as a matrix, or as a product of both:
//!
//! ```text
//! product = power { [ * | / ] power }
//! power   = { - | ~ } atom { ^ exponent | .inverse() }
//! atom    = letter | 1 | matrix | ( product )
//! ```
//!
//! A word may end in what it acts on, as yx(z) does. Text with no letter but z is a [`map`].
//!
//! The last factor acts first. Each level of recursion takes a character, so the limit on length
//! bounds the depth.

mod exponent;
mod fault;
mod large;
mod map;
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
/// Other names for z, the number that is acted on.
const VARIABLES: [&str; 4] = ["α", "\\alpha", "τ", "\\tau"];
/// What may stand between z and its image, as in z ↦ −1/z.
const ARROWS: [&str; 5] = ["↦", "→", "->", "\\mapsto", "\\to"];

/// Where the typed word or matrix takes `start`.
pub(crate) fn read_word(typed: &str, start: Signature) -> Result<Path, Refusal<Path>> {
    let text = respelled(&prepare(typed, &[])?);
    matrix_of(&text)
        .and_then(|matrix| matrix.path_from(start).ok_or(WordFault::PastLimit))
        .map_err(|fault| Refusal::new(fault.explain(typed.trim())))
        .map_err(|refusal| refusal.quoting(typed, fault::cannot_read))
}

/// Text such as -1/t is a word in the move T, and also a map of the variable t. This gives the
/// move's name, and the text as a map of z.
pub(crate) fn as_map_of_its_letter(typed: &str) -> Option<(char, String)> {
    let text = respelled(&prepare::<()>(typed, &[]).ok()?);
    let text = assignment(&text).map_or(&*text, |(_, value)| value);
    let mut letters = text.chars().filter(|sign| sign.is_alphabetic());
    let letter = letters.next().filter(|&letter| "xyst".contains(letter))?;
    let is_arithmetic = text.contains('/') || text.trim_start_matches(['(', ' ']).starts_with('-');
    let name = if "st".contains(letter) {
        letter.to_ascii_uppercase()
    } else {
        letter
    };
    (is_arithmetic && letters.all(|other| other == letter))
        .then(|| (name, text.replace(letter, "z")))
}

fn respelled(folded: &str) -> String {
    // With no space after it, ~ is Sage's inverse or PARI's transpose, and not TeX's space.
    let text = matrix::with_plain_rows(folded).replace(" ~ ", " ");
    let text = respell_keeping_brackets(&text)
        .replace("**", "^")
        .replace("\\circ", "*")
        .replace('∘', "*");
    // Only one name is taken for z, so that τ/z is not read as 1.
    match VARIABLES.iter().find(|name| text.contains(**name)) {
        Some(name) if !text.contains('z') => text.replace(name, "z"),
        _ => text,
    }
}

/// Without a leading "z ↦".
fn image_of_z(text: &str) -> &str {
    let after_z = text.strip_prefix('z').unwrap_or_default().trim_start();
    let image = ARROWS.iter().find_map(|arrow| after_z.strip_prefix(arrow));
    image.unwrap_or(text)
}

fn is_map(text: &str) -> bool {
    let text = text.replace("\\frac", "").replace("\\over", "");
    // An e may be that of 1e6.
    let has_e = |(before, after): (char, char)| after == 'e' && !before.is_ascii_digit();
    let has_other_letter = text.contains(|sign: char| sign.is_alphabetic() && !"ze".contains(sign))
        || " ".chars().chain(text.chars()).zip(text.chars()).any(has_e);
    text.contains('z') && !has_other_letter && !matrix::is_in(&text)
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
    let text = image_of_z(assignment(text).map_or(text, |(_, value)| value));
    if is_map(text) {
        return map::matrix_of(text);
    }
    let is_applied = text.trim_end_matches([')', ' ']).ends_with('z');
    group(text, is_applied, true)?.multiplied()
}

/// The whole text, or what is inside a bracket.
fn group(text: &str, is_applied: bool, ends_word: bool) -> Result<Powers, WordFault> {
    match matrix::of_list(text) {
        Some(matrix) => Ok(matrix?.into()),
        None => Parser {
            rest: text,
            is_applied,
            ends_word,
        }
        .product(),
    }
}

struct Parser<'a> {
    rest: &'a str,
    /// Whether the word ends in z. Then −x(z) and 1/x(z) would be numbers, and not words.
    is_applied: bool,
    /// Whether nothing but closing brackets follows this text, so that it may end in an argument.
    ends_word: bool,
}

impl Parser<'_> {
    fn eat(&mut self, sign: &str) -> bool {
        let rest = self.rest.trim_start().strip_prefix(sign);
        rest.inspect(|rest| self.rest = rest).is_some()
    }

    /// Takes a sign that has another meaning in arithmetic.
    fn eat_word_sign(&mut self, sign: &'static str) -> Result<bool, WordFault> {
        match self.eat(sign) {
            true if self.is_applied => Err(WordFault::ArithmeticOnWord(sign)),
            is_taken => Ok(is_taken),
        }
    }

    fn product(&mut self) -> Result<Powers, WordFault> {
        let mut product = self.power()?;
        while !self.rest.trim().is_empty() {
            // Between two factors ~ could be a space, an inverse or a transpose, and T-1 could be a
            // difference or a pasted T⁻¹.
            if self.rest.trim_start().starts_with(['~', '-']) {
                return Err(WordFault::stopped(self.rest));
            }
            let factor = if self.eat_word_sign("/")? {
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
        if self.eat_word_sign("-")? {
            // Before two bare rows, the sign may be meant for the first alone.
            if matrix::leading(self.rest.trim_start()).is_some() {
                return Err(WordFault::NotTwoByTwo);
            }
            return self.power();
        }
        if self.eat_word_sign("~")? {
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
            return group(
                matrix::without_ring_and_size(inside),
                self.is_applied,
                ends_word,
            );
        }
        if self.ends_word && self.rest.trim() == "z" {
            self.rest = "";
            return Ok(WideMatrix::from(Matrix::IDENTITY).into());
        }
        let before = self.rest;
        let Some(&(letter, entries)) = LETTERS.iter().find(|(letter, _)| self.eat(letter)) else {
            return Err(WordFault::stopped(self.rest));
        };
        // i·z and e·z are products of numbers.
        if self.is_applied && matches!(letter, "i" | "e") && !self.rest.starts_with('(') {
            return Err(WordFault::ArithmeticOnWord(letter));
        }
        // A digit straight after a letter is refused, as y2 could be a pasted y² or a name.
        if self.rest.starts_with(|next: char| next.is_ascii_digit()) {
            return Err(WordFault::stopped(before));
        }
        Ok(matrix::of_entries(entries)?.into())
    }
}
