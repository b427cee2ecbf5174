//! The drawings and statements that views, slides and print share.

pub mod assumption;
pub mod bases;
pub mod by_number;
pub mod chip;
pub mod chosen;
pub mod cycle;
pub mod diagram;
pub mod orbit_colour;
pub mod printed;
pub mod products;
pub mod save;
pub mod strip;
pub mod summands;
pub mod term;
pub mod theorem;
pub mod y_orbits;
