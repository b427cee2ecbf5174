//! n, named by its field, its ring or a discriminant. Numbers here are i128, whatever the limit on
//! n.

use super::expression::{Algebra, Parser, evaluate};
use super::fault::Fault;
use super::notation::{assignment, respell, unbracketed};
use super::value::{Surd, Value};

pub enum FieldOrNumber {
    Number(i128),
    /// Q(√m) for this m > 0.
    RealField(i128),
    Discriminant(i128),
}

const FIELDS_AND_RINGS: [&str; 10] = [
    "(q)", "\\qq", "\\q", "qq", "q", "(z)", "\\zz", "\\z", "zz", "z",
];
const STARS: [&str; 5] = ["*", "^*", "^(*)", "^\\ast", "^(\\ast)"];
const DISCRIMINANT_NAMES: [&str; 5] = ["d", "Δ", "\\delta", "disc", "discriminant"];

/// What folded text names, if it is written as a field, a root or a discriminant.
pub fn named(folded: &str) -> Option<Result<FieldOrNumber, Fault>> {
    let text = respell(folded);
    let (name, text) = assignment(&text).unwrap_or(("", &text));
    if DISCRIMINANT_NAMES.contains(&name) {
        return Some(evaluate(text).map(FieldOrNumber::Discriminant));
    }
    if let Some(arguments) = text.strip_prefix("quadraticfield") {
        // Sage takes the generator's name in quotes.
        let arguments = unbracketed(arguments);
        let with_name = arguments
            .rsplit_once(',')
            .filter(|(_, last)| last.ends_with(['\'', '"']));
        return Some(
            evaluate(with_name.map_or(arguments, |(radicand, _)| radicand)).map(of_radicand),
        );
    }
    let adjoined = FIELDS_AND_RINGS
        .iter()
        .find_map(|name| text.strip_prefix(name));
    // The paper writes Q*(√−n) for the set that is acted on.
    let adjoined = adjoined.map(|rest| {
        STARS
            .iter()
            .find_map(|star| rest.strip_prefix(star))
            .unwrap_or(rest)
    });
    let adjoined = adjoined.filter(|adjoined| adjoined.trim_start().starts_with('('));
    if adjoined.is_none() && !text.contains('√') {
        return None;
    }
    let algebra = Algebra {
        n: None,
        is_second_reading: false,
    };
    let surd = Parser::new(adjoined.unwrap_or(text), Some(algebra))
        .all::<Value>()
        .and_then(|value| value.surd());
    Some(surd.and_then(|surd| match surd {
        Some(Surd { a, radicand, c, .. }) if adjoined.is_some() || (a, c) == (0, 1) => {
            Ok(of_radicand(radicand))
        }
        _ => Err(Fault::NotAField),
    }))
}

fn of_radicand(radicand: i128) -> FieldOrNumber {
    if radicand > 0 {
        FieldOrNumber::RealField(radicand)
    } else {
        FieldOrNumber::Number(-radicand)
    }
}

/// The least n among whose forms are those of discriminant `d`: −4n, or −n if that is odd.
pub fn n_of_discriminant(d: i128) -> Option<i128> {
    match d.rem_euclid(4) {
        0 if d < 0 => Some(-d / 4),
        1 if d < 0 => Some(-d),
        _ => None,
    }
}
