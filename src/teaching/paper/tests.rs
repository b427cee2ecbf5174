use super::*;
use crate::orbits::{Radicand, TermWorking, YOrbitList, count, sum_of_terms};

const UNLISTED: u64 = 10_000_000_000_001;
const SAMPLES: [u64; 12] = [
    1,
    2,
    3,
    4,
    11,
    12,
    15,
    58,
    255_255,
    1_000_003,
    UNLISTED,
    4 * UNLISTED,
];

/// What `read` makes of all that the workers would find for n.
fn with_findings<T>(n: u64, read: impl Fn(&Findings) -> T) -> T {
    let list = YOrbitList::new(n, &mut |_| ()).ok();
    let y_orbits: Option<Vec<_>> = list
        .as_ref()
        .map(|list| list.iter().take(Y_ORBITS_SHOWN).collect());
    let terms: Vec<_> = (1..=TERMS_SHOWN)
        .filter_map(|i| Some(TermWorking::new(n, i).ok()?.term()))
        .collect();
    read(&Findings {
        radicand: &Radicand::new(n).unwrap(),
        count: count(n).ok(),
        sum: sum_of_terms(n, &mut |_| ()).ok(),
        y_orbits: y_orbits.as_deref(),
        terms: Some(&terms),
        largest: list.and_then(|list| list.largest_entries()),
        address_of: &|destination| format!("{destination:?}"),
    })
}

fn texts(content: &BlockContent) -> Vec<String> {
    match content.clone() {
        BlockContent::Heading(text)
        | BlockContent::Subheading(text)
        | BlockContent::Paragraph(text)
        | BlockContent::Formula(text)
        | BlockContent::Link { label: text, .. } => vec![text],
        BlockContent::List(items) => items,
        BlockContent::Table(rows) => rows.concat(),
    }
}

/// All that Paper says for the samples.
pub fn sample_prose() -> Vec<String> {
    SAMPLES
        .into_iter()
        .flat_map(|n| with_findings(n, sections))
        .flat_map(|section| [section.statement, section.instance].concat())
        .flat_map(|content| texts(&content))
        .collect()
}

fn instance(n: u64, heading: &str) -> String {
    let section = with_findings(n, sections)
        .into_iter()
        .find(|section| texts(&section.statement[0])[0].contains(heading))
        .unwrap();
    let texts: Vec<String> = section.instance.iter().flat_map(texts).collect();
    texts.join("; ").replace('\u{A0}', " ")
}

#[test]
fn every_block_shows_for_some_n() {
    let samples = SAMPLES.map(|n| with_findings(n, values::values));
    for block in COMPANION.iter() {
        let is_result = matches!(block.content, BlockContent::Subheading(_));
        let allowed = if is_result { "result" } else { "if" };
        assert!(block.settings.keys().all(|key| key == allowed), "{block:?}");
        assert_eq!(block.setting("result").is_some(), is_result, "{block:?}");
        let is_shown = samples.iter().any(|values| filled(block, values).is_some());
        assert!(is_shown, "never shown: {block:?}");
    }
}

#[test]
fn every_statement_has_an_instance_with_one_link_whatever_n_is() {
    let is_link = |content: &&BlockContent| matches!(content, BlockContent::Link { .. });
    for n in SAMPLES {
        let mut worked = 0;
        for section in with_findings(n, sections) {
            if !section.instance.is_empty() {
                let heading = &section.statement[0];
                let links = section.instance.iter().filter(is_link).count();
                assert_eq!(links, 1, "n = {n}: {heading:?}");
                assert!(section.instance.len() > links, "n = {n}: {heading:?}");
                worked += 1;
            }
        }
        assert_eq!(worked, 19, "n = {n}");
    }
}

#[test]
fn the_instances_follow_n() {
    for (n, heading, expected) in [
        (
            11,
            "Lemma 3.7",
            "$a$; 5; 5; $b$; 6; 6; $c$; 6; 6; $|A^+|$; 33; 9",
        ),
        (11, "Theorem 2", "$4 + 2 + 2 + 0 + 1$.; The sum is 9."),
        (11, "divisible by 4", "pairs off 8 signatures."),
        (
            11,
            "divisible by 4",
            "`(5, 6, 6)` from 1 · 11; 11 is an odd prime",
        ),
        (14, "divisible by 4", "case 1"),
        (15, "divisible by 4", "case 3"),
        (1_000_003, "divisible by 4", "of them are shown"),
        (UNLISTED, "Theorem 2", "By Theorem 1"),
        (4 * UNLISTED, "Theorem 2", "By the general formula"),
    ] {
        let instance = instance(n, heading);
        assert!(instance.contains(expected), "n = {n}: {instance}");
    }
    assert!(!instance(11, "divisible by 4").contains("of them are shown"));
}
