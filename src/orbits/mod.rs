//! The paper's objects and theorems, for every n ≥ 1.
//!
//! | to | use |
//! |---|---|
//! | count the orbits (Theorem 1) | [`count()`] |
//! | count to 10²⁴, and see the orbits as class groups | [`layers()`], [`Signature::class`] |
//! | list A⁺(−n) in y-orbits | [`YOrbitList`] |
//! | work Theorem 2 | [`TermWorking`], [`for_each_term`], [`sum_of_terms`] |
//! | move an element, or compare two | [`Signature`], [`Descent`], [`relate`] |
//! | count for a range of n | [`count_range`] |
//! | check any of it slowly | [`literal`] |

mod action;
mod count;
mod descent;
#[cfg(feature = "ui")]
mod domain;
mod examples;
#[cfg(feature = "ui")]
pub(crate) mod genus;
mod landing;
mod layers;
pub mod limits;
mod list;
#[cfg(feature = "worker")]
mod listed;
pub mod literal;
mod matrix;
mod radicand;
mod range;
mod reduced;
mod signature;
#[cfg(feature = "worker")]
mod solution;
mod terms;
#[cfg(feature = "ui")]
mod wide_matrix;
mod word;

pub use action::{Move, Path};
pub use count::{Count, count, count_with_progress};
pub use descent::{Descent, Relation, relate};
pub use landing::{Landing, YOrbit, ZeroPair};
#[cfg(feature = "worker")]
pub(crate) use layers::layers_with_counter;
pub use layers::{Layer, Layers, NoLayers, Proved, layers};
pub use limits::OutOfRange;
pub use list::{Position, YOrbitList};
#[cfg(feature = "worker")]
pub(crate) use listed::ListedN;
pub use matrix::Matrix;
pub use radicand::Radicand;
pub use range::{BadRange, Range, count_range};
pub(crate) use reduced::largest_denominator;
pub use signature::{Kind, NotAnElement, Signature};
#[cfg(feature = "worker")]
pub(crate) use solution::Solution;
#[cfg(feature = "ui")]
pub(crate) use solution::{MOST_SURVIVORS, SolvedTerm};
pub use terms::{Term, TermWorking, for_each_term, last_term, sum_of_terms};
#[cfg(feature = "ui")]
pub(crate) use wide_matrix::{WideMatrix, bounded};
pub use word::{Syllable, Word};

pub use examples::{elements_near, example_element, example_signature};
