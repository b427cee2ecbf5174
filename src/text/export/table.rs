//! Table 2, for any rows.

use std::fmt::Write;

use super::rows::{Heading, RowWriter};
use super::{ExportError, Format};
use crate::orbits::Count;

const COLUMNS: [Heading; 4] = [
    ("n", "$n$"),
    ("t_plus", "$|T^+(-n)|$"),
    ("d", "$d(n)$"),
    ("orbits", "orbits"),
];

/// Writes n, |T⁺|, d(n) and the number of orbits, a row for each count.
///
/// # Errors
///
/// If the rows are more than [`Format::row_limit`], in which case nothing is written, or if `out`
/// fails.
pub fn write_table(
    out: &mut dyn Write,
    format: Format,
    counts: &[Count],
) -> Result<(), ExportError> {
    let mut writer = RowWriter::begin(
        out,
        format,
        "table",
        "Orbits of the modular group in $M_{-n}$",
        &COLUMNS,
        counts.len() as u64,
    )?;
    for count in counts {
        writer.row(&[count.n(), count.t_plus(), count.d(), count.orbits()])?;
    }
    Ok(writer.end()?)
}
