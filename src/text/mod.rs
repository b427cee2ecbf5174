//! Reading what people type, and writing numbers, CSV, JSON and LaTeX.

pub mod export;
mod read;
pub(crate) mod write;

pub(crate) use read::{Quantity, read_range};
pub use read::{Refusal, read_element, read_n};
