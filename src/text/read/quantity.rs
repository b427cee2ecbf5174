//! A whole number for a named field, within that field's limits.

use super::expression::{Fault, evaluate};
use super::{Refusal, prepare};
use crate::orbits::limits::MAX_N;
use crate::text::numbers::{grouped, round_limit};

/// What a field holds: its name in a sentence, and the values it takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Quantity {
    pub name: &'static str,
    pub least: u64,
    pub most: u64,
}

impl Quantity {
    pub const N: Self = Self::counting("n", MAX_N);

    pub const fn counting(name: &'static str, most: u64) -> Self {
        Self { name, least: 1, most }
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
