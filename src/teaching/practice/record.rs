//! What a student has entered for one n. It holds no marks and no answer that they did not give.

use crate::orbits::last_term;

/// No exercise has more questions, so that no record grows without end.
pub const MOST_QUESTIONS: usize = 140;
pub const MOST_TRIES: usize = 2;

/// What was entered for one question. It is empty until then, and for a term that was skipped.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Answer {
    /// Each as a number, which the question's [`AnswerKind`](super::AnswerKind) explains.
    pub tries: Vec<u64>,
    pub has_given_up: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Record {
    pub n: u64,
    /// The term that the first question is about.
    pub first_term: u64,
    /// For the questions before the one on show.
    pub past: Vec<Answer>,
    pub current: Answer,
    /// The choices that are picked, written as a try is.
    pub picked: u64,
    /// Whether the student has gone on from the last question.
    pub is_finished: bool,
}

/// What a student does with the question on show.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StudentAction {
    /// Picks the choice at this index, or lets it go, where several may be picked.
    Toggle(usize),
    /// Picks the choice at this index and no other.
    Pick(usize),
    CheckPicked,
    CheckNumber(u64),
    GiveUp,
    /// On to the next question, or past so many.
    GoOn {
        skipped: usize,
    },
    Finish,
}

impl Answer {
    pub fn is_empty(&self) -> bool {
        self.tries.is_empty() && !self.has_given_up
    }

    pub fn has_tried(&self, value: u64) -> bool {
        self.tries.contains(&value)
    }

    /// The same answer twice costs nothing.
    fn add_try(&mut self, value: u64) {
        if self.tries.len() < MOST_TRIES && !self.has_given_up && !self.has_tried(value) {
            self.tries.push(value);
        }
    }
}

impl Record {
    pub fn new(n: u64, first_term: u64) -> Self {
        Self {
            n,
            first_term,
            past: Vec::new(),
            current: Answer::default(),
            picked: 0,
            is_finished: false,
        }
    }

    /// The index of the question on show.
    pub fn question(&self) -> usize {
        self.past.len()
    }

    /// The term of the question on show, unless that comes after the terms.
    pub fn term(&self, terms_asked: u64) -> Option<u64> {
        let question = self.question() as u64;
        (question < terms_asked).then(|| (self.first_term - 1 + question) % last_term(self.n) + 1)
    }

    pub fn answers(&self) -> impl Iterator<Item = &Answer> {
        self.past.iter().chain([&self.current])
    }

    pub fn take(&mut self, action: StudentAction) {
        match action {
            _ if self.is_finished => {}
            StudentAction::Toggle(index) => {
                self.picked ^= 1_u64.checked_shl(index as u32).unwrap_or(0)
            }
            StudentAction::Pick(index) => self.picked = index as u64 + 1,
            StudentAction::CheckPicked => self.current.add_try(self.picked),
            StudentAction::CheckNumber(number) => self.current.add_try(number),
            StudentAction::GiveUp => self.current.has_given_up = true,
            StudentAction::GoOn { .. } | StudentAction::Finish if self.current.is_empty() => {}
            StudentAction::GoOn { skipped } => {
                self.past.push(std::mem::take(&mut self.current));
                let next = self.question().saturating_add(skipped);
                let next = next.min(MOST_QUESTIONS - 1);
                self.past.resize(next, Answer::default());
                self.picked = 0;
            }
            StudentAction::Finish => {
                self.picked = 0;
                self.is_finished = true;
            }
        }
    }

    pub fn has_begun(&self) -> bool {
        self.answers().any(|answer| !answer.is_empty())
    }
}
