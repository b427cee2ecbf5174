//! Reading what people type, and writing numbers, CSV, JSON and LaTeX.

pub(crate) mod count_formula;
#[cfg(feature = "ui")]
pub(crate) mod dialects;
pub mod export;
#[cfg(feature = "ui")]
pub(crate) mod formula;
mod numbers;
#[cfg(feature = "ui")]
mod polynomial;
pub(crate) mod read;
#[cfg(feature = "ui")]
pub(crate) mod write;

pub use read::{Refusal, read_element, read_n};
