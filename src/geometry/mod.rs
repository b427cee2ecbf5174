//! From exact objects to coordinates. This is the only place where a result holds floating point.

pub(crate) mod axis;
pub(crate) mod camera;
mod model;
pub(crate) mod path;
pub(crate) mod scene;
mod tiling;

pub(crate) use model::Model;
pub use model::{Point, in_disk, in_half_plane};
