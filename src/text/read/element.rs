//! An element of M₋ₙ, typed as a fraction, as "a, c" or as a signature.

use super::expression::evaluate;
use super::{Refusal, prepare};
use crate::orbits::limits::MAX_COORDINATE;
use crate::orbits::{NotAnElement, Signature};
use crate::teaching::examples::elements_near;
use crate::text::numbers::{grouped, round_limit};

type Read<T> = Result<T, Refusal<Signature>>;

/// Reads `(1+√-11)/3`, `(1+sqrt(-11))/3`, `1,3` or `(1,4,3)` as an element of M₋ₙ.
///
/// A refusal offers near elements, or the element itself if it belongs to another n.
pub fn read_element(typed: &str, n: u64) -> Result<Signature, Refusal<Signature>> {
    let text = prepare(typed, &["α", "β", "alpha", "beta", "z"])?.to_ascii_lowercase();
    let text = text.replace("\\sqrt", "√").replace("sqrt", "√");
    if text.is_empty() {
        return Err(Refusal::new(format!("Nothing was typed. {}", forms(n))));
    }
    if text.matches('(').count() != text.matches(')').count() {
        return Err(Refusal::new(format!("A bracket is not closed, or not opened, in “{}”.", typed.trim())));
    }
    let unreadable = || {
        Refusal::new(format!("“{}” is not an element as this page reads them. {}", typed.trim(), forms(n)))
    };

    let (its_n, a, c) = if text.contains(['√', 'i']) {
        let parts = Fraction::split(&text).ok_or_else(unreadable)?;
        parts.values(n)?
    } else {
        match unbracketed(&text).split(if text.contains(';') { ';' } else { ',' }).collect::<Vec<_>>()[..] {
            [a, c] => (Some(n.into()), number(a)?, number(c)?),
            [a, b, c] => {
                let (a, b, c) = (number(a)?, number(b)?, number(c)?);
                (b.checked_mul(c).zip(a.checked_mul(a)).and_then(|(bc, aa)| bc.checked_sub(aa)), a, c)
            }
            _ => return Err(unreadable()),
        }
    };
    match Signature::new(n, a, c) {
        Err(NotAnElement::PastLimit) => Err(Refusal::new(format!("That is above the limit: {}.", limit()))),
        here if its_n != Some(n.into()) => Err(other_n(n, its_n, (a, c), here.ok())),
        here => here.map_err(|fault| not_in_m(n, a, c, fault)),
    }
}

fn forms(n: u64) -> String {
    format!("Write (a+√-{n})/c, or a,c, or a signature (a,b,c).")
}

fn limit() -> String {
    format!("|a| and |c| go up to {}", round_limit(MAX_COORDINATE))
}

fn number(text: &str) -> Read<i128> {
    evaluate(text).map_err(|fault| Refusal::new(fault.explain(text.trim(), &limit())))
}

fn other_n(n: u64, its_n: Option<i128>, (a, c): (i128, i128), here: Option<Signature>) -> Refusal<Signature> {
    let there = its_n.and_then(|its_n| Signature::new(its_n.try_into().ok()?, a, c).ok());
    let found = its_n.map_or("a far larger n".to_owned(), |its_n| format!("n = {}", grouped(its_n)));
    Refusal::new(format!(
        "That has {found} (n is bc − a², under the root as −n), but here n = {}.",
        grouped(n)
    ))
    .offering(there.into_iter().chain(here))
}

fn not_in_m(n: u64, a: i128, c: i128, fault: NotAnElement) -> Refusal<Signature> {
    let message = match fault {
        NotAnElement::NotADivisor => {
            let product = grouped(a * a + i128::from(n));
            format!("That is not in M₋ₙ: c = {} does not divide a² + n = {product}.", grouped(c))
        }
        NotAnElement::ZeroDenominator => "The denominator c cannot be 0.".to_owned(),
        other => format!("{other}."),
    };
    Refusal::new(message).offering(elements_near(n, a, if c == 0 { 1 } else { c }))
}

