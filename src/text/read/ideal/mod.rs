//! An ideal, by its generators, as the element that stands for its class.
//!
//! (c, a + √−n) is (a + √−n)/c when c divides a² + n. Any other ideal is first brought to that
//! form. Its ring is the least that holds √−n and the generators, unless its words name one.

mod description;
mod ring;
#[cfg(test)]
mod tests;
mod written;

use description::NamedRing;
use ring::{Basis, Ring};
pub use written::Ideal;

use super::expression::{Algebra, Parser};
use super::membership::{Read, explained, limit, of_pair};
use super::reading::Reading;
use super::refusal::Refusal;
use super::value::Value;
use crate::orbits::{Radicand, Signature};
use crate::text::numbers::grouped;

/// The ring to work in.
#[derive(Clone, Copy)]
enum Choice {
    /// The least that holds √−n and the generators, if they are algebraic integers.
    Least,
    Largest,
    Given(Ring),
}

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
        if self.description.starts_with("of ") {
            return self.read_in_described_field(&radicand);
        }
        let root = Value::root_of(-i128::from(n));
        let root_name = Ring::of_root(n).generator();
        let choice = self.choice_of_ring(&radicand, &root)?;
        let work = |letter: &Value, choice| worked(&self.values(n, letter)?, &radicand, choice);
        let as_root = work(&root, choice);
        let half_name = format!("(1 + {root_name})/2");
        let as_half = || {
            let half = Value::ring_generator(-i128::from(n));
            work(
                &half.map_err(|fault| explained(&fault, &half_name))?,
                choice,
            )
        };

        // PARI's w is (1 + √−n)/2 where that is an integer, but books also write it for √−n.
        if self.letter() == Some('w') && n % 4 == 3 {
            let as_half = as_half()?;
            let as_root = as_root?;
            let readings = [(&as_root, &root_name), (&as_half, &half_name)];
            return Ok(self.choose_meaning_of_w(readings));
        }

        let taken = as_root?;
        let remark = self.remark(&taken, &root_name);
        // LMFDB's a is (1 + √−n)/2 too.
        if self.letter() == Some('a')
            && n % 4 == 3
            && !self.is_from_sage()
            && let Some(other) = as_half()
                .ok()
                .filter(|other| other.element != taken.element)
        {
            let remark = format!("{remark} With a = {half_name} it is another element.");
            return Ok(Reading::rather_than(other.element, taken.element, &remark));
        }
        let largest = work(&root, Choice::Largest).ok();
        Ok(match largest {
            Some(other) if matches!(choice, Choice::Least) && other.element != taken.element => {
                let ring = other.ring.generator();
                let remark = format!("{remark} As an ideal of Z[{ring}] it is another element.");
                Reading::rather_than(other.element, taken.element, &remark)
            }
            _ => Reading::remarked(taken.element, &remark),
        })
    }

    /// Sage's description says what its generator is, so there is only one reading.
    fn read_in_described_field(&self, radicand: &Radicand) -> Read<Reading> {
        let n = radicand.n();
        let is_in_field = |generator: &Value| {
            let members = Ring::of_root(n).members(std::slice::from_ref(generator));
            generator.rational().is_none() && matches!(members, Ok(Some(_)))
        };
        let generator = description::generator_value(&self.description).filter(is_in_field);
        let other_field = format!(
            "That ideal’s field is not given by x^2 + {n}, or another polynomial for Q(√−{n})."
        );
        let generator = generator.ok_or(Refusal::new(other_field))?;
        let choice = self.choice_of_ring(radicand, &generator)?;
        let taken = worked(&self.values(n, &generator)?, radicand, choice)?;
        let remark = self.remark(&taken, "the generator that Sage describes");
        Ok(Reading::remarked(taken.element, &remark))
    }

    fn choice_of_ring(&self, radicand: &Radicand, letter: &Value) -> Read<Choice> {
        let n = radicand.n();
        match self.named_ring().map_err(Refusal::new)? {
            NamedRing::None => Ok(Choice::Least),
            NamedRing::Largest => Ok(Choice::Largest),
            NamedRing::GeneratedBy(theta) => {
                let theta = value_of(&theta, n, Some('a'), letter)?;
                let ring = Ring::largest(radicand).generated_by(theta);
                let cause = format!(
                    "That ideal’s ring is not one of algebraic integers that holds √−{}.",
                    grouped(n)
                );
                ring.map(Choice::Given).ok_or(Refusal::new(cause))
            }
        }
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
        let value = |text: &String| value_of(text, n, self.letter(), letter);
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

/// With `meaning` in the place of `letter`.
fn value_of(text: &str, n: u64, letter: Option<char>, meaning: &Value) -> Read<Value> {
    let algebra = Algebra {
        n: Some(n.into()),
        is_second_reading: false,
    };
    let mut parser = Parser::new(text, Some(algebra));
    let value: Value = parser.all().map_err(|fault| explained(&fault, text))?;
    match parser.letters[..] {
        _ if !value.has_unknowns() => Ok(value),
        [only] if Some(only) == letter => {
            value.at(meaning).map_err(|fault| explained(&fault, text))
        }
        _ => Err(Refusal::new(format!(
            "The generator “{text}” has an unknown letter. \
             Write an ideal as (c, a+√-{n}), with numbers for c and a."
        ))),
    }
}

fn worked(values: &[Value], radicand: &Radicand, choice: Choice) -> Read<Worked> {
    let too_large = |_| Refusal::new(format!("That ideal is past the limit: {}.", limit()));
    let n = radicand.n();
    let members_in = |ring: Ring| {
        let members = ring.members(values).map_err(too_large)?;
        members.ok_or_else(|| of_other_field(values, n, choice))
    };
    let largest = Ring::largest(radicand);
    let ring = match (choice, members_in(largest)?) {
        (Choice::Largest, _) => largest,
        (Choice::Given(ring), _) => ring,
        (Choice::Least, (integers, 1)) => largest.least_holding(&integers),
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
fn of_other_field(values: &[Value], n: u64, choice: Choice) -> Refusal<Signature> {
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
            .offering(worked(values, &its_n, choice).map(|there| there.element)),
        None => Refusal::new(cause),
    }
}
