//! Whether a number, a signature or a form is an element of M₋ₙ, and what to offer if it is not.

use num_integer::Integer;

use super::fault::Fault;
use super::field::n_of_discriminant;
use super::refusal::Refusal;
use super::value::{Surd, Value, discriminant, exact_root};
use crate::orbits::elements_near;
use crate::orbits::limits::MAX_COORDINATE;
use crate::orbits::{NotAnElement, Signature};
use crate::text::numbers::{grouped, round_limit};

pub type Read<T> = Result<T, Refusal<Signature>>;

pub fn limit() -> String {
    format!("|a| and |c| go up to {}", round_limit(MAX_COORDINATE))
}

pub fn how_to_write(n: u64) -> String {
    format!("Write (a+√-{n})/c, or a,c, or a signature (a,b,c), or a form such as x^2+{n}y^2.")
}

/// For text whose fault is not known.
pub fn cannot_read(n: u64) -> Refusal<Signature> {
    Refusal::new(format!("This page cannot read that. {}", how_to_write(n)))
}

/// The refusal of `text`, a part of what was typed that has no value.
pub fn explained(fault: &Fault, text: &str) -> Refusal<Signature> {
    Refusal::new(fault.explain(text.trim(), &limit()))
}

fn past_limit() -> Refusal<Signature> {
    Refusal::new(format!("That is above the limit: {}.", limit()))
}

/// (a + √−n)/c.
pub fn of_pair(n: u64, a: i128, c: i128) -> Read<Signature> {
    Signature::new(n, a, c).map_err(|fault| refusal_of_pair(fault, n, a, c))
}

fn refusal_of_pair(fault: NotAnElement, n: u64, a: i128, c: i128) -> Refusal<Signature> {
    match fault {
        NotAnElement::PastLimit => past_limit(),
        NotAnElement::BadN(_) => Refusal::new(format!("{fault}.")),
        NotAnElement::NotADivisor => {
            let product = grouped(a * a + i128::from(n));
            let message = format!(
                "That is not in M₋ₙ: c = {} does not divide a² + n = {product}.",
                grouped(c)
            );
            Refusal::new(message).offering(elements_near(n, a, c))
        }
        NotAnElement::ZeroDenominator => {
            let message = "The denominator c cannot be 0.".to_owned();
            Refusal::new(message).offering(elements_near(n, a, 1))
        }
    }
}

pub fn of_signature(n: u64, [a, b, c]: [i128; 3]) -> Read<Signature> {
    let its_n = b
        .checked_mul(c)
        .zip(a.checked_mul(a))
        .and_then(|(bc, aa)| bc.checked_sub(aa));
    if its_n == Some(n.into()) {
        of_pair(n, a, c)
    } else {
        Err(of_other_n(n, its_n, a, c))
    }
}

pub fn of_number(n: u64, value: &Value) -> Read<Signature> {
    let radicand = -i128::from(n);
    if let Some(c) = value.denominator_for(radicand)
        && let Ok(a) = value
            .times(&c.into())
            .and_then(|top| top.plus(&Value::root_of(radicand).negated()))
        && let Some(a) = a.whole()
    {
        return of_pair(n, a, c).map_err(|mut refusal| {
            refusal.offers.extend(enlarged(Surd {
                a,
                radicand,
                c,
                has_factor: false,
            }));
            refusal
        });
    }
    let surd = value.surd().map_err(|_| past_limit())?;
    if let Some(element) = surd.and_then(enlarged) {
        let message = format!(
            "That number needs n = {}, where c divides a² + n, but here n = {}.",
            grouped(element.n()),
            grouped(n)
        );
        let here = surd
            .filter(|surd| !surd.has_factor)
            .and_then(|surd| Signature::new(n, surd.a, surd.c).ok());
        return Err(Refusal::new(message).offering([element].into_iter().chain(here)));
    }
    Err(match surd {
        Some(surd @ Surd { a, c, .. }) if surd.radicand < 0 => {
            let mut refusal = of_other_n(n, Some(-surd.radicand), a, c);
            // With this n under the root, the factor before it would be lost.
            refusal
                .offers
                .retain(|offer| offer.n() != n || !surd.has_factor);
            refusal
        }
        Some(surd @ Surd { a, c, .. }) => {
            let n_shown = grouped(n);
            Refusal::new(format!(
                "That is a real number, but here n = {n_shown}, and the root is √−{n_shown}."
            ))
            .offering(
                Signature::new(n, a, c)
                    .ok()
                    .filter(|_| surd.radicand == n.into()),
            )
        }
        None if value.rational().is_some() => Refusal::new(format!(
            "That is a rational number, and no element is. {}",
            how_to_write(n)
        )),
        None => Refusal::new(format!(
            "That holds unlike roots, and no element does. {}",
            how_to_write(n)
        )),
    })
}

/// A number whose c does not divide a² + n is an element for a larger n: multiplying above and
/// below by k makes that k²n. `None` if it is an element as it stands, or would be past a limit.
fn enlarged(Surd { a, radicand, c, .. }: Surd) -> Option<Signature> {
    let product = a.checked_mul(a)?.checked_sub(radicand)?;
    let k = c
        .checked_abs()?
        .checked_div(product.gcd(&c))
        .filter(|&k| k > 1)?;
    let n = u64::try_from(radicand.checked_mul(k)?.checked_mul(-k)?).ok()?;
    Signature::new(n, a.checked_mul(k)?, c.checked_mul(k)?).ok()
}

/// AX² + BXY + CY² of discriminant D = −4n/f² is (−B + √D)/2A, so a = −fB/2 and c = fA.
pub fn of_form(n: u64, form: [i128; 3]) -> Read<Signature> {
    let d = discriminant(form).map_err(|_| past_limit())?;
    let scaled = |n: u64| {
        let top = -4 * i128::from(n);
        let f = exact_root(top.checked_div(d).filter(|square| square * d == top)?)?;
        Some(of_pair(
            n,
            form[1].saturating_mul(-f) / 2,
            form[0].saturating_mul(f),
        ))
    };
    if let Some(reading) = scaled(n) {
        return reading;
    }
    let its_n = n_of_discriminant(d);
    let cause = match its_n {
        Some(its_n) => format!(
            "belongs to n = {}, but here n = {}",
            grouped(its_n),
            grouped(n)
        ),
        None => "is not negative, so no element belongs to it".to_owned(),
    };
    let message = format!("That form has discriminant {}, which {cause}.", grouped(d));
    let there = its_n.and_then(|its_n| scaled(its_n.try_into().ok()?)?.ok());
    Err(Refusal::new(message).offering(there))
}

fn of_other_n(n: u64, its_n: Option<i128>, a: i128, c: i128) -> Refusal<Signature> {
    let here = Signature::new(n, a, c);
    if here == Err(NotAnElement::PastLimit) {
        return past_limit();
    }
    let there = its_n.and_then(|its_n| Signature::new(its_n.try_into().ok()?, a, c).ok());
    let found = match its_n {
        Some(its_n @ 1..) => format!("n = {}", grouped(its_n)),
        Some(_) => "no positive n".to_owned(),
        None => "a far larger n".to_owned(),
    };
    Refusal::new(format!(
        "That has {found} (n is bc − a², under the root as −n), but here n = {}.",
        grouped(n)
    ))
    .offering(there.into_iter().chain(here.ok()))
}
