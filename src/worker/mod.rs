//! The heavy work, as it runs in a Web Worker, and the messages that cross to it.
//!
//! A worker takes one request at a time and ends it with one final reply. It cannot be interrupted;
//! the page cancels by terminating it.

pub mod engine;
mod nonzero;
pub mod protocol;
pub mod queries;
pub mod reply;
pub mod route;
pub mod schedule;
mod shell;
pub mod table;
pub mod thinning;

pub use shell::run;