/// The byte offsets of the characters that no bracket encloses. An outermost `)` counts as one.
fn outermost(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut depth = 0;
    text.char_indices().filter(move |&(_, character)| {
        depth += i32::from(character == '(') - i32::from(character == ')');
        depth == 0
    })
}

fn unbracketed(text: &str) -> &str {
    let text = text.trim();
    match outermost(text).next() {
        Some((end, ')')) if end + 1 == text.len() && text.starts_with('(') => unbracketed(&text[1..end]),
        _ => text,
    }
}

/// ±(rational ± √radicand)/denominator, still as text.
struct Fraction {
    negated: bool,
    rational: String,
    root_subtracted: bool,
    /// Whether the root has a factor i, which stands for the minus under it.
    times_i: bool,
    radicand: String,
    denominator: String,
}

impl Fraction {
    fn split(text: &str) -> Option<Self> {
        let text = if text.contains('√') { text.to_owned() } else { text.replacen('i', "√(-1)", 1) };
        let text = unbracketed(&text);
        let slash = outermost(text).find(|&(_, character)| character == '/').map(|(index, _)| index);
        let (top, denominator) =
            slash.map_or((text, "1"), |index| (text[..index].trim(), text[index + 1..].trim()));
        let (negated, top) = match top.strip_prefix('-') {
            Some(rest) if unbracketed(rest) != rest.trim() => (true, rest.trim()),
            _ => (false, top),
        };

        let (before, after) = unbracketed(top).split_once('√')?;
        let after = after.trim_start();
        let is_end = |&(index, character): &(usize, char)| index > 0 && "+-*i)".contains(character);
        let end = outermost(after)
            .find(is_end)
            .map_or(after.len(), |(index, last)| index + usize::from(last == ')'));
        let (radicand, after) = after.split_at(end);

        let before_i = before.trim_end_matches([' ', '*']).strip_suffix('i');
        let after_i = after.trim_start_matches([' ', '*']).strip_prefix('i');
        let (before, after) = (before_i.unwrap_or(before).trim(), after_i.unwrap_or(after).trim());
        let (rational, sign) = before.split_at(before.strip_suffix(['+', '-']).map_or(0, str::len));
        let is_summand = matches!(sign, "" | "+" | "-")
            && !rational.trim_end().ends_with(['+', '-', '*', '/', '^'])
            && (after.is_empty() || after.starts_with(['+', '-']))
            && before.matches('(').count() == before.matches(')').count();
        // 1+√-11/3 and (1+√-11)/3+1 do not mean what splitting at the slash would make of them.
        let is_bare_sum = unbracketed(top) == top && (before.len() > 1 || !after.is_empty());
        let runs_on =
            outermost(denominator).any(|(index, character)| index > 0 && "+-*/".contains(character));
        let is_clear = slash.is_none() || !(is_bare_sum || runs_on);

        (is_summand && is_clear && before_i.and(after_i).is_none()).then(|| Self {
            negated,
            rational: match format!("{rational}{after}") {
                rational if rational.is_empty() => "0".to_owned(),
                rational => rational,
            },
            root_subtracted: sign == "-",
            times_i: before_i.or(after_i).is_some(),
            radicand: radicand.to_owned(),
            denominator: denominator.to_owned(),
        })
    }

    /// n, a and c. A subtracted root is brought to the form (a + √−n)/c by negating a and c.
    fn values(&self, n: u64) -> Read<(Option<i128>, i128, i128)> {
        let sign = |negative: bool| if negative { -1 } else { 1 };
        let radicand = number(&self.radicand.replace('n', &format!("({n})")))?;
        let a = number(&self.rational)? * sign(self.root_subtracted);
        let c = number(&self.denominator)? * sign(self.root_subtracted != self.negated);
        Ok((Some(radicand * sign(!self.times_i)), a, c))
    }
}
