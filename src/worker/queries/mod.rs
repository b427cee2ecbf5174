//! Every question the page asks. An answer is small, however large the work behind it.
//!
//! To add one, write a struct that implements [`Query`]. The compiler then asks for its name in the
//! list at the end of this file.

mod classes;
mod export;
mod layers;
mod list;
mod solutions;
mod table;
mod totals;

pub use classes::*;
pub use export::*;
pub use layers::*;
pub use list::*;
use serde::Serialize;
use serde::de::DeserializeOwned;
pub use solutions::*;
pub use table::*;
pub use totals::*;

use super::engine::Engine;
use super::route::Route;

pub type Outcome<Answer> = Result<Answer, Box<dyn std::error::Error>>;

/// A question for a worker, with the type of its answer.
pub trait Query: Named + Copy + PartialEq + Serialize + DeserializeOwned + 'static {
    type Answer: Serialize + DeserializeOwned + 'static;

    /// Whether the page answers it without a worker when n is small. Its code is then in both.
    #[cfg_attr(not(feature = "ui"), expect(dead_code, reason = "only the page asks"))]
    const IS_LIGHT: bool = false;

    #[cfg_attr(not(feature = "ui"), expect(dead_code, reason = "only the page asks"))]
    fn route(self) -> Route;

    fn answer(self, engine: &mut Engine) -> Outcome<Self::Answer>;
}

/// A query that the worker knows by name.
#[diagnostic::on_unimplemented(message = "add `{Self}` to `queries!` in worker/queries/mod.rs")]
pub trait Named {
    const NAME: &str;
}

fn answer_encoded<Q: Query>(query: &[u8], engine: &mut Engine) -> Outcome<Vec<u8>> {
    let query: Q = postcard::from_bytes(query)?;
    Ok(postcard::to_allocvec(&query.answer(engine)?)?)
}

macro_rules! queries {
    ($($query:ident,)*) => {
        $(impl Named for $query {
            const NAME: &str = stringify!($query);
        })*

        /// The encoded answer to the encoded query of this name.
        pub fn answer_named(name: &str, query: &[u8], engine: &mut Engine) -> Outcome<Vec<u8>> {
            match name {
                $($query::NAME => answer_encoded::<$query>(query, engine),)*
                _ => Err(format!("no query is called {name}").into()),
            }
        }
    };
}

queries! {
    ClassOf,
    ClassesOf,
    ConditionalCountOf,
    CountOf,
    Export,
    FirstTerms,
    IndexOf,
    LargestEntries,
    LayersOf,
    Overview,
    PageOf,
    ProductOf,
    RowsOf,
    RunningTotals,
    SampleOf,
    ScheduleOf,
    SolutionsOf,
    Start,
    SumOf,
    TermAt,
    TotalOf,
    TotalsAt,
    WarmUp,
}
