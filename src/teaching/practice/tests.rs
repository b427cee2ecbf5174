use proptest::prelude::*;

use super::record::MOST_QUESTIONS;
use super::*;
use crate::orbits::limits::MAX_LISTED_N;
use crate::orbits::{Descent, Signature, Solution, YOrbitList, count, last_term};

fn exercise(n: u64, first_term: u64) -> Exercise {
    Exercise::new(&Solution::new(count(n).unwrap(), first_term, terms_asked(n)).unwrap())
}

fn tried(tries: &[u64]) -> Answer {
    Answer {
        tries: tries.to_vec(),
        has_given_up: false,
    }
}

/// Works all of n, with the `tries` for each question, and visits the record after each answer.
fn work(n: u64, tries: fn(&Question) -> Vec<u64>, mut visit: impl FnMut(&Record)) -> Record {
    let questions = exercise(n, 1).questions;
    let mut record = Record::new(n, 1);
    for question in &questions {
        record.take(StudentAction::GoOn { skipped: 0 });
        for value in tries(question) {
            record.take(StudentAction::CheckNumber(value));
        }
        visit(&record);
    }
    record.take(StudentAction::Finish);
    record
}

fn at_once(question: &Question) -> Vec<u64> {
    vec![question.answer()]
}

fn after_a_miss(question: &Question) -> Vec<u64> {
    vec![question.answer() + 1, question.answer()]
}

fn right_choices(question: &Question) -> Vec<String> {
    let kind = question.answer_kind();
    let choices = kind.choices().iter().enumerate();
    let right = choices.filter(|&(index, _)| kind.includes(question.answer(), index));
    right.map(|(_, choice)| choice.handle.clone()).collect()
}

/// All that Practice says for some n, with right, wrong and impossible answers.
pub fn sample_prose() -> Vec<String> {
    let mut words = Vec::new();
    for n in [1, 3, 4, 11, 58, 1679, MAX_LISTED_N] {
        for question in exercise(n, 1).questions {
            words.extend([question.title(), question.task(), question.summary()]);
            words.extend(question.working());
            for tries in [&[question.answer()][..], &[u64::MAX], &[0, 1]] {
                words.extend(question.verdict(&tried(tries)));
            }
        }
    }
    words
}

#[test]
fn just_the_surviving_products_are_right() {
    for n in 2..60 {
        for (i, question) in (1..=last_term(n)).zip(exercise(n, 1).questions) {
            let product = i * i + n;
            let survivors = (i + 1..=n).filter(|b| product % b == 0 && product / b > i);
            let handles: Vec<_> = survivors.map(|b| format!("{b},{}", product / b)).collect();
            assert_eq!(right_choices(&question), handles, "n = {n}, i = {i}");
        }
    }
}

#[test]
fn no_choice_is_marked_right_while_a_try_is_left() {
    use ChoiceMark::{Discarded, Missed, Right, Wrong};
    let questions = exercise(11, 1).questions;
    let mut record = Record::new(11, 1);

    // Term 2 has the products 1 × 15, 3 × 5, 5 × 3 and 15 × 1.
    for action in [
        StudentAction::Toggle(0),
        StudentAction::Toggle(1),
        StudentAction::CheckPicked,
    ] {
        record.take(action);
    }
    assert_eq!(questions[1].choice_marks(&record), [None; 4]);
    record.take(StudentAction::Toggle(2));
    record.take(StudentAction::CheckPicked);
    let marks = questions[1].choice_marks(&record);
    assert_eq!(marks, [Wrong, Right, Right, Discarded].map(Some));

    // y takes (1, 2, 6) to (1, 6, 2), which is the fourth choice.
    let mut record = Record::new(11, 1);
    record.take(StudentAction::Pick(1));
    record.take(StudentAction::CheckPicked);
    let marks = questions[5].choice_marks(&record);
    assert_eq!(marks[..4], [None, Some(Wrong), None, None]);
    record.take(StudentAction::GiveUp);
    let marks = questions[5].choice_marks(&record);
    assert_eq!(marks[..4], [None, Some(Wrong), None, Some(Missed)]);
}

#[test]
fn products_are_offered_in_order_unless_they_are_too_many() {
    let kind = |n| exercise(n, 1).questions[0].answer_kind();
    assert_eq!(
        kind(15).written(31).replace('\u{A0}', ""),
        "1×16; 2×8; 4×4; 8×2; 16×1"
    );
    assert_eq!(kind(1259).choices().len(), 36);
    assert!(matches!(kind(1679), AnswerKind::Number(_)));
    assert_eq!(exercise(1679, 1).questions[0].answer(), 38);
}

