//! An element of M₋ₙ, typed as a number, as "a, c", as a signature, a quadratic form or an ideal.

use super::brackets::split_outside;
use super::expression::{Algebra, Parser, evaluate};
use super::fault::Fault;
use super::ideal::Ideal;
use super::membership::{
    Read, cannot_read, explained, how_to_write, of_form, of_number, of_pair, of_signature,
};
use super::notation::{assignment, respell, unbracketed};
use super::prepare::prepare;
use super::reading::Reading;
use super::refusal::Refusal;
use super::value::Value;
use crate::orbits::Signature;
use crate::text::numbers::grouped;

const FORM_NAMES: [&str; 3] = ["qfb", "binaryqf", "binaryquadraticform"];
const AS_FORM: &str =
    "Read as a quadratic form: AX² + BXY + CY² of discriminant D is the element (−B + √D)/2A.";

/// Reads an element of M₋ₙ: any expression equal to it, in plain text, in LaTeX or as computer
/// algebra systems print it; `a,c`; its signature `(a,b,c)`; its quadratic form; or its ideal.
///
/// ```
/// # use modular_orbits::text::read_element;
/// for typed in [r"\frac{1+\sqrt{-11}}{3}", "1/3*sqrt(-11) + 1/3", "1,3", "3x^2 - 2xy + 4y^2"] {
///     assert_eq!(read_element(typed, 11).unwrap().entries(), [1, 4, 3]);
/// }
/// ```
///
/// # Errors
///
/// A refusal offers near elements, or the element itself if it belongs to another n.
pub fn read_element(typed: &str, n: u64) -> Result<Signature, Refusal<Signature>> {
    interpret_element(typed, n).map(|reading| reading.element)
}

/// [`read_element`], with what a reader should be told about the reading.
pub(crate) fn interpret_element(typed: &str, n: u64) -> Result<Reading, Refusal<Signature>> {
    any_notation(typed, n).map_err(|refusal| refusal.quoting(typed, || cannot_read(n).message))
}

fn any_notation(typed: &str, n: u64) -> Read<Reading> {
    let folded = prepare(typed, &[])?;
    let reading = number_or_form(&folded, typed, n);
    let Some(ideal) = Ideal::written_in(&folded) else {
        return reading;
    };
    match (reading, ideal.read(n)) {
        // In (2,101+√-5) the comma may be part of a number, and that reading comes first.
        (Ok(number), Ok(as_ideal)) if number.element != as_ideal.element => {
            let remark = "Read with the comma as part of a number. \
                As an ideal it is another element.";
            Ok(Reading::rather_than(
                as_ideal.element,
                number.element,
                remark,
            ))
        }
        (Ok(number), _) => Ok(number),
        (Err(refusal), _) if ideal.is_split_inside_a_root() => Err(refusal),
        (Err(_), as_ideal) => as_ideal,
    }
}

fn number_or_form(folded: &str, typed: &str, n: u64) -> Read<Reading> {
    let text = respell(folded);
    let text = assignment(&text).map_or(text.as_str(), |(_, value)| value);
    // Sage prints a form's class so.
    let text = text.strip_prefix("class of ").unwrap_or(text);
    let typed = typed.trim();
    if text.is_empty() {
        return Err(Refusal::new(format!(
            "Nothing was typed. {}",
            how_to_write(n)
        )));
    }
    if text.matches('(').count() != text.matches(')').count() {
        return Err(Refusal::new(format!(
            "A bracket is not closed, or not opened, in “{typed}”."
        )));
    }
    // All brackets are round by now, so \sqrt[3]{2} would pass for √3·2.
    if typed.split("\\sqrt[").skip(1).any(|rest| {
        rest.split_once(']')
            .is_some_and(|(_, rest)| rest.starts_with('{'))
    }) {
        return Err(explained(
            &Fault::Unsupported("a root with an index"),
            typed,
        ));
    }

    let named = FORM_NAMES.iter().find_map(|name| text.strip_prefix(name));
    if let Some(list) = named.or_else(|| text.strip_prefix('<')?.strip_suffix('>')) {
        let [a, b, c] = numbers(unbracketed(list), ",", n)?[..] else {
            return Err(Refusal::new(format!(
                "A form has three coefficients, and “{typed}” does not."
            )));
        };
        return Ok(Reading::remarked(of_form(n, [a, b, c])?, AS_FORM));
    }
    let is_symbol =
        |character: char| character == '√' || character.is_ascii_lowercase() && character != 'e';
    if text.contains(is_symbol) {
        return expression(text, typed, n).map_err(|refusal| unless_listed(text, refusal, n));
    }
    let reading = if text.contains([',', ';']) {
        // In (1, 2, 10,000) only a comma with a space separates the entries.
        list(text, if text.contains(';') { ";" } else { "," }, n)
            .or_else(|refusal| list(text, ", ", n).map_err(|_| refusal))
    } else {
        expression(text, typed, n)
    };
    match with_root_and_bar(text, n) {
        Some(restored) if reading.is_err() => {
            let remark = "Read as a fraction that lost its root sign and its bar in copying.";
            Ok(Reading::remarked(
                expression(&restored, typed, n)?.element,
                remark,
            ))
        }
        _ => reading,
    }
}

