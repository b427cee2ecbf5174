//! The values and conditions that only `meanings.md` uses.

use std::rc::Rc;

use crate::arith::Factorization;
use crate::orbits::{
    Count, Landing, Move, Radicand, Signature, TermWorking, ZeroPair, example_signature,
};
use crate::teaching::Secrecy;
use crate::teaching::orbit::facts::{base_of, reduced_form};
use crate::teaching::prose::values::{Values, signature};
use crate::teaching::theorem::statement::count_formula;
use crate::teaching::theorem::term;
use crate::text::count_formula::Correction;
use crate::text::formula;
use crate::text::write::{grouped, listed, operand, spaced};

/// Of more divisors, only the first few are named.
const MOST_DIVISORS_NAMED: usize = 12;
const MOST_PAIRS_NAMED: usize = 3;

/// What a meaning may be worked from. Whatever is secret or not yet known is `None`.
#[derive(Clone, Default, PartialEq)]
pub struct Facts {
    pub n: Option<u64>,
    /// The same with its factors, which give its divisors and the pairs.
    pub radicand: Option<Rc<Radicand>>,
    pub count: Option<Count>,
    /// The whole sum, from divisors.
    pub sum: Option<u64>,
    /// The term on show.
    pub i: Option<u64>,
    /// An element of the orbit that the view shows.
    pub orbit: Option<Signature>,
    /// The signatures of A⁺ whose a is this or more are not known.
    pub hidden_from: Option<u64>,
}

impl Facts {
    pub fn of(radicand: Option<Rc<Radicand>>) -> Self {
        Self {
            n: radicand.as_deref().map(Radicand::n),
            radicand,
            ..Self::default()
        }
    }

    /// These facts, less what is secret.
    pub fn without(self, secrecy: Secrecy) -> Self {
        match secrecy {
            Secrecy::Nothing => self,
            Secrecy::From(a) => Self {
                i: Some(a - 1),
                hidden_from: Some(a),
                ..Self::of(self.radicand)
            },
            Secrecy::All => Self {
                n: self.n,
                hidden_from: Some(1),
                ..Self::default()
            },
        }
    }

    /// Where the number starts on the tree of a card, near its base. While A⁺ is secret
    /// it is in the orbit of a pair, and while the pairs are too there is no tree.
    pub fn start_on_tree(&self) -> Option<Signature> {
        let radicand = self.radicand.as_ref()?;
        let example = example_signature(radicand).filter(|_| self.hidden_from.is_none());
        let member = base_of(
            self.orbit
                .or(example)
                .unwrap_or(radicand.zero_pairs()[0].leader()),
        )[0];
        if member.a() == 0 {
            member.apply(Move::Y)
        } else {
            member.apply(Move::X)?.apply(Move::Y)
        }
    }

    fn hides(&self, element: Signature) -> bool {
        let upper = element.upper();
        upper.is_in_a_plus() && self.hidden_from.is_some_and(|least| upper.norm() >= least)
    }
}

pub fn of(facts: &Facts, chosen: Option<Signature>) -> Values {
    let Some(n) = facts.n else {
        // An n that is too large to have signatures gets the sentences for an ordinary n.
        let mut values = Values::default();
        values.set("count in letters", "d(n) + ⅔ · |A^+|");
        values.set_condition("x fixes", false);
        values.set_condition("y fixes", false);
        return values;
    };
    let mut values = Values::of_n(n);
    let working = facts.i.and_then(|i| TermWorking::new(n, i).ok());
    let survivor = working
        .as_ref()
        .and_then(|working| working.survivors().first().copied());
    let example = chosen.unwrap_or_else(|| example(facts, n, survivor));
    if let Some(radicand) = &facts.radicand {
        values = Values::of(radicand, facts.count);
        set_n(&mut values, radicand);
    }
    values.set("count in letters", count_formula(n, "d(n)", "|A^+|"));
    set_signature(&mut values, example);
    values.set_condition("in term", Some(example) == survivor);
    values.set_condition("image hidden", facts.hides(image(example, Move::Y)));
    if let Some(working) = &working {
        set_term(&mut values, n, working);
    }
    if let Some(count) = facts.count {
        set_count(&mut values, count);
        set_class(&mut values, facts.orbit.unwrap_or(example).upper());
    }
    if let Some(sum) = facts.sum {
        values.set_number("sum", sum);
    }
    values
}

/// A signature that the term counts, or else any of A⁺, unless its y-orbit gives something away.
/// Failing those it is that of 2 + √−n, which is more than a move from its base.
fn example(facts: &Facts, n: u64, survivor: Option<Signature>) -> Signature {
    let is_shown = |&element: &Signature| {
        let base = Landing::at(element)
            .map(Landing::members)
            .unwrap_or_default();
        !base.into_iter().any(|member| facts.hides(member))
    };
    let in_a_plus = survivor
        .or_else(|| example_signature(facts.radicand.as_ref()?))
        .filter(is_shown);
    in_a_plus.unwrap_or_else(|| Signature::new(n, 2, 1).expect("1 divides any number"))
}

