//! What Paper, the lesson and Practice say and decide for one n, free of the browser.

mod audience;
pub mod census;
pub mod class_steps;
pub mod lemmas;
pub mod lesson;
pub mod listing;
pub mod markdown;
pub mod orbit_facts;
pub mod paper;
pub mod practice;
pub mod random_start;
pub mod stacks;
pub mod statement;
pub mod trail;
pub mod values;
pub mod walks;
pub mod way_down;
pub mod worksheet;
pub mod written_sum;

pub use audience::Audience;
