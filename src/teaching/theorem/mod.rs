//! Theorem 2 for one n: its statement, its terms, its written sum and its ending.

pub mod ending;
pub mod listing;
pub mod runs;
pub mod stacks;
pub mod statement;
pub mod term;
pub mod written_sum;
