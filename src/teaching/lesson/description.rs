//! What each figure is there to show, in words, for a student who cannot see it.

use super::figures::Scene;
use super::sum::term_at;
use super::swap::{moving, partner, staying};
use super::values::Findings;
use super::walks::{Example, Walk};
use crate::orbits::{Landing, Move, Signature, TermWorking, YOrbit};
use crate::teaching::theorem::statement;
use crate::teaching::theorem::term::arithmetic;
use crate::teaching::walking::walks::{written, written_base, written_way};
use crate::text::write::{counted, grouped, times};

/// A longer list is too much to keep in mind.
const MOST_NAMED: usize = 4;
const MOST_PRODUCTS_NAMED: usize = 12;

/// Empty where the slide's own words say it all. `None` until its values are known.
pub fn description(scene: Scene, findings: &Findings) -> Option<String> {
    let radicand = findings.radicand;
    let n = radicand.n();
    let pairs = || radicand.zero_pairs().into_iter().map(Landing::Pair);
    Some(match scene {
        Scene::Written | Scene::Onward | Scene::Points | Scene::Orbit | Scene::Disk => {
            String::new()
        }
        Scene::APlus { .. } | Scene::Moved(_, 0) => String::new(),
        Scene::Moved(step, made) => journey(findings.alpha?, step, made),
        Scene::Down(made) => {
            let here = Walk::of(Example::Main, radicand).after(made);
            format!("The walk is now at `{}`.", written(here))
        }
        Scene::Bottom(example) => {
            let walk = Walk::of(example, radicand);
            let way = written_way(walk.start, usize::MAX);
            format!("The whole walk: {way}. Its base is {}.", base(walk.base()))
        }
        Scene::Tree {
            example,
            rings,
            has_signs,
        } => tree(Walk::of(example, radicand).base(), rings, has_signs)?,
        Scene::Triangles { has_mirrors: false } => {
            let triangles = findings
                .y_orbits?
                .iter()
                .map(|&orbit| base(Landing::Triple(orbit)));
            format!(
                "The triangles: {}.",
                some_of(triangles, findings.count?.y_orbits())
            )
        }
        Scene::Triangles { has_mirrors: true } => {
            "Each triangle is shown with its mirror.".to_owned()
        }
        Scene::Mirror => {
            let triangle = findings.y_orbits?.first().copied().map(Landing::Triple);
            let member = triangle.or(pairs().next())?.members()[0];
            format!(
                "For example, `{}` has the mirror `{}`.",
                written(member),
                written(member.mirror())
            )
        }
        Scene::Pairs { has_mirrors: false } => {
            format!(
                "Here, {}.",
                some_of(pairs().map(base), pairs().len() as u64)
            )
        }
        Scene::Pairs { has_mirrors: true } => "Each pair is shown with its mirror.".to_owned(),
        Scene::Theorem => {
            let count = findings.count?;
            format!(
                r#"$"Orbits" = {}$. For $n = {}$, that is ${} = {}$."#,
                statement::count_formula(count.n(), "d(n)", "|A^+|"),
                grouped(n),
                statement::worked_count(count),
                grouped(count.orbits())
            )
        }
        Scene::Ask(i) => products(n, i)?,
        Scene::Answer(i) => format!("{} {}", survivors(n, i)?, so_far(findings)?),
        Scene::Zeros { .. } => so_far(findings)?,
        Scene::Sum(i) => format!("{}{}", terms(n, i), so_far(findings)?),
        Scene::Count => {
            let count = findings.count?;
            let [triangles, mirrors] =
                ["triangle", "mirror"].map(|noun| counted(count.y_orbits(), noun));
            format!(
                "There are {triangles}, {mirrors} and {}.",
                counted(count.zero_pairs(), "pair")
            )
        }
        Scene::Swaps => first_match(findings.y_orbits?),
        Scene::Staying => {
            let bases = staying(radicand);
            let total = bases.len() as u64;
            format!(
                "These stay put: {}.",
                some_of(bases.into_iter().map(base), total)
            )
        }
        Scene::Fours => {
            let orbits = findings.count?.orbits();
            let staying = staying(radicand).len() as u64;
            let [matched, staying, orbits] = [orbits / 2 - staying, staying, orbits].map(grouped);
            format!(
                "Here {matched} are matched and {staying} stay put. With the mirrors: {orbits}."
            )
        }
    })
}

