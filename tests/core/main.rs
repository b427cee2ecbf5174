//! Tests of the library through its public interface.

mod classes;
mod counting;
mod descent;
mod examples;
mod exports;
mod forms;
mod lemmas;
mod progress;
mod ranges;
mod reading;
mod reading_notations;
mod serialised;
mod support;
