//! Theorem 2 as Count, the lesson and Practice draw it.

pub mod count_line;
pub mod forest;
pub mod products;
pub mod strip;
pub mod summands;
pub mod term;
