//! A whole number for a named field, within that field's limits.

use super::expression::evaluate;
use super::fault::Fault;
use super::field::{self, FieldOrNumber};
use super::prepare::prepare;
use super::refusal::Refusal;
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
        Self {
            name,
            least: 1,
            most,
        }
    }

    pub fn read(self, typed: &str) -> Result<u64, Refusal<u64>> {
        let Self { name, least, most } = self;
        let reading = WideQuantity {
            name,
            least,
            most: most.into(),
            is_n: self == Self::N,
        }
        .read(typed);
        // Values and offers are all within `most`.
        reading
            .map(|value| value as u64)
            .map_err(|Refusal { message, offers }| Refusal {
                message,
                offers: offers.into_iter().map(|offer| offer as u64).collect(),
            })
    }
}

/// A [`Quantity`] whose limit may pass 64 bits.
#[derive(Clone, Copy)]
struct WideQuantity {
    name: &'static str,
    least: u64,
    most: u128,
    /// Whether this is n, which may also be typed as a field such as Q(√−11).
    is_n: bool,
}

impl WideQuantity {
    fn read(self, typed: &str) -> Result<u128, Refusal<u128>> {
        let Self { name, most, .. } = self;
        let text = prepare(typed, &["n", name])?;
        let limit = format!("{name} goes up to {}", round_limit(most));
        let as_field = if self.is_n { field::named(&text) } else { None };
        let parsed = as_field.unwrap_or_else(|| evaluate(&text).map(FieldOrNumber::Number));
        match parsed.map_err(|fault| self.unreadable(&fault, typed, &text, &limit))? {
            FieldOrNumber::Number(value) => self
                .accepted(value)
                .ok_or_else(|| self.outside(value, &limit)),
            FieldOrNumber::RealField(radicand) => {
                let message =
                    "That is real. Here the field is Q(√−n), with a minus sign under the root.";
                Err(self.refusal(message.to_owned(), &[Some(radicand)]))
            }
            FieldOrNumber::Discriminant(d) => Err(self.for_discriminant(d)),
        }
    }

    /// `text` is what was `typed`, as it was prepared for reading.
    fn unreadable(self, fault: &Fault, typed: &str, text: &str, limit: &str) -> Refusal<u128> {
        let cause = fault.explain(typed.trim(), limit);
        let refusal = match fault {
            Fault::Empty => {
                let name = self.name;
                Refusal::new(format!(
                    "Nothing was typed. Enter {name} as a whole number."
                ))
            }
            Fault::Ambiguous(numeral, digits) => {
                let as_grouped = evaluate(&text.replace(numeral, digits)).ok();
                self.refusal(cause, &[as_grouped])
            }
            _ => Refusal::new(cause),
        };
        refusal.quoting(typed, || Fault::NotANumber.explain(typed.trim(), limit))
    }

    fn accepted(self, value: i128) -> Option<u128> {
        value
            .try_into()
            .ok()
            .filter(|value| (self.least.into()..=self.most).contains(value))
    }

    fn refusal(self, message: String, offers: &[Option<i128>]) -> Refusal<u128> {
        Refusal::new(message).offering(offers.iter().filter_map(|&offer| self.accepted(offer?)))
    }

    fn outside(self, value: i128, limit: &str) -> Refusal<u128> {
        let shown = grouped(value);
        let as_discriminant = field::n_of_discriminant(value).filter(|&n| self.is_n && n != -value);
        let mut message = match value {
            ..0 if self.is_n => {
                format!(
                    "n is positive: the field is Q(√−n), \
                     so the minus sign of {shown} is already there."
                )
            }
            ..1 => format!(
                "{shown} is too small: {} starts at {}.",
                self.name, self.least
            ),
            _ => format!("{shown} is above the limit: {limit}."),
        };
        if let Some(n) = as_discriminant {
            message += &format!(" As a discriminant, {shown} belongs to n = {}.", grouped(n));
        }
        self.refusal(message, &[Some(-value), as_discriminant])
    }

    fn for_discriminant(self, d: i128) -> Refusal<u128> {
        let n = field::n_of_discriminant(d);
        let cause = match n {
            Some(n) => format!("belongs to n = {}", grouped(n)),
            None => "belongs to no n: it would be negative, and 0 or 1 modulo 4".to_owned(),
        };
        let message = format!("Enter n, not a discriminant. D = {} {cause}.", grouped(d));
        self.refusal(message, &[n.or(Some(d.abs()))])
    }
}

/// Reads n from digits of any script, grouped in any country's way, from a sum such as `10^6+3`, or
/// from its field. A discriminant is refused, and its n is offered.
///
/// ```
/// # use modular_orbits::text::read_n;
/// assert_eq!(read_n("10⁶ + 3"), Ok(1_000_003));
/// assert_eq!(read_n("Q(sqrt(-11))"), Ok(11));
/// assert_eq!(read_n("−11").unwrap_err().offers, [11]);
/// ```
pub fn read_n(typed: &str) -> Result<u64, Refusal<u64>> {
    Quantity::N.read(typed)
}

/// All that [`read_n`] reads, up to the largest n that has layers.
#[cfg(feature = "ui")]
pub(crate) fn read_large_n(typed: &str) -> Result<u128, Refusal<u128>> {
    WideQuantity {
        name: "n",
        least: 1,
        most: crate::orbits::limits::MAX_LAYERED_N,
        is_n: true,
    }
    .read(typed)
}

#[cfg(all(test, feature = "ui"))]
mod tests {
    use super::*;

    #[test]
    fn a_large_n_is_read_up_to_its_limit() {
        for typed in ["10^24", "1,000,000,000,000,000,000,000,000", "n = 10²⁴"] {
            assert_eq!(read_large_n(typed), Ok(10_u128.pow(24)));
        }
        assert_eq!(read_large_n("Q(sqrt(-10^23-3))"), Ok(10_u128.pow(23) + 3));
        assert_eq!(
            read_large_n("D = -4*10^24").unwrap_err().offers,
            [10_u128.pow(24)]
        );
        for typed in ["10^24+1", "10^99"] {
            assert!(
                read_large_n(typed)
                    .unwrap_err()
                    .message
                    .ends_with("n goes up to 10²⁴.")
            );
        }
    }
}
