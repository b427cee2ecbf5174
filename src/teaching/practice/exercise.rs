//! All the questions for one n, in order, and what a record has made of them.
//!
//! A stored record refers to questions and choices by their places. So any change to either needs a
//! new version of the format in `code.rs`.

use super::marking::Mark;
use super::question::Question;
use super::record::{Answer, Record};
use crate::orbits::{MOST_SURVIVORS, Move, Signature, Solution, Term, YOrbit, last_term};
use crate::teaching::walking::walks::{climb, numbered_start, small_bases};

/// A sum of up to so many terms (n ≤ 163) is asked in full, and a longer one only in part.
const MOST_TERMS: u64 = 81;
const TERMS_OF_A_LONG_SUM: u64 = 20;
/// The triangles are asked for only if A⁺ is no larger, and only so many signatures are on show.
const MOST_SIGNATURES: usize = MOST_SURVIVORS;

pub fn terms_asked(n: u64) -> u64 {
    match last_term(n) {
        all @ ..=MOST_TERMS => all,
        _ => TERMS_OF_A_LONG_SUM,
    }
}

pub struct Exercise {
    pub questions: Vec<Question>,
}

/// What the questions that are over have brought to light.
#[derive(Default)]
pub struct Found {
    /// In the list's order.
    pub triangles: Vec<YOrbit>,
    /// The latest signatures that are in none of those.
    pub loose: Vec<Signature>,
}

impl Exercise {
    pub fn new(solution: &Solution) -> Self {
        let count = solution.count;
        let n = count.n();
        let terms = solution.terms.iter();
        let mut questions: Vec<_> = terms.map(|solved| Question::term(n, solved)).collect();
        let has_closed_all = solution.is_whole() && count.a_plus() <= MOST_SIGNATURES as u64;
        if has_closed_all {
            questions.extend(turns(solution));
        }
        questions.extend([
            Question::Divisors(count),
            walk(n),
            comparison(n),
            Question::Orbits {
                count,
                has_closed_all,
            },
        ]);
        Self { questions }
    }

    /// The questions that are answered or skipped.
    pub fn done(&self, record: &Record) -> &[Question] {
        let index = record.question();
        match self.questions.get(index) {
            Some(question) if question.mark(&record.current) == Mark::Open => {
                &self.questions[..index]
            }
            Some(_) => &self.questions[..=index],
            None => &self.questions,
        }
    }

    /// The sum up to term `i`, if all those terms are done, so that it gives nothing away.
    pub fn running_total(&self, record: &Record, i: u64) -> Option<u64> {
        let terms = self.done(record).iter().filter_map(term_of);
        let up_to_i = terms.filter(|term| term.i <= i);
        (up_to_i.clone().count() as u64 == i).then(|| up_to_i.map(Term::value).sum())
    }

    /// How many zero terms come straight after question `index`. `None` unless that is a zero term
    /// and another term follows.
    pub fn zeros_after(&self, index: usize) -> Option<usize> {
        let terms = self.questions.get(index..)?.iter().map_while(term_of);
        terms.clone().nth(1)?;
        let zeros = terms.take_while(|term| term.value() == 0);
        zeros.count().checked_sub(1)
    }

    pub fn found(&self, record: &Record) -> Found {
        let mut found = Found::default();
        for question in self.done(record) {
            match question {
                Question::Term { solved, .. } => found.loose.extend(&solved.survivors),
                Question::Turn { from, .. } => found.triangles.extend(closed_by_turning(*from)),
                _ => {}
            }
        }
        let Found { triangles, loose } = &mut found;
        loose.retain(|&one| YOrbit::of(one).is_none_or(|own| !triangles.contains(&own)));
        loose.drain(..loose.len().saturating_sub(MOST_SIGNATURES));
        found
    }

    /// Each question with what was entered for it.
    pub fn answered<'a>(&'a self, record: &'a Record) -> Vec<(&'a Question, &'a Answer)> {
        self.questions.iter().zip(record.answers()).collect()
    }

    /// How many questions earned each mark, in words.
    pub fn score(&self, record: &Record) -> String {
        let answered = self.answered(record);
        let with = |mark| {
            let marks = answered
                .iter()
                .map(|(question, answer)| question.mark(answer));
            marks.filter(|&earned| earned == mark).count()
        };
        let total = self.questions.len();
        let [first, second, wrong, shown] = [
            Mark::Right,
            Mark::RightAtSecondTry,
            Mark::Wrong,
            Mark::Shown,
        ]
        .map(with);
        let skipped = match total - first - second - wrong - shown {
            0 => String::new(),
            skipped => format!(" Skipped: {skipped}."),
        };
        format!(
            "{total} questions: **{first}** right at the first try, {second} at the second, \
             {wrong} wrong, and {shown} with the answer shown.{skipped}"
        )
    }
}

fn term_of(question: &Question) -> Option<Term> {
    Some(question.solved_term()?.term)
}

/// The triangle whose last corner y finds from `from`.
fn closed_by_turning(from: Signature) -> Option<YOrbit> {
    YOrbit::of(from).filter(|triangle| triangle.members().last().copied() == from.apply(Move::Y))
}

/// Two turns of each triangle, as the third leads back to the first corner.
fn turns(solution: &Solution) -> Vec<Question> {
    let terms = &solution.terms;
    let start = terms.iter().position(|solved| solved.term.i == 1);
    let (late, early) = terms.split_at(start.unwrap_or(0));
    let mut loose: Vec<Signature> = Vec::new();
    for solved in early.iter().chain(late) {
        loose.extend(&solved.survivors);
    }
    let mut turns = Vec::new();
    while let Some(triangle) = loose.first().and_then(|&least| YOrbit::of(least)) {
        let members = triangle.members();
        for &from in members.iter().take(2) {
            let choices = loose.clone();
            turns.push(Question::Turn { from, choices });
        }
        loose.retain(|signature| !members.contains(signature));
    }
    turns
}

fn walk(n: u64) -> Question {
    let mut bases = small_bases(n);
    let start = numbered_start(&bases, (n % 7 + 1) as usize, 2);
    // A mirror is a base too, and gives a student more to choose from.
    if bases.len() < 3 {
        bases.push(bases[0].iter().map(|member| member.mirror()).collect());
    }
    Question::Walk { start, bases }
}

fn comparison(n: u64) -> Question {
    let bases = small_bases(n);
    // Any rule would do that a student cannot see at a glance.
    let is_same = n.count_ones() % 2 == 1;
    let base = &bases[bases.len() - 1];
    let other = if is_same {
        base
    } else {
        &bases[bases.len().saturating_sub(2)]
    };
    Question::Compare(
        climb(base[0], &[Move::YSquared]),
        climb(other[other.len() - 1], &[Move::Y, Move::YSquared]),
    )
}
