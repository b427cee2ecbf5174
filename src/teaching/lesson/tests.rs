use super::*;
use crate::orbits::{YOrbitList, example_element};
use crate::teaching::prose::markdown::BlockContent;

const AUDIENCES: [Audience; 3] = [Audience::Reading, Audience::Talk, Audience::Practising];

fn lesson(n: u64, also: Option<u64>, audience: Audience) -> Vec<Click> {
    clicks(&Radicand::new(n).unwrap(), also, audience)
}

fn chapters(clicks: &[Click]) -> Vec<Chapter> {
    let mut chapters: Vec<Chapter> = clicks.iter().map(Click::chapter).collect();
    chapters.dedup();
    chapters
}

/// The title, words, formulas and cells of every click, once the workers have answered.
fn prose(n: u64, audience: Audience) -> Vec<String> {
    let radicand = &Radicand::new(n).unwrap();
    let count = (audience != Audience::Practising).then_some(crate::count(n).unwrap());
    let list = YOrbitList::new(n, &mut |_| ()).unwrap();
    let y_orbits: Vec<_> = list.iter().collect();
    let mut texts = Vec::new();
    for click in clicks(radicand, None, audience) {
        let findings = Findings {
            radicand,
            count,
            alpha: (audience != Audience::Practising).then_some(example_element(radicand)),
            term: click.scene.term().and_then(|i| sum::term_at(n, i)),
            running_total: click.scene.term().map(|i| list.position(i).running_total),
            y_orbits: Some(&y_orbits),
        };
        let caption = click.caption(&findings);
        texts.push(caption.announcement().unwrap());
        let chapter_title = click.chapter().title();
        let has_own_title = click.slide.title != chapter_title;
        assert_eq!(caption.title != chapter_title, has_own_title);
        assert!(!caption.blocks.is_empty(), "n = {n}: {}", click.name());
        texts.push(caption.title);
        for block in caption.blocks {
            match block.content {
                BlockContent::Paragraph(text) | BlockContent::Formula(text) => texts.push(text),
                BlockContent::Table(rows) => texts.extend(rows.concat()),
                other => panic!("a slide cannot show {other:?}"),
            }
        }
    }
    texts
}

/// All that the lesson says for many n. Panics if a blank has no value.
pub fn sample_prose() -> Vec<String> {
    let for_n = |n| AUDIENCES.map(|audience| prose(n, audience)).concat();
    (1..80).chain([2026, 1_000_003]).flat_map(for_n).collect()
}

#[test]
fn only_a_square_free_n_gets_theorem_1() {
    for n in 1..80 {
        let is_named = prose(n, Audience::Reading).concat().contains("Theorem 1");
        let radicand = Radicand::new(n).unwrap();
        assert_eq!(is_named, radicand.factors().is_square_free(), "n = {n}");
    }
}

#[test]
fn the_words_hold_the_figures_of_n() {
    for (n, expected) in [
        (11, "$b c = 3^2 + 11 = 20$ has 6 divisors"),
        (11, "$0 < b ≤ a$. So $b − a$"),
        (11, "$2 + ⅔ · 9 = 8$"),
        (11, "$n$: $k^2$; a base by itself: $x$ fixes $(0, k, k)$;"),
        (
            11,
            "That leaves `4 × 5`; `5 × 4`. The term is $6 − 2 · 2 = 2$. The total is now 8.",
        ),
        (
            11,
            "ringed corners are `(−1,\u{A0}3,\u{A0}4)`; `(−3,\u{A0}4,\u{A0}5)`;",
        ),
        (12, "$⅔ · (1 + 2) =$**2 bases**"),
        (4, "$(d(n) + 1) // 2 =$**2 pairs**"),
    ] {
        let words = prose(n, Audience::Reading).concat();
        assert!(words.contains(expected), "{expected}");
    }
}

#[test]
fn the_words_say_that_4_divides_the_count_just_when_it_does() {
    for n in 1..130 {
        let words = prose(n, Audience::Reading).concat();
        let is_in_fours = crate::count(n).unwrap().orbits().is_multiple_of(4);
        assert_eq!(words.contains("4 divides the count."), is_in_fours, "{n}");
    }
}

