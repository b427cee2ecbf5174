//! What surrounds every view: choosing n, the answer, the tabs and the footer.

mod answer;
mod examples;
mod footer;
mod header;
mod key_list;
mod meaning;
mod more;
mod notices;
mod worksheet;

pub use answer::{answer, orbits_in_words};
pub use footer::footer;
pub use header::{HeaderProps, header};
pub use key_list::KeyList;
pub use meaning::Meanings;
pub use more::{MoreProps, more};
pub use notices::{WorkerFailure, out_of_reach, withheld};
pub use worksheet::{Worksheet, set_notice};