#[test]
fn every_question_has_one_right_answer() {
    let mut comparisons = Vec::new();
    for n in (1..=170).chain([479, 1_000_003, 963_761_198_399, MAX_LISTED_N]) {
        let questions = exercise(n, 1).questions;
        assert!(questions.len() <= MOST_QUESTIONS, "n = {n}");
        for question in questions {
            if let AnswerKind::One(_) = question.answer_kind() {
                assert_eq!(right_choices(&question).len(), 1, "n = {n}: {question:?}");
            }
            if let Question::Compare(first, second) = question {
                let [from, to] = [first, second].map(Descent::from);
                assert!(first != second && !from.runs().is_empty() && !to.runs().is_empty());
                assert_eq!(question.answer() == 1, from.landing() == to.landing());
                comparisons.push(question.answer());
            }
        }
    }
    let same = comparisons.iter().filter(|&&answer| answer == 1).count();
    assert!((70..110).contains(&same), "{same} of 174");
}

#[test]
fn each_slip_gets_its_hint() {
    let questions = exercise(11, 1).questions;
    for (index, wrong, hint) in [
        (0, 0b000110, "Order matters"),
        (0, 0b000010, "left out 3 products"),
        (0, 0b000011, "Look again at 4 products"),
        (0, 0b111111, "is not above it"),
        (2, 0b111100, "forget to double"),
        (5, 9, "other way round"),
        (11, 1, "both 1 and"),
        (12, 1, "The walk begins"),
        (14, 5, "has a mirror"),
    ] {
        let verdict = questions[index].verdict(&tried(&[wrong])).unwrap();
        assert!(verdict.contains(hint), "{verdict}");
    }
    let typed = &exercise(1679, 1).questions[0];
    assert!(typed.verdict(&tried(&[39])).unwrap().contains("to double"));
}

#[test]
fn a_right_answer_or_a_second_miss_ends_the_tries() {
    let questions = exercise(11, 1).questions;
    let marks = [&[][..], &[5], &[8], &[8, 5], &[5, 8], &[5, 5]];
    assert_eq!(
        marks.map(|tries| questions[14].mark(&tried(tries))),
        [
            Mark::Open,
            Mark::Open,
            Mark::Right,
            Mark::Right,
            Mark::RightAtSecondTry,
            Mark::Wrong
        ]
    );
    // Between two choices there is one try.
    assert_eq!(questions[13].mark(&tried(&[2, 1])), Mark::Wrong);
}

#[test]
fn nothing_is_found_before_its_question_is_over() {
    let exercise = exercise(11, 1);
    let mut seen = Vec::new();
    work(11, at_once, |record| {
        let found = exercise.found(record);
        seen.push((found.loose.len(), found.triangles.len()));
    });
    let terms = [(4, 0), (6, 0), (8, 0), (8, 0), (9, 0)];
    let turns = [(9, 0), (6, 1), (6, 1), (3, 2), (3, 2), (0, 3)];
    assert_eq!(seen[..11], [&terms[..], &turns].concat());
    let mut missed = Record::new(11, 1);
    missed.take(StudentAction::CheckPicked);
    assert_eq!(exercise.found(&missed).loose, Vec::<Signature>::new());
    assert!(exercise.done(&missed).is_empty());
}

#[test]
fn the_triangles_close_in_the_order_of_the_list_unless_they_are_too_many() {
    for n in [1, 3, 11, 27, 58, 71, 479] {
        let found = exercise(n, 1).found(&work(n, at_once, |_| ())).triangles;
        let list = YOrbitList::new(n, &mut |_| ()).unwrap();
        assert_eq!(found, Vec::from_iter(list.iter().filter(|_| n != 479)));
    }
    assert_eq!(
        exercise(11, 3).questions[5..],
        exercise(11, 1).questions[5..]
    );
}

#[test]
fn the_total_waits_for_every_earlier_term() {
    let exercise = exercise(11, 5);
    let mut record = Record::new(11, 5);
    record.take(StudentAction::GiveUp);
    assert_eq!(exercise.running_total(&record, 5), None);
    record.take(StudentAction::GoOn { skipped: 0 });
    assert_eq!(exercise.running_total(&record, 1), None);
    record.take(StudentAction::GiveUp);
    assert_eq!(exercise.running_total(&record, 1), Some(4));
}

#[test]
fn only_zero_terms_are_skipped() {
    // The terms for 26 are 2 4 2 2 0 0 0 2 0 0 0 0 0.
    let skips = [3, 4, 6, 8, 12, 13].map(|index| exercise(26, 1).zeros_after(index));
    assert_eq!(skips, [None, Some(2), Some(0), Some(4), None, None]);
}

/// Links that students have handed in must go on meaning the same.
#[test]
fn a_stored_record_keeps_its_meaning() {
    let code = "1bu1t1eg6jcr0q10u4w9r4u5g3g2w2k2t1h8gzzx27l";
    assert_eq!(
        Record::from_code(code),
        (Some(work(11, at_once, |_| ())), true)
    );
    let questions = exercise(11, 1).questions;
    assert_eq!(
        [12, 13].map(|index| questions[index].summary().replace('\u{A0}', " ")),
        [
            "The base of `(17, 30, 10)`",
            "`(4, 3, 9)` and `(23, 15, 36)`"
        ]
    );
    // The example in `docs/addresses.md`.
    let mut record = Record::new(11, 1);
    record.past = vec![tried(&[6, 30])];
    record.current.has_given_up = true;
    assert_eq!(record.code(), "1bu1t6x1egyuz0xel");
}

