//! How far each job goes. Within these, results are exact and a job needs under 256 MB.

/// The largest n for the count, and for anything else.
pub const MAX_N: u64 = 10_u64.pow(15);
/// The largest n whose y-orbits are listed and whose single terms are worked. It reaches just
/// past 10¹² to take in the benchmark's n.
pub const MAX_LISTED_N: u64 = 10_u64.pow(12) + 1;
/// The largest n for the whole sum of Theorem 2.
pub const MAX_SUMMED_N: u64 = 10_u64.pow(8);
/// The largest n for which the page starts the whole sum unasked.
pub const MAX_AUTO_SUMMED_N: u64 = 10_u64.pow(7);
/// The largest |a| and |c| of an element. Then |b| is about 10³⁶ at most, which fits 128 bits.
pub const MAX_COORDINATE: u64 = 10_u64.pow(18);
/// The largest n in a range.
pub const MAX_RANGE_N: u64 = 10_u64.pow(7);
/// The most values of n in one range.
pub const MAX_RANGE_LEN: u64 = 10_u64.pow(6);
/// The most rows in a CSV or JSON export.
pub const MAX_EXPORT_ROWS: u64 = 10_u64.pow(6);
/// The most rows in a LaTeX table.
pub const MAX_LATEX_ROWS: u64 = 5000;
/// The largest n with a worked solution.
pub const MAX_WORKED_N: u64 = 200;
/// The most characters read from one field.
pub const MAX_TYPED_CHARS: usize = 200;

/// A number outside the `1..=limit` that a job accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{value} is outside the range 1 to {limit}")]
pub struct OutOfRange {
    /// The number given.
    pub value: u64,
    /// The largest number accepted.
    pub limit: u64,
}

pub(crate) fn check(value: u64, limit: u64) -> Result<u64, OutOfRange> {
    if (1..=limit).contains(&value) { Ok(value) } else { Err(OutOfRange { value, limit }) }
}