/// A comma that groups no digits belongs to some list, such as an ideal's. A cause that was found
/// by taking it as a decimal mark, or by stopping at it, would be false.
fn unless_listed(text: &str, refusal: Refusal<Signature>, n: u64) -> Refusal<Signature> {
    let groups_digits = |(at, _): (usize, &str)| {
        let digits_after = text[at + 1..].bytes().take_while(u8::is_ascii_digit);
        text[..at].ends_with(|before: char| before.is_ascii_digit()) && digits_after.count() == 3
    };
    if text.starts_with("mod(") || text.match_indices(',').all(groups_digits) {
        refusal
    } else {
        cannot_read(n)
    }
}

fn numbers(text: &str, separator: &str, n: u64) -> Read<Vec<i128>> {
    let number = |entry: &str| {
        if entry.contains(separator) {
            return Err(cannot_read(n));
        }
        evaluate(entry).map_err(|fault| unless_listed(entry, explained(&fault, entry), n))
    };
    split_outside(text, separator)
        .into_iter()
        .map(number)
        .collect()
}

fn list(text: &str, separator: &str, n: u64) -> Read<Reading> {
    match numbers(text, separator, n)?[..] {
        [a, c] => of_pair(n, a, c).map(Reading::plain),
        [a, b, c] => triple([a, b, c], n),
        _ => Err(Refusal::new(format!(
            "That is neither two numbers nor three. {}",
            how_to_write(n)
        ))),
    }
}

/// A signature if it can be, and otherwise a form.
fn triple(entries: [i128; 3], n: u64) -> Read<Reading> {
    match (of_signature(n, entries), of_form(n, entries)) {
        (Ok(element), Ok(other)) if other != element => {
            let remark =
                "Read as a signature (a, b, c). As a quadratic form it is another element.";
            Ok(Reading::rather_than(other, element, remark))
        }
        (Ok(element), _) => Ok(Reading::plain(element)),
        (_, Ok(element)) => Ok(Reading::remarked(
            element,
            &format!("That is no signature for this n. {AS_FORM}"),
        )),
        (Err(as_signature), Err(as_form)) => Err(likelier_first(as_signature, as_form, n)),
    }
}

/// Three numbers may belong to one n as a signature, and to another as a form. The smaller n is
/// the likelier.
fn likelier_first(
    as_signature: Refusal<Signature>,
    as_form: Refusal<Signature>,
    n: u64,
) -> Refusal<Signature> {
    let other_n = |refusal: &Refusal<Signature>| {
        Some(refusal.offers.first()?.n()).filter(|&other| other != n)
    };
    let (mut first, second, other_reading) = match (other_n(&as_signature), other_n(&as_form)) {
        (_, None) => return as_signature,
        (Some(of_signature), Some(of_form)) if of_signature <= of_form => {
            (as_signature, as_form, "form")
        }
        _ => (as_form, as_signature, "signature"),
    };
    if let Some(other) = other_n(&second) {
        first.message += &format!(" As a {other_reading} it has n = {}.", grouped(other));
    }
    first.offers.extend(second.offers);
    first
}

/// Copied out of MathML, (1 + √−11)/3 is "1 + − 11 3", with a line to each part.
fn with_root_and_bar(text: &str, n: u64) -> Option<String> {
    let (a, c) = text.split_once(&format!("- {} ", grouped(n)))?;
    let is_numeral = c
        .trim_start_matches(['-', ' '])
        .bytes()
        .all(|byte| byte.is_ascii_digit() || byte == b',');
    (is_numeral && (a.is_empty() || a.ends_with("+ "))).then(|| format!("({a}√(-{n}))/({c})"))
}

/// `is_second_reading` says which way to take a slash whose divisor is unclear.
fn one_reading(text: &str, typed: &str, n: u64, is_second_reading: bool) -> Read<Reading> {
    let algebra = Algebra {
        n: Some(n.into()),
        is_second_reading,
    };
    let mut parser = Parser::new(text, Some(algebra));
    let value: Value = parser.all().map_err(|fault| explained(&fault, typed))?;
    match parser.letters[..] {
        _ if !value.has_unknowns() => of_number(n, &value).map(Reading::plain),
        [letter @ ('a' | 'w')] if !text.contains('√') => in_generator(&value, letter, n),
        [first, second] => polynomial(&value, first > second, n),
        _ => Err(not_a_form(n)),
    }
}

