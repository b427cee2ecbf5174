//! What a screen reader is told: each question, then each verdict, and at last the score.

use crate::teaching::practice::{Exercise, Mark, Question, Record};
use crate::teaching::theorem::term::product_with_factors;

pub fn announcement(exercise: &Exercise, record: &Record) -> String {
    let question = exercise.questions.get(record.question());
    let Some(question) = question.filter(|_| !record.is_finished) else {
        return exercise.score(record);
    };
    match question.verdict(&record.current) {
        None => whole_question(question, record.n),
        Some(hint) if question.mark(&record.current) == Mark::Open => hint,
        Some(verdict) => question.working().into_iter().fold(verdict, with_line),
    }
}

/// A walk is written with no full stop, and would be heard to run on into the next line.
fn with_line(said: String, line: String) -> String {
    format!("{said} {}.", line.trim_end_matches('.'))
}

/// All but the title, which is read as it takes the focus.
fn whole_question(question: &Question, n: u64) -> String {
    let product = question
        .solved_term()
        .map(|solved| product_with_factors(n, solved.term, &solved.factors) + ".");
    let parts = [product, Some(question.task()), question.reminder()];
    parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
}
