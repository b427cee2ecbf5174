//! A walk on screen: its number in the plane and in its orbit's tree, and the buttons that move it.

pub mod moves;
mod number;
pub mod plane;
pub mod tree;
