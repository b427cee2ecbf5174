//! Which terms of Theorem 2 get a click of their own, and how a long sum is shown.

use super::figures::Scene;
use crate::orbits::{Term, TermWorking, last_term};
use crate::teaching::Audience;
use crate::teaching::theorem::runs::{Run, runs};

/// A sum of up to so many terms is worked in full. A longer one is begun, and then swept through.
pub const MOST_WORKED: u64 = 13;
const OPENING_TERMS: u64 = 4;
/// A long sum is shown in up to so many stretches.
pub const MOST_STRETCHES: usize = 6;

/// Term `i` of an `n` that can be listed. It is quick enough to need no worker.
pub fn term_at(n: u64, i: u64) -> Option<Term> {
    Some(TermWorking::new(n, i).ok()?.term())
}

/// The scenes for the terms after the first: `most` at most, and up to two more for term `also`.
pub fn later_terms(n: u64, most: usize, also: Option<u64>, audience: Audience) -> Vec<Scene> {
    let mut scenes = match audience {
        Audience::Reading => with_questions(n, answers_within(n, most), most),
        Audience::Talk => return Vec::new(),
        // Every term is asked alike, or the clicks would show which are 0.
        Audience::Practising => (2..=worked_terms(n)).map(Scene::Ask).collect(),
    };
    if let Some(i) = also.filter(|i| (2..=last_term(n)).contains(i)) {
        scenes.extend([Scene::Ask(i), Scene::Answer(i)]);
    }
    // A term is asked, then answered, and only then shown among others.
    scenes.sort_unstable_by_key(|&scene| match scene {
        Scene::Ask(i) => (Some(i), 0),
        Scene::Answer(i) => (Some(i), 1),
        _ => (scene.term(), 2),
    });
    scenes.dedup();
    scenes
}

/// How many terms are worked one by one, where clicks are not short.
fn worked_terms(n: u64) -> u64 {
    match last_term(n) {
        short @ ..=MOST_WORKED => short,
        _ => OPENING_TERMS,
    }
}

/// All the answers if they take `most` clicks or fewer, and otherwise the first few and a sweep.
fn answers_within(n: u64, most: usize) -> Vec<Scene> {
    let last = last_term(n);
    if last <= MOST_WORKED {
        let all = answers(n, last);
        if all.len() <= most || last <= OPENING_TERMS {
            return all;
        }
    }
    let mut ends = stretch_ends(last).into_iter();
    let swept = ends.rfind(|&end| OPENING_TERMS < end && end < last);
    let mut scenes = answers(n, OPENING_TERMS);
    scenes.push(Scene::Sum(swept.unwrap_or(last)));
    scenes
}

/// The terms from the second to `last`, with each run of zeros as one scene.
fn answers(n: u64, last: u64) -> Vec<Scene> {
    let terms = (1..=last).filter_map(|i| Some((i, term_at(n, i)?.value())));
    let scene = |Run { first, last, .. }| match first.max(2) {
        first if first < last => Some(Scene::Zeros { first, last }),
        first => (first == last).then_some(Scene::Answer(last)),
    };
    let runs = runs(terms.filter(|&(_, value)| value > 0), last);
    runs.into_iter().filter_map(scene).collect()
}

/// Spends the spare clicks on asking terms: the earliest first, and those that are 0 last.
fn with_questions(n: u64, answers: Vec<Scene>, most: usize) -> Vec<Scene> {
    let term = |&scene: &Scene| match scene {
        Scene::Answer(i) => term_at(n, i),
        _ => None,
    };
    let terms = answers.iter().filter_map(term);
    let (zeros, nonzero): (Vec<Term>, Vec<Term>) = terms.partition(|term| term.value() == 0);
    let spare = most.saturating_sub(answers.len());
    let asked = nonzero.iter().chain(&zeros).take(spare);
    let questions = asked.map(|term| Scene::Ask(term.i)).collect();
    [answers, questions].concat()
}

/// The last i of each stretch of a long sum: the opening terms, some powers of ten, and the rest.
pub fn stretch_ends(last: u64) -> Vec<u64> {
    let most_powers = MOST_STRETCHES as u32 - 2;
    let factor = 10_u64.pow(last.max(10).ilog10().div_ceil(most_powers));
    let powers = std::iter::successors(Some(factor), |power| power.checked_mul(factor));
    // A last stretch of very few terms joins the one before it.
    let inner = powers.take_while(|power| power + power / 10 < last);
    let ends = [OPENING_TERMS].into_iter().chain(inner);
    ends.chain([last]).collect()
}

#[cfg(test)]
mod tests {
    use super::Scene::*;
    use super::*;

    #[test]
    fn a_run_of_zeros_is_one_click_and_spare_clicks_go_to_questions() {
        let zeros = |first, last| Zeros { first, last };
        assert_eq!(
            later_terms(26, 7, None, Audience::Reading),
            [
                Ask(2),
                Answer(2),
                Answer(3),
                Answer(4),
                zeros(5, 7),
                Answer(8),
                zeros(9, 13)
            ]
        );
    }

    #[test]
    fn a_sum_that_would_take_too_many_clicks_is_swept() {
        assert_eq!(
            later_terms(26, 4, Some(12), Audience::Reading),
            [
                Answer(2),
                Answer(3),
                Answer(4),
                Sum(10),
                Ask(12),
                Answer(12)
            ]
        );
    }

    #[test]
    fn a_long_sum_has_a_few_stretches_with_round_ends() {
        assert_eq!(stretch_ends(1013), [4, 10, 100, 1013]);
        for last in (5..2000).chain((4..13).flat_map(|k| [1, 5].map(|m| m * 10_u64.pow(k)))) {
            let ends = stretch_ends(last);
            assert!(ends.len() <= MOST_STRETCHES, "{last}");
            assert!(ends.is_sorted_by(|one, next| one < next), "{last}");
        }
    }
}