/// Tries both readings of a slash whose divisor is unclear, as in 1/2i.
fn expression(text: &str, typed: &str, n: u64) -> Read<Reading> {
    let read = |is_second_reading| one_reading(text, typed, n, is_second_reading);
    match (read(false), read(true)) {
        (Ok(first), Ok(second)) if first.element != second.element => {
            let remark =
                "A slash here can be read in two ways. Brackets would settle what it divides.";
            let taken = format!("{remark} It was read as {}.", fraction(first.element));
            Ok(Reading::rather_than(second.element, first.element, &taken))
        }
        (Err(_), Ok(second)) => {
            let remark = format!(
                "Read as {}: only that way round the slash gives an element.",
                fraction(second.element)
            );
            Ok(Reading::remarked(second.element, &remark))
        }
        (Err(_), _) if looks_rounded(text) => {
            let cause = "That looks rounded, and decimals are taken exactly.";
            Err(Refusal::new(format!("{cause} {}", how_to_write(n))))
        }
        (first, _) => first,
    }
}

fn fraction(element: Signature) -> String {
    format!(
        "({} + √−{})/{}",
        grouped(element.a()),
        grouped(element.n()),
        grouped(element.c())
    )
}

/// Whether there is a decimal as long as floating point prints.
fn looks_rounded(text: &str) -> bool {
    text.split('.')
        .skip(1)
        .any(|after| after.bytes().take_while(u8::is_ascii_digit).count() > 3)
}

fn not_a_form(n: u64) -> Refusal<Signature> {
    let cause =
        "That has letters, but is not a quadratic form in two of them with whole coefficients.";
    Refusal::new(format!("{cause} {}", how_to_write(n)))
}

/// The letter that is earlier in the alphabet is X.
fn polynomial(value: &Value, is_y_first: bool, n: u64) -> Read<Reading> {
    let [a, b, c] = value
        .coefficients([[2, 0], [1, 1], [0, 2]])
        .ok_or_else(|| not_a_form(n))?;
    Ok(Reading::remarked(
        of_form(n, if is_y_first { [c, b, a] } else { [a, b, c] })?,
        AS_FORM,
    ))
}

/// Sage and LMFDB print a for the field's generator and PARI prints w, and none says what it is.
fn in_generator(value: &Value, letter: char, n: u64) -> Read<Reading> {
    let at = |generator: Result<Value, Fault>| {
        of_number(
            n,
            &generator
                .and_then(|generator| value.at(&generator))
                .map_err(|_| not_a_form(n))?,
        )
    };
    let root = Value::root_of(-i128::from(n));
    let as_half = if n % 4 == 3 {
        at(Value::ring_generator(-i128::from(n))).ok()
    } else {
        None
    };
    let as_root = at(Ok(root));
    let n = grouped(n);
    match (as_root, as_half) {
        (Ok(element), Some(other)) => {
            let remark = format!(
                "Read with {letter} = √−{n}. With {letter} = (1 + √−{n})/2 it is another element."
            );
            Ok(Reading::rather_than(other, element, &remark))
        }
        (Err(_), Some(element)) => Ok(Reading::remarked(
            element,
            &format!("Read with {letter} = (1 + √−{n})/2."),
        )),
        (as_root, None) => Ok(Reading::remarked(
            as_root?,
            &format!("Read with {letter} = √−{n}."),
        )),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_reading_says_what_was_taken_and_offers_the_rest() {
        for (typed, entries, said, other) in [
            ("(1,4,3)", [1, 4, 3], "", None),
            ("1/3 (1 + I Sqrt[11])", [1, 4, 3], "", None),
            ("[3,2,4]", [-1, 4, 3], "quadratic form", None),
            (
                "[3,4,5]",
                [3, 4, 5],
                "Read as a signature",
                Some([-2, 5, 3]),
            ),
            ("1/3*a + 1/3", [1, 4, 3], "a = √−11", None),
            ("w", [0, 11, 1], "Read with w = √−11", Some([1, 6, 2])),
            ("2/3*w", [1, 4, 3], "w = (1 + √−11)/2", None),
            ("1/1√-11", [0, 11, 1], "two ways", Some([0, -1, -11])),
            ("1\n+\n−\n11\n3", [1, 4, 3], "lost its root sign", None),
        ] {
            let reading = interpret_element(typed, 11).expect(typed);
            assert_eq!(
                (
                    reading.element.entries(),
                    reading.other.map(Signature::entries)
                ),
                (entries, other)
            );
            let remark = reading.remark.unwrap_or_default();
            assert!(
                remark.contains(said) && remark.is_empty() == said.is_empty(),
                "{typed}: {remark}"
            );
        }
    }
}
