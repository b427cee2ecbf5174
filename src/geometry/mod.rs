//! From exact objects to coordinates. This is the only place where a result holds floating point.

#[cfg(feature = "ui")]
pub(crate) mod charts;
#[cfg(feature = "ui")]
pub(crate) mod drawing;
#[cfg(feature = "ui")]
pub(crate) mod files;
#[cfg(feature = "ui")]
pub(crate) mod graphs;
#[cfg(feature = "ui")]
pub(crate) mod plane;
mod point;

pub use point::{Point, in_disk, in_half_plane};
