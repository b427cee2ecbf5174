//! How a formula for one n is named and written.

use crate::text::write::grouped;

/// What gives the count for this n. The paper's theorems leave out an n that is not square-free.
pub fn count_name(is_square_free: bool) -> &'static str {
    if is_square_free {
        "Theorem 1"
    } else {
        "the general formula"
    }
}

/// n in figures while that leaves a formula short, and else the letter.
pub fn n_in_formulas(n: impl Into<u128>) -> String {
    match n.into() {
        short @ ..10_000 => grouped(short as u64),
        _ => "n".to_owned(),
    }
}
