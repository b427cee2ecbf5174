//! The values and conditions that only `script.md` uses. No sentence lives here.

use super::figures::Scene;
use super::walks::Example;
use crate::orbits::{Count, Landing, Move, Radicand, Signature, Term, YOrbit};
use crate::teaching::Audience;
use crate::teaching::prose::values::{Values, root_of_quotient, signature};
use crate::teaching::walking::walk::Leg;
use crate::text::count_formula::Correction;
use crate::text::formula;
use crate::text::write::{counted, grouped};

/// From these on, i and n are written as letters, to keep a formula short.
const LONG_I: u64 = 10_000;
const LONG_N: u64 = 1_000_000;

/// What is known of n so far.
pub struct Findings<'a> {
    pub radicand: &'a Radicand,
    pub count: Option<Count>,
    /// The point that x and y are shown moving.
    pub alpha: Option<Signature>,
    /// The click's term.
    pub term: Option<Term>,
    pub running_total: Option<u64>,
    /// The first of the list.
    pub y_orbits: Option<&'a [YOrbit]>,
}

/// None of these needs a worker, so a click never waits to learn where it leads.
pub fn conditions(radicand: &Radicand, audience: Audience) -> Values {
    let n = radicand.n();
    let root = |factor: u64| root_of_quotient(n, factor);
    let is_odd_square = root(1).is_some_and(|k| k % 2 == 1);
    let corners = match Example::Main.walk(radicand).base() {
        Landing::Triple(orbit) => orbit.members().len(),
        Landing::Pair(_) => 0,
    };

    let mut values = Values::of(radicand, None);
    values.set_condition("always", true);
    values.set_condition("in talk", true);
    values.set_condition("talk", audience == Audience::Talk);
    values.set_condition("practising", audience == Audience::Practising);
    values.set_condition("fixed point", root(1).or(root(3)).is_some());
    values.set_condition("exception mod 4", is_odd_square || root(2).is_some());
    values.set_condition("triangle base", corners == 3);
    values.set_condition("fixed base", corners == 1);
    values
}

/// What fills the blanks of a click that shows `scene`.
pub fn blanks(findings: &Findings, scene: Scene) -> Values {
    let radicand = findings.radicand;
    let mut values = Values::of(radicand, findings.count);
    if let Some(alpha) = findings.alpha {
        set_alpha(&mut values, alpha);
    }
    if let Scene::Down(made @ 1..) = scene {
        set_move(&mut values, Example::Main.walk(radicand).legs()[made - 1]);
    }
    if let Scene::Zeros { first, .. } = scene {
        values.set_number("first i", first);
    }
    if let Some(i) = scene.term() {
        values.set_number("i", i);
        values.set("product", product(radicand.n(), i));
    }
    if let Some(term) = findings.term {
        values.set_number("d of term", term.d);
        values.set_number("small", term.d_up_to_i);
        values.set("is or are", if term.d_up_to_i == 1 { "is" } else { "are" });
    }
    if let Some(count) = findings.count {
        set_bases(&mut values, count);
    }
    values
}

fn set_alpha(values: &mut Values, alpha: Signature) {
    values.set("α", on_one_line(alpha));
    values.set("signature of α", signature(alpha));
    values.set_number("a", alpha.a());
    values.set_number("b", alpha.b());
    values.set_number("c", alpha.c());
    for (name, step) in [("x of α", Move::X), ("y of α", Move::Y)] {
        if let Some(image) = alpha.apply(step) {
            values.set(name, on_one_line(image));
        }
    }
}

/// With a slash, since a fraction within a sentence is set too small to read from a seat.
fn on_one_line(element: Signature) -> String {
    let [a, _, c] = element.entries().map(grouped);
    format!("({a} + √(−{})) // {c}", grouped(element.n()))
}

fn set_move(values: &mut Values, leg: Leg) {
    let Some(step) = leg.step else { return };
    values.set("from", signature(leg.from));
    values.set("move", formula::step_name(step));
    values.set("b or c", if step == Move::Y { "b" } else { "c" });
}

fn product(n: u64, i: u64) -> String {
    let product = grouped(i128::from(i).pow(2) + i128::from(n));
    let i = if i < LONG_I { &grouped(i) } else { "i" };
    let n = if n < LONG_N { &grouped(n) } else { "n" };
    format!("$b c = {i}^2 + {n} = {product}$")
}

fn set_bases(values: &mut Values, count: Count) {
    let in_threes = Correction::of(count.n()).in_threes(&grouped(count.a_plus()));
    values.set("A⁺ in threes", in_threes);
    values.set("signatures", counted(count.a_plus(), "signature"));
    values.set("y-orbits", counted(count.y_orbits(), "y-orbit"));
    values.set("upper pairs", counted(count.zero_pairs() / 2, "pair"));
    values.set("pairs", counted(count.zero_pairs(), "pair"));
    values.set("y-orbits and mirrors", counted(count.t_plus(), "base"));
}
