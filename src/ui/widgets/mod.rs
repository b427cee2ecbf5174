//! Text, buttons, fields and notices. They know nothing of the state.

mod canvas;
mod controls;
mod copy;
mod downloads;
mod field;
mod job_notice;
mod menu;
mod notice;
pub mod palette;
mod saving;
mod scroll_box;
mod shared;
mod spoken;
mod text;
mod text_box;

pub use canvas::*;
pub use controls::*;
pub use copy::*;
pub use downloads::*;
pub use field::*;
pub use job_notice::*;
pub use menu::*;
pub use notice::*;
pub use saving::*;
pub use scroll_box::*;
pub use shared::*;
pub use spoken::*;
pub use text::*;
pub use text_box::*;
