//! What only teaching needs, free of the browser: examples, mistakes and walks.

pub mod examples;
#[cfg(feature = "ui")]
pub mod lemmas;
#[cfg(feature = "ui")]
pub mod mistakes;
#[cfg(feature = "ui")]
pub mod trail;
