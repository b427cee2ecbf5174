//! Walks from a number to its base.

pub mod random_start;
pub mod walk;
pub mod walks;
pub mod way_down;
