//! A `Diagram` on screen, on paper and in a file.

pub mod diagram;
pub mod printed;
pub mod save;
