//! The mark that an answer earns, and what the student is told.

use super::hints::hints;
use super::mistakes::{in_count, in_divisors, in_picks, in_term, in_turn};
use super::question::{AnswerKind, Question};
use super::record::{Answer, MOST_TRIES, Record};
use crate::teaching::walking::walks::written_way;
use crate::text::write::{counted, grouped};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    /// A try is left.
    Open,
    Right,
    RightAtSecondTry,
    /// The tries ran out.
    Wrong,
    /// The student asked for the answer.
    Shown,
}

impl Mark {
    pub fn is_right(self) -> bool {
        matches!(self, Self::Right | Self::RightAtSecondTry)
    }
}

/// What one choice is shown to be.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ChoiceMark {
    Right,
    /// It is right, but the student did not pick it.
    Missed,
    /// The student picked it, and should not have.
    Wrong,
    /// A product that does not survive, and that the student rightly left out.
    Discarded,
}

impl Question {
    pub fn mark(&self, answer: &Answer) -> Mark {
        let right = self.answer();
        let tries = self.counted_tries(answer);
        match tries {
            [only] if *only == right => Mark::Right,
            [_, second] if *second == right => Mark::RightAtSecondTry,
            _ if tries.len() == self.most_tries() => Mark::Wrong,
            _ if answer.has_given_up => Mark::Shown,
            _ => Mark::Open,
        }
    }

    /// The mark on each choice. While a try is left, only a single choice that has failed has one.
    pub fn choice_marks(&self, record: &Record) -> Vec<Option<ChoiceMark>> {
        let kind = self.answer_kind();
        let is_over = self.mark(&record.current) != Mark::Open;
        let tries = self.counted_tries(&record.current);
        let right = self.answer();
        let mark_at = |index: usize| {
            let was_tried = tries.iter().any(|&tried| kind.includes(tried, index));
            match kind {
                _ if is_over && kind.includes(right, index) => {
                    Some(if kind.includes(record.picked, index) {
                        ChoiceMark::Right
                    } else {
                        ChoiceMark::Missed
                    })
                }
                AnswerKind::One(_) | AnswerKind::Number(_) => {
                    was_tried.then_some(ChoiceMark::Wrong)
                }
                AnswerKind::Several(_) if !is_over => None,
                AnswerKind::Several(_) if kind.includes(record.picked, index) => {
                    Some(ChoiceMark::Wrong)
                }
                AnswerKind::Several(_) => Some(ChoiceMark::Discarded),
            }
        };
        (0..kind.choices().len()).map(mark_at).collect()
    }

    /// The tries up to the first that is right, or the last that is allowed.
    pub fn counted_tries<'a>(&self, answer: &'a Answer) -> &'a [u64] {
        let is_first_right = answer.tries.first() == Some(&self.answer());
        let most = if is_first_right { 1 } else { self.most_tries() };
        &answer.tries[..most.min(answer.tries.len())]
    }

    /// Between two choices, a second try could not be wrong.
    fn most_tries(&self) -> usize {
        match self.answer_kind() {
            AnswerKind::One(choices) if choices.len() <= 2 => 1,
            _ => MOST_TRIES,
        }
    }

    /// What the student is told of their latest try. A first and a second miss never read alike,
    /// so a screen reader speaks both.
    pub fn verdict(&self, answer: &Answer) -> Option<String> {
        let latest = self.counted_tries(answer).last();
        let outcome = self.outcome();
        Some(match self.mark(answer) {
            Mark::Open => format!("**Not yet.** {} Try once more.", self.hint(*latest?)),
            Mark::Right | Mark::RightAtSecondTry => format!("**Right:** {outcome}."),
            Mark::Shown => format!("**The answer:** {outcome}."),
            Mark::Wrong => format!("**Not right:** {outcome}."),
        })
    }

    fn hint(&self, wrong: u64) -> String {
        match self {
            Self::Term {
                n,
                solved,
                products,
            } if products.is_empty() => hints(
                in_term(*n, solved.term, wrong),
                "Take away two products for each divisor that is at most $a$.",
            ),
            Self::Term {
                solved, products, ..
            } => self.hint_for_picks(solved.term.i, products, wrong),
            Self::Turn { from, choices } => {
                let guess = (1..).zip(choices).find(|&(place, _)| place == wrong);
                let mistakes = guess.map(|(_, &guess)| in_turn(*from, guess));
                let otherwise = "Work out $b − a$ first: that is the new $a$.";
                hints(mistakes.unwrap_or_default(), otherwise)
            }
            Self::Divisors(count) => hints(
                in_divisors(count.d(), wrong),
                "Write $n$ as a product of two factors in every way.",
            ),
            Self::Walk { start, .. } | Self::Compare(start, _) => format!(
                "The walk begins {}. After each move, check that $b c − a^2$ is still $n$.",
                written_way(*start, 1)
            ),
            Self::Orbits { count, .. } => hints(
                in_count(*count, wrong),
                "Add the $y$-orbits, their mirrors and the pairs.",
            ),
        }
    }

    fn hint_for_picks(&self, i: u64, products: &[(i128, i128)], wrong: u64) -> String {
        let kind = self.answer_kind();
        let is_kept = |index| kind.includes(wrong, index);
        let kept: Vec<bool> = (0..products.len()).map(is_kept).collect();
        let misplaced = counted((wrong ^ self.answer()).count_ones().into(), "product");
        let bound = grouped(i);
        let are_picks_right = wrong & !self.answer() == 0;
        let otherwise = if are_picks_right {
            format!("You have left out {misplaced} with both factors above `{bound}`.")
        } else {
            format!("Look again at {misplaced}: the smaller factor must be above `{bound}`.")
        };
        hints(in_picks(i, products, &kept), &otherwise)
    }
}