#[test]
fn a_code_stays_short_for_any_n() {
    let length = |n| work(n, after_a_miss, |_| ()).code().len();
    let longest = (1..=170).chain([1259, 1_000_003, MAX_LISTED_N]).map(length);
    assert!(longest.max() < Some(600));
}

fn any_step() -> impl Strategy<Value = StudentAction> {
    let number = (0..64_u32, any::<u64>()).prop_map(|(shift, bits)| bits >> shift);
    prop_oneof![
        (0..80_usize).prop_map(StudentAction::Toggle),
        (0..80_usize).prop_map(StudentAction::Pick),
        Just(StudentAction::CheckPicked),
        number.prop_map(StudentAction::CheckNumber),
        Just(StudentAction::GiveUp),
        Just(StudentAction::GoOn { skipped: 0 }),
        (0..40_usize).prop_map(|skipped| StudentAction::GoOn { skipped }),
    ]
}

fn any_record() -> impl Strategy<Value = Record> {
    let n = (0..41_u32, 1..=MAX_LISTED_N).prop_map(|(shift, n)| (n >> shift).max(1));
    let steps = prop::collection::vec(any_step(), 0..60);
    (n, any::<u64>(), steps, any::<bool>()).prop_map(|(n, term, steps, finishes)| {
        let mut record = Record::new(n, 1 + term % last_term(n).max(1));
        for action in steps
            .into_iter()
            .chain(finishes.then_some(StudentAction::Finish))
        {
            record.take(action);
        }
        record
    })
}

proptest! {
    #![proptest_config(crate::seeded::config(256, 20))]

    #[test]
    fn a_record_is_read_as_it_was_written(record in any_record()) {
        let code = record.code();
        prop_assert!(code.chars().all(|sign| sign.is_ascii_alphanumeric()));
        prop_assert_eq!(Record::from_code(&code), (Some(record), true));
    }

    #[test]
    fn a_code_that_is_cut_short_is_reported_and_keeps_each_whole_answer(
        record in any_record(),
        place in any::<prop::sample::Index>(),
    ) {
        let code = record.code();
        let rest = &code[..place.index(code.len())];
        let (kept, is_whole) = Record::from_code(rest);
        prop_assert!(!is_whole);
        let fields = rest.matches(|sign| ('g'..='w').contains(&sign)).count();
        prop_assert_eq!(kept.is_some(), fields >= 2);
        if let Some(kept) = kept {
            prop_assert!(continues(&record, &kept));
            prop_assert_eq!(kept.answers().count(), (fields - 2).max(1));
        }
    }

    #[test]
    fn a_changed_digit_is_reported_and_never_becomes_an_answer(
        record in any_record(),
        place in any::<prop::sample::Index>(),
        digit in 0..16_u32,
    ) {
        let mut code = record.code();
        let digits: Vec<_> = code.match_indices(|sign: char| sign.is_ascii_hexdigit()).collect();
        let (at, old) = *place.get(&digits);
        let sign = format!("{digit:x}");
        prop_assume!(old != sign);
        code.replace_range(at..=at, &sign);
        let (kept, is_whole) = Record::from_code(&code);
        prop_assert!(!is_whole && kept.is_none_or(|kept| continues(&record, &kept)));
    }

    #[test]
    fn a_stray_character_is_reported(
        record in any_record(),
        place in any::<prop::sample::Index>(),
        stray in prop::sample::select(&[" ", "+", "é", "=", "0", "7", "g", "x", "y", "z"][..]),
    ) {
        let mut code = record.code();
        code.insert_str(place.index(code.len() + 1), stray);
        prop_assert!(!Record::from_code(&code).1);
    }
}

#[test]
fn the_same_answer_twice_costs_one_try() {
    let mut record = Record::new(11, 1);
    for number in [5, 5, 5, 8] {
        record.take(StudentAction::CheckNumber(number));
    }
    assert_eq!(record.current.tries, [5, 8]);
}

#[test]
fn every_question_after_the_terms_gives_its_reason() {
    for n in 1..60 {
        for question in exercise(n, 1).questions {
            assert_eq!(
                question.working().is_empty(),
                question.solved_term().is_some(),
                "{question:?}"
            );
        }
    }
    let [first, second] = [(1, 5), (4, 6)].map(|(a, c)| Signature::new(14, a, c).unwrap());
    let reason = Question::Compare(first, second).working().concat();
    assert!(reason.contains("corners of one $y$-orbit"), "{reason}");
}

/// Whether `later` is `earlier` with, at most, more work added.
fn continues(later: &Record, earlier: &Record) -> bool {
    let has_its_tries = |answer: &Answer| answer.tries.starts_with(&earlier.current.tries);
    let same_question = later.answers().nth(earlier.question());
    later.n == earlier.n
        && later.first_term == earlier.first_term
        && later.past.starts_with(&earlier.past)
        && same_question.is_some_and(has_its_tries)
        && (later.is_finished || !earlier.is_finished)
}
