//! The page's formulas: one notation, parsed once, and then written as MathML or as plain text.

mod mathml;
mod node;
mod notation;
mod pieces;
mod plain;

pub use mathml::mathml;
pub use node::Node;
pub use notation::{Malformed, parse};
pub use pieces::{UNBROKEN_CHARS, pieces};
pub use plain::one_line;
