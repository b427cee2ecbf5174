//! Pieces that more than one view uses.

mod canvas;
mod controls;
mod cycle;
mod downloads;
mod field;
mod job_notice;
mod math;
pub mod palette;

pub use canvas::{context_at, legend_entry, paint, pixel_in, tag};
pub use controls::{button, button_if, checkbox, figure, link, pager, panel, placeholder, spoken};
pub use cycle::{Look, chip, pair, triangle};
pub use downloads::{Downloads, Offer};
pub use field::{Field, Reader, TextBox, element_reader, number_reader, problem, typed_in};
pub use job_notice::{job_notice, past_limit};
pub use math::{display, math, para, prose};
