//! The drawings and statements that views, slides and print share.

pub mod chosen;
pub mod cycle;
pub mod theorem;
