//! A folder for each view. None imports another: what they share is a figure or a widget.

mod classes;
mod count;
mod lesson;
mod paper;
mod picture;
mod practice;
mod table;
mod walk;

pub use classes::ClassesView;
pub use count::{CountView, count_files};
pub use lesson::LessonView;
pub use paper::PaperView;
pub use picture::PictureView;
pub use practice::PracticeView;
pub use table::TableView;
pub use walk::WalkView;
