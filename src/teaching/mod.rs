//! What each view says and decides for one n, free of the browser.

mod audience;
pub mod lemmas;
pub mod lesson;
pub mod meanings;
pub mod orbit;
pub mod paper;
pub mod practice;
pub mod prose;
pub mod theorem;
pub mod walking;
pub mod worksheet;

pub use audience::{Audience, Secrecy};
