//! Maps the `step=` of an old link to today's slide. It counted the clicks within a chapter, before
//! slides had names.

use super::name::SlideName;
use super::script::Chapter;
use super::walks::{Example, Walk};
use crate::orbits::{Move, Radicand, example_signature, last_term};
use crate::teaching::Audience;

/// That script worked up to so many terms in full, and else only the opening ones.
const MOST_WORKED: u64 = 13;
const OPENING_TERMS: u64 = 4;

/// Today's slide for `step`, from 1. A step past the chapter's end is its last.
pub fn slide_at_step(
    chapter: Chapter,
    step: usize,
    radicand: &Radicand,
    also: Option<u64>,
    audience: Audience,
) -> Option<SlideName> {
    let steps = steps(chapter, radicand, also, audience);
    SlideName::read(steps.get(step - 1).or(steps.last())?)
}

/// Term `i`, with its answer if the audience may see that.
pub fn slide_of_term(i: u64, audience: Audience) -> Option<SlideName> {
    SlideName::read(&match audience {
        Audience::Reading => format!("term-{i}"),
        Audience::Practising => format!("ask-{i}"),
    })
}

/// For each click that the chapter had, the slide that now shows the same thing or the nearest.
fn steps(
    chapter: Chapter,
    radicand: &Radicand,
    also: Option<u64>,
    audience: Audience,
) -> Vec<String> {
    let last = last_term(radicand.n());
    let is_empty = example_signature(radicand).is_none();
    let names: &[&str] = match chapter {
        Chapter::Question => &["numbers", "group"],
        Chapter::Terms if last == 0 => &["bound"],
        Chapter::Terms => return term_steps(last, also, audience),
        // A practising student had one slide in each other chapter, and still has.
        _ if audience == Audience::Practising => &[],
        Chapter::Moves => &["signature", "x", "x", "y", "triangle", "orbit"],
        Chapter::Descent => return descent_steps(radicand),
        Chapter::Tree => &["one-base", "way-out", "outwards", "rings"],
        Chapter::Triangles if is_empty => &["region"],
        Chapter::Triangles => &["disk", "disk", "threes"],
        Chapter::Mirrors => &["mirror", "doubled"],
        Chapter::Pairs => &["pairs", "mirrored-pairs", "theorem-1"],
        Chapter::Closing if last == 0 => &["count", "count", "fours"],
        Chapter::Closing => &["total", "count", "count", "fours"],
    };
    names.iter().map(|&name| name.to_owned()).collect()
}

fn descent_steps(radicand: &Radicand) -> Vec<String> {
    let mut steps = vec!["start".to_owned()];
    for ((step, _), made) in Walk::of(Example::Main, radicand).moves.into_iter().zip(1..) {
        let name = if step == Move::X { "flip" } else { "turn" };
        steps.push(format!("{name}-{made}"));
    }
    steps.push("base".to_owned());
    steps
}

fn term_steps(last: u64, also: Option<u64>, audience: Audience) -> Vec<String> {
    let opening = if last <= MOST_WORKED {
        last
    } else {
        OPENING_TERMS
    };
    let worked = (1..=opening).chain(also.filter(|&i| opening < i && i <= last));
    if audience == Audience::Practising {
        return worked.map(|i| format!("ask-{i}")).collect();
    }
    // Each step goes with the i that it had reached.
    let mut steps = vec![(0, "sort".to_owned()), (0, "bound".to_owned())];
    for i in worked {
        steps.extend([(i, format!("ask-{i}")), (i, format!("term-{i}"))]);
    }
    if opening < last {
        let root = (2 * last).isqrt().max(opening + 1);
        let later = (root * last.isqrt().isqrt()).min(last - 1);
        for i in [root, later] {
            let place = steps.partition_point(|&(reached, _)| reached <= i);
            steps.insert(place, (i, "so-on".to_owned()));
        }
        steps.dedup();
    }
    steps.into_iter().map(|(_, name)| name).collect()
}
