//! Every term of Theorem 2 for one n.

use std::fmt::Write;

use super::rows::{Heading, RowWriter};
use super::{ExportError, Format};
use crate::orbits::limits::{self, MAX_SUMMED_N};
use crate::orbits::{for_each_term, last_term};

const COLUMNS: [Heading; 6] = [
    ("n", "$n$"),
    ("i", "$i$"),
    ("d", "$d(i^2+n)$"),
    ("d_up_to_i", "$d_{\\le i}(i^2+n)$"),
    ("term", "term"),
    ("running_total", "total"),
];

/// Writes a row for each i from 1 to ⌊n/2⌋.
///
/// # Errors
///
/// If n is 0 or the rows are more than [`Format::row_limit`], in which case nothing is written,
/// or if `out` fails.
pub fn write_terms(out: &mut dyn Write, format: Format, n: u64) -> Result<(), ExportError> {
    format.admit(last_term(n))?;
    limits::check(n, MAX_SUMMED_N)?;
    let title = format!("The terms of $|A^+(-{n})|$");
    let mut writer = RowWriter::begin(out, format, "terms", &title, &COLUMNS, last_term(n))?;
    let mut total = 0;
    let mut written = Ok(());
    for_each_term(n, &mut |_| (), |term| {
        total += term.value();
        written = written
            .and_then(|()| writer.row(&[n, term.i, term.d, term.d_up_to_i, term.value(), total]));
    })?;
    Ok(written.and_then(|()| writer.end())?)
}