/// A move that would pass the limit on entries is not made.
fn image(element: Signature, step: Move) -> Signature {
    element.apply(step).unwrap_or(element)
}

fn set_signature(values: &mut Values, element: Signature) {
    let [a, b, c] = element.entries();
    let n = grouped(element.n());
    for (name, signed, entry) in [
        ("a", "signed a", a),
        ("b", "signed b", b),
        ("c", "signed c", c),
    ] {
        values.set(name, operand(entry));
        values.set(signed, spaced(entry));
    }
    values.set_number("b times c", b * c);
    values.set("fraction", formula::element(element));
    values.set(
        "number",
        format!("({} + √(−{n})) // {}", spaced(a), operand(c)),
    );
    for (name, related) in [
        ("signature", element),
        ("mirror", element.mirror()),
        ("x of signature", image(element, Move::X)),
        ("y of signature", image(element, Move::Y)),
        ("y twice", image(element, Move::YSquared)),
        (
            "y of x of signature",
            image(image(element, Move::X), Move::Y),
        ),
    ] {
        values.set(name, signature(related));
    }

    let base = Landing::at(element);
    values.set_condition("in A⁺", element.is_in_a_plus());
    values.set_condition("in triangle", matches!(base, Some(Landing::Triple(_))));
    values.set_condition("in pair", matches!(base, Some(Landing::Pair(_))));
    values.set_condition("fixed", element.apply(Move::Y) == Some(element));
}

fn set_class(values: &mut Values, element: Signature) {
    let class = element.class();
    let [a, b, c] = class.coefficients().map(operand);
    values.set("member", signature(element));
    values.set("form", formula::quadratic_form(element));
    values.set("reduced form", reduced_form(element));
    values.set("reduced point", formula::element(element.reduced()));
    values.set("discriminant worked", format!("{b}^2 − 4 · {a} · {c}"));
    values.set_number("discriminant", class.discriminant());
    for (name, factor) in [("square", class), ("identity", class.inverse())] {
        if let Some(product) = class.compose(factor) {
            values.set(name, formula::form(product.coefficients()));
        }
    }
}

fn set_n(values: &mut Values, radicand: &Radicand) {
    let factors = radicand.factors();
    let n = grouped(radicand.n());
    let powers = formula::factors(factors);
    values.set_number("d", factors.divisor_count());
    values.set(
        "divisors of n",
        divisors(factors, u64::MAX, factors.divisor_count()),
    );
    values.set(
        "factored n",
        if powers == n {
            n
        } else {
            format!("{n} = {powers}")
        },
    );
    let pairs = radicand.zero_pairs();
    values.set_number("all pairs", 2 * pairs.len() as u64);
    let written = |pair: &ZeroPair| {
        let members: Vec<String> = pair.members().into_iter().map(signature).collect();
        members.join(" with ")
    };
    let named = pairs.iter().take(MOST_PAIRS_NAMED).map(written);
    let others = pairs.len().saturating_sub(MOST_PAIRS_NAMED) as u64;
    let rest = (others > 0).then(|| format!("and {} more", grouped(others)));
    values.set(
        "pairs in full",
        named.chain(rest).collect::<Vec<_>>().join("; "),
    );
}

fn set_term(values: &mut Values, n: u64, working: &TermWorking) {
    let term = working.term();
    let factors = working.factors();
    values.set_number("i", term.i);
    values.set("product", term::product(n, term));
    values.set_number("d of term", term.d);
    values.set_number("small", term.d_up_to_i);
    values.set("divisors of product", divisors(factors, u64::MAX, term.d));
    values.set("small divisors", divisors(factors, term.i, term.d_up_to_i));
    values.set("term arithmetic", term::arithmetic(term));
    values.set_condition("zero term", term.value() == 0);
}

fn set_count(values: &mut Values, count: Count) {
    let in_threes = Correction::of(count.n()).in_threes(&grouped(count.a_plus()));
    values.set("A⁺ in threes", in_threes);
    values.set_number("y-orbits and mirrors", count.t_plus());
    values.set_number("classes", count.orbits() / 2);
    values.set_condition("known empty", count.a_plus() == 0);
}

/// "the divisors 1, 2 and 4": those up to `bound`, of which there are `amount`.
fn divisors(factors: &Factorization, bound: u64, amount: u64) -> String {
    let mut named = factors.divisors_up_to(bound);
    if amount > MOST_DIVISORS_NAMED as u64 {
        named.truncate(MOST_DIVISORS_NAMED / 2);
    }
    let others = amount - named.len() as u64;
    let rest = (others > 0).then(|| format!("{} more", grouped(others)));
    let opening = if amount == 1 {
        "the divisor"
    } else {
        "the divisors"
    };
    format!(
        "{opening} {}",
        listed(named.into_iter().map(spaced).chain(rest))
    )
}
