//! Tests of the library through its public interface.

mod counting;
mod descent;
mod exports;
mod lemmas;
mod ranges;
mod reading;
mod serialised;
mod support;
