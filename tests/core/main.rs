//! Tests of the library through its public interface.

mod counting;
mod descent;
mod lemmas;
mod ranges;
mod support;
