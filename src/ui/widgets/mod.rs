//! Text, buttons, fields and notices. They know nothing of the state.

mod canvas;
mod controls;
mod downloads;
mod field;
mod job_notice;
pub mod palette;
mod text;

pub use canvas::*;
pub use controls::*;
pub use downloads::*;
pub use field::*;
pub use job_notice::*;
pub use text::*;
