//! Turns the address of an old bookmark into today's, before anything else reads it.
//!
//! `view=present` and `tour=` were views that the lesson replaced. `step=` counted the clicks
//! within a chapter, before slides had names. Some slides have since been merged into others.

use super::fragment::Reader;
use super::problem::Problem;
use super::{Address, View, mangling};
use crate::orbits::{Move, Radicand, example_signature, last_term};
use crate::teaching::Audience;
use crate::teaching::lesson::{Chapter, Example};
use crate::text::read::quantity::Quantity;

/// Each slide that is gone, with the one that took its place.
const RENAMED_SLIDES: [(&str, &str); 3] = [
    ("disk-turned", "disk"),
    ("backwards", "swap"),
    ("factors", "stay"),
];
/// The chapter that each step of `tour=` leads to, and the term that it worked.
const TOUR: [(&str, Option<u64>); 8] = [
    ("question", None),
    ("descent", None),
    ("triangles", None),
    ("mirrors", None),
    ("pairs", None),
    ("terms", Some(1)),
    ("terms", Some(3)),
    ("closing", None),
];
const TOUR_STEP: Quantity = Quantity::counting("the tour’s step", TOUR.len() as u64);
const STEP: Quantity = Quantity::counting("the step", 60);
/// The script of `step=` worked up to so many terms in full, and else only the opening ones.
const MOST_WORKED: u64 = 13;
const OPENING_TERMS: u64 = 4;

/// The keys and values of an address that is being rewritten.
struct Entries(Vec<(String, String)>);

impl Entries {
    fn has(&self, key: &str, value: &str) -> bool {
        let last = self.0.iter().rfind(|(known, _)| known == key);
        last.is_some_and(|(_, known)| known.eq_ignore_ascii_case(value))
    }

    fn remove(&mut self, key: &str) {
        self.0.retain(|(known, _)| known != key);
    }

    fn set(&mut self, key: &str, value: &str) {
        self.remove(key);
        self.0.push((key.to_owned(), value.to_owned()));
    }

    fn fragment(&self) -> String {
        let pairs = self.0.iter().map(|(key, value)| format!("{key}={value}"));
        format!("#{}", pairs.collect::<Vec<_>>().join("&"))
    }

    /// Opens the lesson at `chapter`, or at its slide for term `i`.
    fn enter_lesson(&mut self, address: &Address, (chapter, i): (&str, Option<u64>)) {
        if address.view != View::Lesson {
            self.set("back", address.view.key());
        }
        self.set("view", "lesson");
        self.set("chapter", chapter);
        self.remove("slide");
        let i = i.map(|i| i.min(address.subject.last_term()));
        if let Some(i) = i.filter(|&i| i > 0) {
            // A student who is practising gets the nearest slide, which is the term's question.
            self.set("slide", &format!("term-{i}"));
        }
    }
}

/// Today's form of `tail`, which is a link's query and fragment, and any bad value of an old key.
pub fn migrated(tail: &str) -> (String, Option<Problem>) {
    let original = mangling::entries(tail);
    let mut entries = Entries(original.clone());
    let mut keys = Reader::new(tail);
    let is_presenting = entries.has("view", "present");
    if is_presenting {
        entries.set("view", "lesson");
    }
    let tour = keys.value("tour", |typed| TOUR_STEP.read(typed));
    let step = keys.value("step", |typed| STEP.read(typed));
    let step = step.filter(|_| keys.get("slide").is_none());
    entries.remove("tour");
    entries.remove("step");

    if is_presenting || tour.or(step).is_some() {
        let (address, _) = Address::read(&entries.fragment(), &Address::default());
        if let Some(tour) = tour {
            entries.enter_lesson(&address, TOUR[tour as usize - 1]);
        } else if is_presenting {
            entries.enter_lesson(&address, ("terms", Some(address.count.i)));
        } else if let Some(slide) = step.and_then(|step| slide_at_step(&address, step)) {
            entries.set("slide", &slide);
        }
    }
    if let Some((_, new)) = RENAMED_SLIDES
        .iter()
        .find(|(old, _)| entries.has("slide", old))
    {
        entries.set("slide", new);
    }

    if entries.0 == original {
        return (tail.to_owned(), None);
    }
    let (query, _) = tail.split_once('#').unwrap_or((tail, ""));
    // The entries hold all that the query said. Its mark alone stays, to show that there is one.
    let mark = if query.is_empty() { "" } else { "?" };
    (format!("{mark}{}", entries.fragment()), keys.refusal())
}

/// Today's slide for `step`, from 1. A step past the chapter's end is its last.
fn slide_at_step(address: &Address, step: u64) -> Option<String> {
    let (place, radicand) = (address.lesson, address.subject.radicand()?);
    let steps = steps(place.chapter, &radicand, place.term, address.audience());
    steps.get(step as usize - 1).or(steps.last()).cloned()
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
    for (leg, made) in Example::Main.walk(radicand).legs().into_iter().zip(1..) {
        let name = if leg.step == Some(Move::X) {
            "flip"
        } else {
            "turn"
        };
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

#[cfg(test)]
mod tests;
