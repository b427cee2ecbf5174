//! What a request and a reply are. Both travel as postcard bytes, so no number passes through a double.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::engine::Engine;
use super::queries::*;

/// Each lane is a worker of its own, so that a slow job never holds up a quick one of another kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lane {
    Count,
    List,
    Sum,
    Table,
}

impl Lane {
    pub const ALL: [Self; 4] = [Self::Count, Self::List, Self::Sum, Self::Table];

    pub fn name(self) -> &'static str {
        match self {
            Self::Count => "count",
            Self::List => "list",
            Self::Sum => "sum",
            Self::Table => "table",
        }
    }
}

pub type Outcome<Answer> = Result<Answer, Box<dyn std::error::Error>>;

/// A question for a worker, with the type of its answer.
pub trait Query: Into<Request> + 'static {
    type Answer: Serialize + DeserializeOwned + 'static;

    fn answer(self, engine: &mut Engine) -> Outcome<Self::Answer>;
}

macro_rules! requests {
    ($($query:ident),*) => {
        /// Any [`Query`].
        #[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
        pub enum Request {
            $($query($query)),*
        }

        impl Request {
            /// The encoded answer.
            pub fn answer(self, engine: &mut Engine) -> Outcome<Vec<u8>> {
                match self {
                    $(Self::$query(query) => Ok(postcard::to_allocvec(&query.answer(engine)?)?)),*
                }
            }
        }

        $(impl From<$query> for Request {
            fn from(query: $query) -> Self {
                Self::$query(query)
            }
        })*
    };
}

requests!(
    CountOf,
    SumOf,
    FirstTerms,
    PageOf,
    TermAt,
    RunningTotals,
    IndexOf,
    SampleOf,
    LargestEntries,
    RowsOf,
    Overview,
    Export,
    WarmUp
);

impl Request {
    /// The lane that runs this, and its subject: the n or range it is about. Work on a subject is
    /// worth finishing for the next question on it, and no answer is shown under another subject.
    pub fn route(&self) -> (Lane, u64) {
        match *self {
            Self::CountOf(CountOf { n }) | Self::FirstTerms(FirstTerms { n, .. }) => (Lane::Count, n),
            Self::SumOf(SumOf { n }) => (Lane::Sum, n),
            Self::WarmUp(WarmUp) => (Lane::Sum, 0),
            Self::PageOf(PageOf { n, .. })
            | Self::TermAt(TermAt { n, .. })
            | Self::RunningTotals(RunningTotals { n })
            | Self::SampleOf(SampleOf { n })
            | Self::LargestEntries(LargestEntries { n })
            | Self::Export(Export::YOrbits(n, _) | Export::Terms(n, _) | Export::WorkedSolution(n)) => {
                (Lane::List, n)
            }
            Self::IndexOf(IndexOf { orbit }) => (Lane::List, orbit.leader().n()),
            Self::RowsOf(RowsOf { selection, .. })
            | Self::Overview(Overview { selection })
            | Self::Export(Export::Table(selection, _)) => {
                (Lane::Table, selection.range.first() << 32 | selection.range.last())
            }
        }
    }
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply<'a> {
    /// Thousandths done.
    Progress(u16),
    /// The next piece of an export.
    Part(&'a str),
    /// Final: the encoded answer.
    Done(&'a [u8]),
    /// Final: why there is none.
    Refused(&'a str),
}
