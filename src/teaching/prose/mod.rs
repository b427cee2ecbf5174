//! Reading the files of prose, and filling in their blanks.

pub mod markdown;
pub mod values;
