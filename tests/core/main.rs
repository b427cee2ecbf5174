//! Tests of the library through its public interface.

mod counting;
mod descent;
mod exports;
mod lemmas;
mod ranges;
mod reading;
mod reading_notations;
mod serialised;
mod support;