#[test]
fn every_slide_is_shown_for_some_n() {
    let for_n = |n| AUDIENCES.map(|audience| lesson(n, None, audience)).concat();
    let shown: Vec<Click> = (1..60).flat_map(for_n).collect();
    for slide in SLIDES.iter() {
        let is_shown = shown.iter().any(|click| click.slide == slide);
        assert!(is_shown, "a figure or condition may be misspelt: {slide:?}");
    }
}

#[test]
fn any_n_goes_through_every_chapter_within_60_clicks() {
    for n in (1..500).chain([2026, 1_000_003, 999_999_999_989, 2_000_000_000_000]) {
        for audience in AUDIENCES {
            let clicks = lesson(n, Some(n / 2), audience);
            let terms = clicks.iter().filter_map(|click| click.scene.term());
            assert!(clicks.len() <= 60, "n = {n}");
            assert_eq!(chapters(&clicks), Chapter::KEYS.map(|(chapter, _)| chapter));
            assert!(terms.is_sorted(), "n = {n}");
        }
    }
}

#[test]
fn each_click_has_a_name_that_leads_back_to_it() {
    for n in (1..60).chain([2026]) {
        for audience in AUDIENCES {
            let clicks = lesson(n, Some(n / 2), audience);
            for (position, click) in clicks.iter().enumerate() {
                let name = SlideName::read(&click.name().to_string()).unwrap();
                let found = position_of(name.chapter(), Some(name), &clicks);
                assert_eq!(found, position, "n = {n}: {name}");
            }
        }
    }
}

#[test]
fn a_slide_that_n_lacks_leads_to_the_nearest() {
    for (n, wanted, nearest) in [
        (58, "disk", "region"),
        (58, "flip-5", "turn-4"),
        (11, "term-700", "term-5"),
        (1, "total", "count"),
    ] {
        let clicks = lesson(n, None, Audience::Reading);
        let wanted = SlideName::read(wanted).unwrap();
        let position = position_of(wanted.chapter(), Some(wanted), &clicks);
        assert_eq!(clicks[position].name().to_string(), nearest);
    }
}

#[test]
fn practice_shows_no_answer_and_skips_no_term_for_being_0() {
    let clicks = lesson(26, None, Audience::Practising);
    let is_safe = |scene| {
        matches!(
            scene,
            Scene::Points | Scene::SomeOrbit | Scene::Ask(_) | Scene::Onward
        )
    };
    let terms = clicks.iter().filter_map(|click| click.scene.term());
    assert!(clicks.iter().all(|click| is_safe(click.scene)));
    assert!(terms.eq(1..=13));
}

#[test]
fn a_student_who_practises_3_times_a_square_is_told_to_add_2() {
    for n in 1..80 {
        let is_told = prose(n, Audience::Practising).concat().contains("add 2");
        assert_eq!(is_told, [3, 12, 27, 48, 75].contains(&n), "n = {n}");
    }
}

#[test]
fn the_talk_has_8_to_18_clicks_and_ends_with_the_orbits() {
    for n in (1..500).chain([2026, 2_000_000_000_000]) {
        let clicks = lesson(n, Some(n / 2), Audience::Talk);
        assert!((8..=18).contains(&clicks.len()), "n = {n}");
        assert_eq!(clicks[clicks.len() - 1].scene, Scene::Count);
    }
}

#[test]
fn in_both_lengths_a_word_is_first_used_where_it_is_explained() {
    for n in [1, 3, 11, 58] {
        for audience in [Audience::Reading, Audience::Talk] {
            let texts = prose(n, audience);
            // A title may name what its slide explains, and so may the slide read aloud.
            let said = texts.iter().filter(|text| text.ends_with(['.', ':', '*']));
            let said: Vec<&String> = said.collect();
            for word in [
                "signature",
                "triangle",
                "base",
                "$y$-orbit",
                "pair",
                "mirror",
            ] {
                let first = said.iter().find(|text| text.contains(word)).unwrap();
                assert!(first.contains(&format!("**{word}")), "{word}: {first}");
            }
            let place = |words| texts.iter().position(|text| text.contains(words)).unwrap();
            assert!(place("are finitely many") < place("Each tree is one orbit"));
        }
    }
}
