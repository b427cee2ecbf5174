//! An ideal, by its generators, as the element that stands for its class.
//!
//! (c, a + √−n) is (a + √−n)/c when c divides a² + n. Any other ideal is first brought to that
//! form. Its ring is the least that holds √−n and the generators, unless Sage's words name one.

mod ring;
#[cfg(test)]
mod tests;
mod written;

use ring::{Basis, Ring};
pub use written::Ideal;
use written::NamedRing;

use super::expression::{Algebra, Parser};
use super::membership::{Read, explained, limit, of_pair};
use super::reading::Reading;
use super::refusal::Refusal;
use super::value::Value;
use crate::orbits::{Radicand, Signature};
use crate::text::numbers::grouped;

/// An ideal in one ring, and its element.
struct Worked {
    ring: Ring,
    basis: Basis,
    /// Whether the generators lay in the ring as they were typed.
    is_integral: bool,
    element: Signature,
}

impl Ideal {
    pub fn read(&self, n: u64) -> Read<Reading> {
        let radicand = Radicand::new(n).map_err(|fault| Refusal::new(format!("{fault}.")))?;
        let named = self.named_ring(n).map_err(Refusal::new)?;
        let work = |letter: &Value, named| worked(&self.values(n, letter)?, &radicand, named);
        let root = Value::root_of(-i128::from(n));
        let root_name = Ring::of_root(n).generator();
        let as_root = work(&root, named);

        // PARI's w is (1 + √−n)/2 where that is an integer, but books also write it for √−n.
        if self.letter() == Some('w') && n % 4 == 3 {
            let half = Value::ring_generator(-i128::from(n));
            let half_name = format!("(1 + {root_name})/2");
            let as_half = work(&half.map_err(|fault| explained(&fault, "w"))?, named)?;
            let as_root = as_root?;
            let readings = [(&as_root, &root_name), (&as_half, &half_name)];
            return Ok(self.choose_meaning_of_w(readings));
        }

        let taken = as_root?;
        let remark = self.remark(&taken, &root_name);
        let largest = work(&root, NamedRing::Largest).ok();
        Ok(match largest {
            Some(other) if named == NamedRing::None && other.element != taken.element => {
                let ring = other.ring.generator();
                let remark = format!("{remark} As an ideal of Z[{ring}] it is another element.");
                Reading::rather_than(other.element, taken.element, &remark)
            }
            _ => Reading::remarked(taken.element, &remark),
        })
    }

    /// Takes w = √−n, which comes first. The other meaning is taken only if it alone makes the
    /// typed generators a basis [A, B + θ] as they stand.
    fn choose_meaning_of_w(&self, mut readings: [(&Worked, &String); 2]) -> Reading {
        let [(first, _), (second, _)] = readings;
        if second.basis.is_as_typed && !first.basis.is_as_typed {
            readings.reverse();
        }
        let [(taken, meaning), (other, other_meaning)] = readings;
        let remark = self.remark(taken, meaning);
        if other.element == taken.element {
            return Reading::remarked(taken.element, &remark);
        }
        let remark = format!("{remark} With w = {other_meaning} it is another element.");
        Reading::rather_than(other.element, taken.element, &remark)
    }

    /// The generators, with `letter` in the place of a or w.
    fn values(&self, n: u64, letter: &Value) -> Read<Vec<Value>> {
        let algebra = Algebra {
            n: Some(n.into()),
            is_second_reading: false,
        };
        let value = |text: &String| {
            let mut parser = Parser::new(text, Some(algebra));
            let value = parser
                .all::<Value>()
                .map_err(|fault| explained(&fault, text))?;
            match parser.letters[..] {
                _ if !value.has_unknowns() => Ok(value),
                [only] if Some(only) == self.letter() => {
                    value.at(letter).map_err(|fault| explained(&fault, text))
                }
                _ => Err(Refusal::new(format!(
                    "The generator “{text}” has an unknown letter. \
                     Write an ideal as (c, a+√-{n}), with numbers for c and a."
                ))),
            }
        };
        self.generators.iter().map(value).collect()
    }

    fn remark(&self, worked: &Worked, meaning: &str) -> String {
        let Worked { ring, basis, .. } = *worked;
        let letter = self
            .letter()
            .map(|letter| format!(", with {letter} = {meaning}"));
        let opening = format!(
            "Read as an ideal of Z[{}]{}.",
            ring.generator(),
            letter.unwrap_or_default()
        );
        let standard = match basis.norm {
            1 => "the whole ring".to_owned(),
            norm => format!("({}, {})", grouped(norm), ring.written(basis.offset)),
        };
        match basis.factor {
            1 if worked.is_integral && basis.is_as_typed => opening,
            1 if worked.is_integral => format!("{opening} Worked out, it is {standard}."),
            _ => format!("{opening} It is a multiple of {standard}, and so in the same class."),
        }
    }
}

fn worked(values: &[Value], radicand: &Radicand, named: NamedRing) -> Read<Worked> {
    let too_large = |_| Refusal::new(format!("That ideal is past the limit: {}.", limit()));
    let n = radicand.n();
    let members_in = |ring: Ring| {
        let members = ring.members(values).map_err(too_large)?;
        members.ok_or_else(|| of_other_field(values, n, named))
    };
    let largest = Ring::largest(radicand);
    let ring = match (named, members_in(largest)?) {
        (NamedRing::Largest, _) => largest,
        (NamedRing::None, (integers, 1)) => largest.least_holding(&integers),
        _ => Ring::of_root(n),
    };
    let (members, multiplier) = members_in(ring)?;
    let Some(basis) = ring.basis(&members).map_err(too_large)? else {
        return Err(Refusal::new(
            "That is the zero ideal, which is in no class.".to_owned(),
        ));
    };
    let (a, c) = ring.element_of(basis).map_err(too_large)?;
    Ok(Worked {
        ring,
        basis,
        is_integral: multiplier == 1,
        element: of_pair(n, a, c)?,
    })
}

/// Offers the ideal's element for the n that is under its root.
fn of_other_field(values: &[Value], n: u64, named: NamedRing) -> Refusal<Signature> {
    let surd = values.iter().find_map(|value| value.surd().ok()?);
    let its_n = surd.and_then(|surd| Radicand::new((-surd.radicand).try_into().ok()?).ok());
    let its_n = its_n.filter(|its_n| {
        let members = Ring::of_root(its_n.n()).members(values);
        matches!(members, Ok(Some(_)))
    });
    let cause = format!(
        "That ideal’s generators are not all in Q(√−{}).",
        grouped(n)
    );
    match its_n {
        Some(its_n) => Refusal::new(format!("{cause} It belongs to n = {}.", grouped(its_n.n())))
            .offering(worked(values, &its_n, named).map(|there| there.element)),
        None => Refusal::new(cause),
    }
}