fn base(base: Landing) -> String {
    format!("`{}`", written_base(&base.members()))
}

fn some_of(items: impl Iterator<Item = String>, total: u64) -> String {
    let mut named: Vec<String> = items.take(MOST_NAMED).collect();
    let more = total - named.len() as u64;
    named.extend((more > 0).then(|| format!("and {} more", grouped(more))));
    named.join("; ")
}

fn journey(alpha: Signature, step: Move, made: usize) -> String {
    let stops = std::iter::successors(Some(alpha), |here| here.apply(step));
    let stops: Vec<String> = stops.take(made + 1).map(written).collect();
    format!("In signatures, from `{}`.", stops.join(" → "))
}

fn tree(landing: Landing, rings: usize, has_signs: bool) -> Option<String> {
    let members = landing.members();
    // Where the way out of the base first reaches a < 0, from one of its members.
    let entry = |member: Signature| match landing {
        Landing::Triple(_) => member.apply(Move::X),
        Landing::Pair(_) => member.apply(Move::Y)?.apply(Move::X),
    };
    let way_out = match landing {
        Landing::Triple(_) => "$x$ leads",
        Landing::Pair(_) => "$y$ and then $x$ lead",
    };
    let corners = |first: Signature| {
        let [second, third] = [Move::Y, Move::YSquared].map(|turn| first.apply(turn).map(written));
        Some(format!(
            "`{}`, whose other corners are `{}` and `{}`",
            written(first),
            second?,
            third?
        ))
    };
    let near = entry(members[0])?;
    Some(match (rings, has_signs) {
        (0, _) => format!("The base is {}.", base(landing)),
        (_, true) => {
            let ringed = members
                .iter()
                .filter_map(|&member| entry(member).map(written));
            let ringed = ringed.collect::<Vec<_>>().join("`; `");
            format!("The nearest ringed corners are `{ringed}`.")
        }
        (1, _) => format!(
            "For example, from `{}`, {way_out} to {}.",
            written(members[0]),
            corners(near)?
        ),
        _ => {
            let further = near.apply(Move::Y)?.apply(Move::X)?;
            format!(
                "One triangle further out is entered at {}.",
                corners(further)?
            )
        }
    })
}

fn products(n: u64, i: u64) -> Option<String> {
    let working = TermWorking::new(n, i).ok()?;
    let term = working.term();
    if term.d > MOST_PRODUCTS_NAMED as u64 {
        return Some(format!("There are {}.", counted(term.d, "product")));
    }
    let product = term.product(n) as i128;
    let small = working.factors().divisors_up_to(product.isqrt() as u64);
    let products = small
        .into_iter()
        .map(|b| times(b.into(), product / i128::from(b)));
    let products = products.collect::<Vec<_>>().join("`; `");
    Some(format!(
        "The products are `{products}`; each either way round."
    ))
}

fn survivors(n: u64, i: u64) -> Option<String> {
    let working = TermWorking::new(n, i).ok()?;
    let term = working.term();
    let sum = format!("The term is ${}$.", arithmetic(term));
    let left = working.survivors().into_iter();
    let left = left.map(|survivor| format!("`{}`", times(survivor.b(), survivor.c())));
    Some(match term.value() {
        0 => format!("No product is left. {sum}"),
        value => format!("That leaves {}. {sum}", some_of(left, value)),
    })
}

/// The terms up to `i`, if they are few.
fn terms(n: u64, i: u64) -> String {
    if i > super::sum::MOST_WORKED {
        return String::new();
    }
    let values = (1..=i).filter_map(|i| Some(term_at(n, i)?.value().to_string()));
    format!(
        "The terms are ${}$. ",
        values.collect::<Vec<_>>().join(" + ")
    )
}

fn so_far(findings: &Findings) -> Option<String> {
    Some(format!(
        "The total is now {}.",
        grouped(findings.running_total?)
    ))
}

fn first_match(orbits: &[YOrbit]) -> String {
    let example = |one| {
        format!(
            "For example, {}; matches {}.",
            base(one),
            base(partner(one))
        )
    };
    moving(orbits).next().map(example).unwrap_or_default()
}
