use super::*;
use crate::orbits::{Radicand, count, example_element, last_term, sum_of_terms};
use crate::teaching::Secrecy;
use crate::text::read_n;

fn some_n() -> impl Iterator<Item = u64> {
    (1..=60).chain([75, 100, 163, 2026, 9999])
}

/// Every meaning as it is worked for `n`, at a few terms and for each kind of signature.
fn all_worked(n: u64) -> Vec<(Meaning, Worked)> {
    let radicand = Radicand::new(n).unwrap();
    let pairs = radicand.zero_pairs().into_iter().map(|pair| pair.leader());
    let elements = pairs.chain(crate::orbits::example_signature(&radicand));
    let elements = elements.chain([example_element(&radicand)]);
    let signed = elements.flat_map(|element| [element, element.mirror()]);
    let words = Meaning::all().filter(|meaning| !meaning.name().starts_with(CHOSEN));
    let meanings: Vec<Meaning> = words
        .chain(
            signed.flat_map(|element| [Meaning::of_signature(element), Meaning::of_orbit(element)]),
        )
        .collect();
    let at_term = |i: u64| {
        let facts = Facts {
            count: count(n).ok(),
            sum: sum_of_terms(n, &mut |_| ()).ok(),
            i: Some(i.min(last_term(n))),
            ..Facts::of(Some(radicand.clone().into()))
        };
        meanings
            .iter()
            .map(move |&meaning| (meaning, meaning.worked(&facts)))
    };
    [1, 3, n].into_iter().flat_map(at_term).collect()
}

fn prose_of(n: u64) -> Vec<String> {
    all_worked(n)
        .iter()
        .map(|(_, worked)| worked.announcement())
        .collect()
}

pub fn sample_prose() -> Vec<String> {
    some_n().flat_map(prose_of).collect()
}

pub fn lit_parts() -> impl Iterator<Item = &'static str> {
    Meaning::all().flat_map(Meaning::lights)
}

fn between(text: &str, mark: char) -> impl Iterator<Item = &str> {
    text.split(mark).skip(1).step_by(2)
}

fn plain(text: &str) -> String {
    text.replace(['\u{A0}', '\u{202F}'], "").replace('−', "-")
}

/// The value of one side of an equation, if it is in figures. Divisors are counted by trial.
fn value_of(side: &str) -> Option<i64> {
    let side = plain(side.trim()).replace(',', "");
    let divisors = |m: i64, bound: i64| (1..=bound.min(m)).filter(|k| m % k == 0).count() as i64;
    if let Some((bound, m)) = side
        .strip_prefix("d_(≤")
        .and_then(|rest| rest.split_once(")("))
    {
        return Some(divisors(
            m.strip_suffix(')')?.parse().ok()?,
            bound.parse().ok()?,
        ));
    }
    if let Some(m) = side.strip_prefix("d(") {
        return Some(divisors(m.strip_suffix(')')?.parse().ok()?, i64::MAX));
    }
    if let Some(n) = side.strip_prefix('⌊') {
        return Some(n.strip_suffix(" // 2⌋")?.parse::<i64>().ok()? / 2);
    }
    if side == "⅔" || side.contains(char::is_alphabetic) || side.contains(['√', '>']) {
        return None;
    }
    // The reader takes only positive numbers.
    const OFFSET: i64 = 1_000_000_000_000;
    let side = side
        .replace('⅔', "(2/3)")
        .replace("//", "/")
        .replace('÷', "/");
    Some(read_n(&format!("{OFFSET} + ({side})")).expect(&side) as i64 - OFFSET)
}

fn triples(text: &str) -> Vec<[i128; 3]> {
    let entries = |symbols: &str| {
        let inside = plain(symbols.strip_prefix('(')?.strip_suffix(')')?);
        let entries = inside.split(',').map(|entry| entry.trim().parse().unwrap());
        entries.collect::<Vec<_>>().try_into().ok()
    };
    between(text, '`').filter_map(entries).collect()
}

#[test]
fn every_equation_in_an_instance_is_true_and_every_signature_is_of_this_n() {
    let mut equations = 0;
    for n in some_n() {
        for text in prose_of(n) {
            for formula in between(&text.replace("$$", "$"), '$') {
                let sides: Vec<i64> = formula.split('=').filter_map(value_of).collect();
                assert!(
                    sides.iter().all(|&side| side == sides[0]),
                    "n = {n}: {formula}"
                );
                equations += usize::from(sides.len() > 1);
            }
            for [a, b, c] in triples(&text) {
                assert_eq!(b * c - a * a, n.into(), "{text}");
            }
        }
    }
    assert!(equations > 2000);
}

