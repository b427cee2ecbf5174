//! What every figure is made of: curves, labels and colours. Start at [`diagram`].

pub mod bezier;
pub mod diagram;
pub mod palette;
pub mod path;
pub mod placement;
mod svg_data;
pub mod symbol;
