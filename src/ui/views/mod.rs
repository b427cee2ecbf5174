//! A folder for each view. None imports another: what they share is a figure or a widget.

mod count;
mod paper;
mod picture;
mod table;
mod walk;

pub use count::{CountView, Presentation};
pub use paper::PaperView;
pub use picture::PictureView;
pub use table::TableView;
pub use walk::WalkView;
