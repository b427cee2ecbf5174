//! Elements as points of the half-plane or the disk. Start at [`picture`].

pub mod camera;
mod domain;
mod dots;
pub mod emphasis;
pub mod landmarks;
pub mod model;
pub mod picture;
pub mod seeds;
mod tiling;
pub mod trail;
