//! The page's formulas: one notation, parsed once, and then written as MathML, as text or in words.

mod mathml;
mod node;
mod notation;
mod pieces;
mod plain;
mod speech;

pub use mathml::mathml;
pub use node::Node;
pub use notation::{Malformed, parse};
pub use pieces::{UNBROKEN_CHARS, pieces};
pub use plain::one_line;
pub use speech::in_words;
