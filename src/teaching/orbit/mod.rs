//! What is said of one orbit, and of the orbits that are drawn.

pub mod census;
pub mod class_steps;
pub mod facts;
