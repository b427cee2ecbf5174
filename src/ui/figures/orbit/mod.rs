//! An orbit: its number, its colour and its base.

pub mod chip;
pub mod chosen;
pub mod colour;
pub mod cycle;
pub mod y_orbits;
