//! Which worker answers a query, and what the query is about.

// Only the page reads a route, but each query states its own, beside its answer.
#![cfg_attr(not(feature = "ui"), allow(dead_code))]

use serde::{Deserialize, Serialize};

use crate::orbits::Range;

/// Each lane is a worker of its own, so a slow job never holds up a quick one of another kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Lane {
    Count,
    List,
    Sum,
    Table,
}

impl Lane {
    pub const ALL: [Self; 4] = [Self::Count, Self::List, Self::Sum, Self::Table];

    pub fn worker_name(self) -> &'static str {
        match self {
            Self::Count => "count",
            Self::List => "list",
            Self::Sum => "sum",
            Self::Table => "table",
        }
    }
}

/// What a query is about. Withdrawn work is finished if the next query has the same topic, and an
/// answer is never shown under another topic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    N(u128),
    Range(Range),
    Nothing,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Route {
    pub lane: Lane,
    pub topic: Topic,
}

impl Route {
    pub fn for_n(lane: Lane, n: impl Into<u128>) -> Self {
        let topic = Topic::N(n.into());
        Self { lane, topic }
    }

    pub fn for_range(range: Range) -> Self {
        Self {
            lane: Lane::Table,
            topic: Topic::Range(range),
        }
    }
}
