//! From exact objects to coordinates. This is the only place where a result holds floating point.

#[cfg(feature = "ui")]
pub(crate) mod axis;
#[cfg(feature = "ui")]
pub(crate) mod bars;
#[cfg(feature = "ui")]
pub(crate) mod bezier;
#[cfg(feature = "ui")]
pub(crate) mod camera;
#[cfg(feature = "ui")]
pub(crate) mod coset;
#[cfg(feature = "ui")]
pub(crate) mod descent;
#[cfg(feature = "ui")]
pub(crate) mod diagram;
#[cfg(feature = "ui")]
mod domain;
#[cfg(feature = "ui")]
mod dots;
#[cfg(feature = "ui")]
pub(crate) mod figure;
#[cfg(feature = "ui")]
pub(crate) mod gesture;
#[cfg(feature = "ui")]
pub(crate) mod journey;
#[cfg(feature = "ui")]
pub(crate) mod landmarks;
#[cfg(feature = "ui")]
pub(crate) mod orbit_picture;
#[cfg(feature = "ui")]
pub(crate) mod palette;
#[cfg(feature = "ui")]
pub(crate) mod path;
#[cfg(feature = "ui")]
pub(crate) mod picture;
#[cfg(feature = "ui")]
mod placement;
#[cfg(feature = "ui")]
pub(crate) mod plane;
mod point;
#[cfg(feature = "ui")]
pub(crate) mod scroll;
#[cfg(feature = "ui")]
pub(crate) mod seeds;
#[cfg(feature = "ui")]
mod svg_data;
#[cfg(feature = "ui")]
pub(crate) mod symbol;
#[cfg(feature = "worker")]
pub(crate) mod thinning;
#[cfg(feature = "ui")]
mod tiling;
#[cfg(feature = "ui")]
pub(crate) mod tree;
#[cfg(feature = "ui")]
pub(crate) mod triangles;

pub use point::{Point, in_disk, in_half_plane};
