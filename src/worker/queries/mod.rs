//! Every question the page asks. An answer is small, however large the work behind it.

mod export;
mod list;
mod table;
mod totals;

pub use export::Export;
pub use list::{Anchor, IndexOf, LargestEntries, Page, PageOf, RunningTotals, SampleOf, TermAt, TermSheet};
pub use table::{Overview, RowsOf, Summary};
pub use totals::{CountOf, FirstTerms, SumOf, WarmUp};

#[cfg(test)]
mod tests;
