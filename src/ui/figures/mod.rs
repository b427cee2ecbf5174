//! The drawings and statements that views, slides and print share.

pub mod assumption;
pub mod drawing;
pub mod hidden;
pub mod orbit;
pub mod theorem;
pub mod walk;
