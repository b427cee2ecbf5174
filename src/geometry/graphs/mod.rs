//! Signatures joined by the edges of x and y.

pub mod edge;
pub mod tree;
pub mod triangles;
