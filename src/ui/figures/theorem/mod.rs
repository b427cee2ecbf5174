//! Theorem 2 as Count, the lesson and Practice draw it.

pub mod bases;
pub mod count_line;
pub mod products;
pub mod strip;
pub mod summands;
pub mod term;
