//! The heavy work, as it runs in a Web Worker, and the messages that cross to it.
//!
//! A worker takes one [`Request`] at a time and ends it with one final [`Reply`]. It cannot be
//! interrupted; the page cancels by terminating it.

mod engine;
mod protocol;
pub mod queries;
mod shell;

pub use protocol::{Lane, Query, Reply, Request};
pub use shell::run;
