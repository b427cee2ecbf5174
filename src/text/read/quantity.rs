//! A whole number for a named field, within that field's limits.

use super::expression::{Fault, evaluate};
use super::{Refusal, prepare};
use crate::orbits::limits::{MAX_N, MAX_RANGE_LEN, MAX_RANGE_N};
use crate::orbits::{BadRange, Range, last_term};
use crate::text::write::{grouped, round_limit};

/// What a field holds: its name in a sentence, and the values it takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Quantity {
    name: &'static str,
    least: u64,
    most: u64,
}

impl Quantity {
    pub const N: Self = Self::counting("n", MAX_N);
    pub const FROM: Self = Self::counting("the first n", MAX_RANGE_N);
    pub const TO: Self = Self::counting("the last n", MAX_RANGE_N);
    pub const ORBITS: Self = Self::counting("the number of orbits", MAX_N);
    pub const GUESS: Self = Self { name: "a term", least: 0, most: MAX_N };

    pub const fn counting(name: &'static str, most: u64) -> Self {
        Self { name, least: 1, most }
    }

    pub fn term_index(n: u64) -> Self {
        Self::counting("i", last_term(n).max(1))
    }

    pub fn read(self, typed: &str) -> Result<u64, Refusal<u64>> {
        let Self { name, least, most } = self;
        let text = prepare(typed, &["n", name])?;
        let limit = format!("{name} goes up to {}", round_limit(most));
        let accepted = |value: i128| u64::try_from(value).ok().filter(|value| (least..=most).contains(value));
        let value = evaluate(&text).map_err(|fault| match &fault {
            Fault::Empty => Refusal::new(format!("Nothing was typed. Enter {name} as a whole number.")),
            Fault::Ambiguous(numeral, digits) => {
                let as_grouped = evaluate(&text.replace(numeral, digits)).ok().and_then(accepted);
                Refusal::new(fault.explain(typed.trim(), &limit)).offering(as_grouped)
            }
            _ => Refusal::new(fault.explain(typed.trim(), &limit)),
        })?;
        accepted(value).ok_or_else(|| {
            let shown = grouped(value);
            Refusal::new(match value {
                ..0 if self == Self::N => {
                    format!(
                        "n is positive: the field is Q(√−n), so the minus sign of {shown} is already there."
                    )
                }
                ..1 => format!("{shown} is too small: {name} starts at {least}."),
                _ => format!("{shown} is above the limit: {limit}."),
            })
            .offering(accepted(-value))
        })
    }
}

/// Reads n from digits of any script, grouped in any country's way, or from a sum such as `10^6+3`.
///
/// ```
/// # use modular_orbits::text::read_n;
/// assert_eq!(read_n("10⁶ + 3"), Ok(1_000_003));
/// assert_eq!(read_n("−11").unwrap_err().offers, [11]);
/// ```
pub fn read_n(typed: &str) -> Result<u64, Refusal<u64>> {
    Quantity::N.read(typed)
}

/// Reads both ends of a range as [`read_n`] reads n.
pub fn read_range(from: &str, to: &str) -> Result<Range, Refusal<Range>> {
    let (first, last) = match (Quantity::FROM.read(from), Quantity::TO.read(to)) {
        (Ok(first), Ok(last)) => (first, last),
        (Err(refusal), _) | (_, Err(refusal)) => return Err(Refusal::new(refusal.message)),
    };
    Range::new(first, last).map_err(|fault| match fault {
        BadRange::Reversed => {
            let message =
                format!("The range is reversed: {} is greater than {}.", grouped(first), grouped(last));
            Refusal::new(message).offering(Range::new(last, first))
        }
        BadRange::TooLong | BadRange::Outside => {
            let (length, limit) = (grouped(last - first + 1), round_limit(MAX_RANGE_LEN));
            Refusal::new(format!("That range holds {length} values of n; the limit is {limit} at a time."))
                .offering(Range::new(first, first + MAX_RANGE_LEN - 1))
        }
    })
}
