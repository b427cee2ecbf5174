//! The values and conditions that only `companion.md` uses. No sentence lives here.

use crate::orbits::limits::MAX_LISTED_N;
use crate::orbits::{
    Count, Descent, Move, Radicand, Signature, Term, YOrbit, example_element, example_signature,
    last_term,
};
use crate::teaching::lemmas::{ParityCase, bounds, swaps};
use crate::teaching::prose::values::{Values, signature};
use crate::text::formula;
use crate::text::write::{self, counted, grouped, listed, round_limit};

/// The most entries shown from a list that grows with n.
const FEW: usize = 8;

/// Where a link in the text leads.
#[derive(Clone, Copy, Debug)]
pub enum Destination {
    Count,
    Picture,
    Table,
    Classes,
    /// Count, with this signature chosen.
    Chosen(Signature),
    WalkFrom(Signature),
    Comparison(Signature, Signature),
}

/// What is known of n so far.
pub struct Findings<'a> {
    pub radicand: &'a Radicand,
    pub count: Option<Count>,
    pub sum: Option<u64>,
    /// The first few.
    pub y_orbits: Option<&'a [YOrbit]>,
    /// The first few.
    pub terms: Option<&'a [Term]>,
    /// The largest a and b in A⁺.
    pub largest: Option<(u64, u64)>,
    pub address_of: &'a dyn Fn(Destination) -> String,
}

pub fn values(findings: &Findings) -> Values {
    let radicand = findings.radicand;
    let alpha = example_element(radicand);
    let y_orbit = example_signature(radicand).and_then(YOrbit::of);
    let mut values = Values::of(radicand, findings.count);
    set_links(&mut values, findings, alpha);
    set_running_example(&mut values, alpha);
    if let Some(orbit) = y_orbit {
        set_y_orbit(&mut values, findings, orbit);
    }
    set_bounds(&mut values, findings);
    set_divisors(&mut values, radicand);
    let y_orbits = findings.y_orbits.unwrap_or(y_orbit.as_slice());
    set_swaps(&mut values, findings, y_orbits);
    set_parity_case(&mut values, radicand);
    set_sum(&mut values, findings);
    if let Some(count) = findings.count {
        values.set_number("orbits mod 4", count.orbits() % 4);
        values.set_number("forms", count.orbits() / 2);
        values.set_number("T⁺", count.t_plus());
        values.set_number("y-orbits", count.y_orbits());
    }
    values
}

fn set_links(values: &mut Values, findings: &Findings, alpha: Signature) {
    let landed = Descent::from(alpha).path().end();
    for (name, destination) in [
        ("count-link", Destination::Count),
        ("picture-link", Destination::Picture),
        ("table-link", Destination::Table),
        ("classes-link", Destination::Classes),
        ("walk-link", Destination::WalkFrom(alpha)),
        ("landed-link", Destination::Comparison(landed, alpha)),
        (
            "mirror-link",
            Destination::Comparison(alpha, alpha.mirror()),
        ),
    ] {
        values.set(name, (findings.address_of)(destination));
    }
}

/// One totally negative element, and what x and y do to it.
fn set_running_example(values: &mut Values, alpha: Signature) {
    values.set("α", signature(alpha));
    values.set("α as a number", formula::element(alpha));
    values.set("−α", signature(alpha.mirror()));
    values.set("form", formula::quadratic_form(alpha));
    values.set_number("discriminant", -4 * i128::from(alpha.n()));
    values.set_number("c", alpha.c());
    values.set_number("|a|", alpha.norm());
    for (step, image_name, norm_name) in [
        (Move::X, "xα", "norm of xα"),
        (Move::Y, "yα", "norm of yα"),
        (Move::YSquared, "y²α", "norm of y²α"),
    ] {
        if let Some(image) = alpha.apply(step) {
            values.set(image_name, signature(image));
            values.set_number(norm_name, image.norm());
        }
    }
    if let Some(image) = alpha.apply(Move::X) {
        values.set_number("c of xα", image.c());
    }
    let descent = Descent::from(alpha);
    let stops = descent.runs().iter().map(|run| run.end());
    values.set("descent", with_arrows([alpha].into_iter().chain(stops)));
    values.set("landed", signature(descent.path().end()));
}

