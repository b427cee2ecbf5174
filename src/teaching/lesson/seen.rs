//! The values that describe what a figure shows. No sentence lives here.

use super::figures::Scene;
use super::sum::{MOST_WORKED, term_at};
use super::swap::{moving, partner, staying};
use super::values::Findings;
use super::walks::Example;
use crate::orbits::{Landing, Move, Signature, TermWorking};
use crate::teaching::prose::values::Values;
use crate::teaching::theorem::statement;
use crate::teaching::theorem::term::arithmetic;
use crate::teaching::walking::walks::{written, written_base, written_way};
use crate::text::write::{counted, grouped, times};

/// A longer list is too much to keep in mind.
const MOST_NAMED: usize = 4;
const MOST_PRODUCTS_NAMED: u64 = 12;

/// `None` until the workers have found all that `scene` shows.
pub fn set(values: &mut Values, scene: Scene, findings: &Findings) -> Option<()> {
    let radicand = findings.radicand;
    let n = radicand.n();
    let pairs = || radicand.zero_pairs().into_iter().map(Landing::Pair);
    if let Some(total) = findings.running_total {
        values.set_number("total", total);
    }
    match scene {
        Scene::Moved(step, made) => {
            let stops = std::iter::successors(Some(findings.alpha?), |here| here.apply(step));
            let stops: Vec<String> = stops.take(made + 1).map(written).collect();
            values.set("journey", format!("`{}`", stops.join(" → ")));
        }
        Scene::Down(made) => {
            values.set("here", one(Example::Main.first_moves(radicand, made).end()))
        }
        Scene::Bottom(example) => {
            let walk = example.walk(radicand);
            values.set("way", written_way(walk.start(), usize::MAX));
            values.set("base", base(walk.base()));
        }
        Scene::Tree { example, .. } => set_tree(values, example.walk(radicand).base())?,
        Scene::Triangles { .. } => {
            let triangles = findings.y_orbits?.iter().copied().map(Landing::Triple);
            values.set(
                "bases",
                some_of(triangles.map(base), findings.count?.y_orbits()),
            );
        }
        Scene::Mirror => {
            let triangle = findings.y_orbits?.first().copied().map(Landing::Triple);
            let member = triangle.or(pairs().next())?.members()[0];
            values.set("member", one(member));
            values.set("mirror", one(member.mirror()));
        }
        Scene::Pairs { .. } => {
            values.set("bases", some_of(pairs().map(base), pairs().len() as u64))
        }
        Scene::Theorem => values.set(
            "formula in letters",
            statement::count_formula(n, "d(n)", "|A^+|"),
        ),
        Scene::Ask(i) | Scene::Answer(i) => set_term(values, n, &TermWorking::new(n, i).ok()?),
        Scene::Sum(i) => {
            let terms =
                (1..=i.min(MOST_WORKED)).filter_map(|i| Some(term_at(n, i)?.value().to_string()));
            values.set("terms", terms.collect::<Vec<_>>().join(" + "));
            values.set_condition("few terms", i <= MOST_WORKED);
        }
        Scene::Count => values.set("bases", statement::bases_counted(findings.count?)),
        Scene::Swaps => {
            if let Some(first) = moving(findings.y_orbits?).next() {
                values.set_condition("any match", true);
                values.set("base", base(first));
                values.set("partner", base(partner(first)));
            }
        }
        Scene::Staying | Scene::Fours => {
            let bases = staying(radicand);
            let total = bases.len() as u64;
            values.set("bases", some_of(bases.into_iter().map(base), total));
            values.set_number("staying", total);
            values.set_number("matched", findings.count?.orbits() / 2 - total);
        }
        _ => {}
    }
    Some(())
}

fn one(element: Signature) -> String {
    format!("`{}`", written(element))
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

fn set_tree(values: &mut Values, landing: Landing) -> Option<()> {
    let members = landing.members();
    // Where the way out of the base first reaches a < 0, from one of its members.
    let entry = |&member: &Signature| match landing {
        Landing::Triple(_) => member.apply(Move::X),
        Landing::Pair(_) => member.apply(Move::Y)?.apply(Move::X),
    };
    let near = entry(&members[0])?;
    let further = near.apply(Move::Y)?.apply(Move::X)?;
    for (name, beside, corner) in [
        ("near", "beside near", near),
        ("further", "beside further", further),
    ] {
        let [second, third] = [Move::Y, Move::YSquared].map(|turn| corner.apply(turn).map(one));
        values.set(name, one(corner));
        values.set(beside, format!("{} and {}", second?, third?));
    }
    let ringed: Vec<String> = members.iter().filter_map(entry).map(one).collect();
    values.set("ringed", ringed.join("; "));
    values.set("base", base(landing));
    values.set("member", one(members[0]));
    values.set_condition("from a triangle", matches!(landing, Landing::Triple(_)));
    Some(())
}

fn set_term(values: &mut Values, n: u64, working: &TermWorking) {
    let term = working.term();
    let product = term.product(n) as i128;
    let written = |b: i128| format!("`{}`", times(b, product / b));
    let are_few = term.d <= MOST_PRODUCTS_NAMED;
    let products = if are_few {
        let small = working.factors().divisors_up_to(product.isqrt() as u64);
        let products: Vec<String> = small.into_iter().map(|b| written(b.into())).collect();
        products.join("; ")
    } else {
        counted(term.d, "product")
    };
    let survivors = working
        .survivors()
        .into_iter()
        .map(|survivor| written(survivor.b()));
    values.set("products", products);
    values.set("survivors", some_of(survivors, term.value()));
    values.set("arithmetic", arithmetic(term));
    values.set_condition("few products", are_few);
    values.set_condition("zero term", term.value() == 0);
}
