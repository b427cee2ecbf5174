//! Signatures joined by the edges of x and y.

pub mod coset;
pub mod descent;
pub mod edge;
pub mod tree;
pub mod triangles;