fn with_arrows(elements: impl Iterator<Item = Signature>) -> String {
    elements.map(signature).collect::<Vec<_>>().join(" → ")
}

fn set_y_orbit(values: &mut Values, findings: &Findings, orbit: YOrbit) {
    let leader = orbit.leader();
    let cycle = orbit.members().into_iter().chain([leader]);
    values.set("cycle", with_arrows(cycle));
    values.set("leader", signature(leader));
    values.set("well", format!("`{}`", write::triple(leader.well())));
    let address = (findings.address_of)(Destination::Chosen(leader));
    values.set("cycle-link", address);
}

fn set_bounds(values: &mut Values, findings: &Findings) {
    let n = findings.radicand.n();
    let [a_bound, b_bound, size_bound] = bounds(n);
    values.set_number("a bound", a_bound);
    values.set_number("b bound", b_bound);
    values.set_number("size bound", size_bound);
    if let Some((a, b)) = findings.largest {
        values.set_number("largest a", a);
        values.set_number("largest b", b);
    }
    values.set_condition("unlisted", n > MAX_LISTED_N);
    values.set("list limit", round_limit(MAX_LISTED_N));
}

fn set_divisors(values: &mut Values, radicand: &Radicand) {
    let divisors = radicand.factors().divisors_up_to(radicand.n());
    let signed = |&divisor: &u64| format!("±{}", grouped(divisor));
    values.set("divisors", listed(divisors.iter().take(FEW).map(signed)));
    values.set_condition("divisors are cut", divisors.len() > FEW);
    values.set_number("2d", 2 * divisors.len() as u64);
}

/// What b ↔ c does to A⁺, with examples from `y_orbits`.
fn set_swaps(values: &mut Values, findings: &Findings, y_orbits: &[YOrbit]) {
    let swaps = swaps(y_orbits);
    let written = |&(one, other): &_| format!("{} ↔ {}", signature(one), signature(other));
    values.set_list("swaps", swaps.iter().map(written));

    let left_over = findings.radicand.symmetric_signatures();
    values.set_list("left over", left_over.iter().take(FEW).map(with_split));
    values.set_number("left over count", left_over.len() as u64);
    values.set_condition("left over are cut", left_over.len() > FEW);

    if let Some(count) = findings.count {
        let paired_off = count.a_plus() - left_over.len() as u64;
        let shown = 2 * swaps.len() as u64;
        values.set("paired off", counted(paired_off, "signature"));
        values.set_number("paired off and shown", shown);
        values.set_condition("swaps are cut", shown < paired_off);
    }
}

/// A signature with b = c, and the split n = (b − a)(b + a) that it comes from.
fn with_split(&element: &Signature) -> String {
    let [a, b, _] = element.entries();
    let split = format!("{} · {}", grouped(b - a), grouped(b + a));
    format!("{} from {split}", signature(element))
}

fn set_parity_case(values: &mut Values, radicand: &Radicand) {
    let case = ParityCase::of(radicand);
    values.set_condition("case 1", case == ParityCase::EvenComposite);
    values.set_condition("case 2", case == ParityCase::OddPrime);
    values.set_condition("case 3", case == ParityCase::OddComposite);
    values.set_condition("n ≤ 3", case == ParityCase::Small);
    values.set("factors", formula::factors(radicand.factors()));
}

fn set_sum(values: &mut Values, findings: &Findings) {
    let n = findings.radicand.n();
    let is_square_free = findings.radicand.factors().is_square_free();
    values.set_condition("Theorem 2 leaves n out", n <= 3 || !is_square_free);
    if let Some(terms) = findings.terms.filter(|terms| !terms.is_empty()) {
        let written: Vec<String> = terms.iter().map(|term| grouped(term.value())).collect();
        let is_cut = (terms.len() as u64) < last_term(n);
        let name = if is_cut { "first terms" } else { "all terms" };
        values.set(name, written.join(" + "));
    }
    if let Some(sum) = findings.sum {
        values.set_number("sum", sum);
    }
}
