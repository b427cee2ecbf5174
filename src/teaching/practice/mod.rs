//! Practice: the questions for an n, the record of a student's answers, and how they are marked.

mod code;
mod exercise;
mod hints;
mod marking;
mod mistakes;
mod question;
mod record;
mod wording;

pub use exercise::{Exercise, Found, terms_asked};
pub use marking::{ChoiceMark, Mark};
pub use question::{AnswerKind, Choice, Question};
pub use record::{Answer, Record, StudentAction};

#[cfg(test)]
pub mod tests;
