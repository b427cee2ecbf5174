//! Tests of the library through its public interface.

mod classes;
mod counting;
mod descent;
mod exports;
mod forms;
mod lemmas;
mod ranges;
mod reading;
mod reading_notations;
mod serialised;
mod support;
