//! What only teaching needs, free of the browser: examples, mistakes, walks and the lesson.

pub mod examples;
#[cfg(feature = "ui")]
pub mod lemmas;
#[cfg(feature = "ui")]
pub mod lesson;
#[cfg(feature = "ui")]
pub mod mistakes;
#[cfg(feature = "ui")]
pub mod template;
#[cfg(feature = "ui")]
pub mod trail;
