//! Table 2, for any rows.

use std::fmt::Write;

use serde::{Deserialize, Serialize};

use super::rows::RowWriter;
use super::{ExportError, Format};
use crate::orbits::Count;

/// A column of the table, on screen, in an address and in a file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Column {
    #[default]
    N,
    TPlus,
    D,
    Orbits,
}

impl Column {
    /// In order, each with its key, its heading in LaTeX, and its heading on screen as prose.
    pub const ALL: [(Self, &str, &str, &str); 4] = [
        (Self::N, "n", "$n$", "$n$"),
        (Self::TPlus, "t_plus", "$|T^+(-n)|$", "$y$-orbits + mirrors"),
        (Self::D, "d", "$d(n)$", "divisors"),
        (Self::Orbits, "orbits", "orbits", "orbits"),
    ];

    pub fn of(self, count: Count) -> u64 {
        match self {
            Self::N => count.n(),
            Self::TPlus => count.t_plus(),
            Self::D => count.d(),
            Self::Orbits => count.orbits(),
        }
    }
}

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
    let headings = Column::ALL.map(|(_, key, latex, _)| (key, latex));
    let mut writer = RowWriter::begin(
        out,
        format,
        "table",
        "Orbits of the modular group in $M_{-n}$",
        &headings,
        counts.len() as u64,
    )?;
    for &count in counts {
        writer.row(&Column::ALL.map(|(column, ..)| column.of(count)))?;
    }
    Ok(writer.end()?)
}
