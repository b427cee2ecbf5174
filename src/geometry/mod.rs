//! From exact objects to coordinates. This is the only place where a result holds floating point.

pub(crate) mod axis;
pub(crate) mod camera;
pub(crate) mod coset;
pub(crate) mod path;
mod plane;
pub(crate) mod scene;
mod tiling;

pub(crate) use plane::Plane;
pub use plane::{Point, in_disk, in_half_plane};
