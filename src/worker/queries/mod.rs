//! Every question the page asks. An answer is small, however large the work behind it.

mod classes;
mod export;
mod list;
mod table;
mod totals;

pub use classes::*;
pub use export::*;
pub use list::*;
use serde::Serialize;
use serde::de::DeserializeOwned;
pub use table::*;
pub use totals::*;

use super::engine::Engine;

pub type Outcome<Answer> = Result<Answer, Box<dyn std::error::Error>>;

/// A question for a worker, with the type of its answer.
pub trait Query: 'static {
    type Answer: Serialize + DeserializeOwned + 'static;

    fn answer(self, engine: &mut Engine) -> Outcome<Self::Answer>;
}