#[test]
fn every_word_has_an_instance_a_true_slide_and_few_sentences() {
    for n in some_n() {
        for (meaning, worked) in all_worked(n) {
            let name = meaning.name();
            let (instance, sentences): (Vec<_>, Vec<_>) =
                worked.blocks.iter().partition(|block| block.is_quoted);
            let needs_a_term = ["term", "divisors", "small-divisors"].contains(&&*name);
            let may_lack =
                meaning.chosen.is_some() || meaning.has_tree() || (n == 1 && needs_a_term);
            assert!(may_lack || !instance.is_empty(), "n = {n}: {name}");
            assert!((1..=4).contains(&sentences.len()), "n = {n}: {name}");
            let is_in_lesson = !meaning.setting("slide").is_empty();
            assert_eq!(meaning.slide().is_some(), is_in_lesson, "{name}");
        }
    }
}

#[test]
fn every_block_is_shown_for_some_n() {
    let radicands = [1, 3, 4, 11, 58].map(all_worked);
    let shown: Vec<&Block> = radicands
        .iter()
        .flatten()
        .flat_map(|(_, one)| &one.blocks)
        .collect();
    for block in Meaning::all().flat_map(|meaning| &meaning.entry[1..]) {
        let pieces = words(block)
            .split("{{")
            .map(|piece| piece.rsplit("}}").next().unwrap());
        let pieces: Vec<&str> = pieces.collect();
        let is_it = |one: &&Block| pieces.iter().all(|piece| words(one).contains(piece));
        assert!(shown.iter().any(is_it), "{block:?}");
    }
}

#[test]
fn a_hidden_signature_is_in_no_meaning() {
    for n in some_n() {
        let radicand = Radicand::new(n).unwrap();
        for hidden_from in 1..5 {
            let facts =
                Facts::of(Some(radicand.clone().into())).without(Secrecy::From(hidden_from));
            for meaning in Meaning::all() {
                for [a, b, c] in triples(&meaning.worked(&facts).announcement()) {
                    let is_hidden = a >= hidden_from.into() && b > a && c > a;
                    assert!(!is_hidden, "n = {n}: {}", meaning.name());
                }
            }
        }
    }
}

#[test]
fn a_student_is_told_no_divisor_pair_or_signature_of_a_plus() {
    for n in some_n() {
        let everything = Facts {
            count: count(n).ok(),
            i: Some(1),
            ..Facts::of(Radicand::new(n).ok().map(Into::into))
        };
        let facts = everything.without(Secrecy::All);
        for meaning in Meaning::all() {
            let text = meaning.worked(&facts).announcement();
            let is_in_a_base = |&[a, b, c]: &[i128; 3]| a == 0 || 0 < a && a < b && a < c;
            assert!(!triples(&text).iter().any(is_in_a_base), "{text}");
            assert!(
                !text.contains(": the divisor") && !text.contains("$ is square-free"),
                "{text}"
            );
        }
    }
}

#[test]
fn a_recipe_adds_1_for_a_square_and_2_for_3_times_a_square_and_says_so_once() {
    let recipes = [
        ("theorem-2", "[add 1]", "[add 2]"),
        ("theorem-1", "d(n) + 1", "+ 2)$, where"),
        ("two-thirds", "", "[add 2]"),
        ("pair", "d(n) + 1", ""),
        ("d-of-n", "[add 1]", ""),
    ];
    for n in some_n() {
        let facts = Facts::of(Radicand::new(n).ok().map(Into::into));
        let is_times_a_square = |factor| (1..=n).any(|k| factor * k * k == n);
        for (name, for_square, for_triple) in recipes {
            let text = Meaning::named(name)
                .unwrap()
                .worked(&facts)
                .announcement()
                .replace('\u{A0}', " ");
            for (phrase, factor) in [(for_square, 1), (for_triple, 3)] {
                let expected = usize::from(is_times_a_square(factor));
                assert!(
                    phrase.is_empty() || text.matches(phrase).count() == expected,
                    "n = {n}: {text}"
                );
            }
        }
    }
}
