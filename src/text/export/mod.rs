//! Files for lecture notes and further work. `docs/exports.md` describes each format.
//!
//! A file is written as it is computed, and is whole or refused: never cut short.

#[cfg(feature = "worker")]
mod classes;
mod latex;
mod rows;
mod table;
mod terms;
mod worked;
mod y_orbits;

use std::fmt;

#[cfg(feature = "worker")]
pub(crate) use classes::{write_layers, write_representatives};
use serde::{Deserialize, Serialize};
#[cfg(feature = "worker")]
pub(crate) use table::Column;
pub use table::write_table;
pub use terms::write_terms;
pub use worked::write_worked_solution;
pub use y_orbits::write_y_orbits;

use crate::orbits::OutOfRange;
use crate::orbits::limits::{MAX_EXPORT_ROWS, MAX_LATEX_ROWS};

/// A kind of file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Format {
    /// Comma-separated values under a header.
    Csv,
    /// JSON, with every number of the mathematics as a string of digits.
    Json,
    /// A whole LaTeX document.
    Latex,
}

impl Format {
    /// The most rows that a file of this kind may hold.
    pub fn row_limit(self) -> u64 {
        if self == Self::Latex {
            MAX_LATEX_ROWS
        } else {
            MAX_EXPORT_ROWS
        }
    }

    fn admit(self, rows: u64) -> Result<(), ExportError> {
        let limit = self.row_limit();
        if rows <= limit {
            Ok(())
        } else {
            Err(ExportError::TooManyRows { rows, limit })
        }
    }
}

/// Why a file was not written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ExportError {
    /// The file would be longer than [`Format::row_limit`].
    #[error("{rows} rows are more than the limit of {limit}")]
    TooManyRows {
        /// The rows needed.
        rows: u64,
        /// The rows allowed.
        limit: u64,
    },
    /// n is 0 or past the job's limit.
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
    /// The destination refused the text.
    #[error(transparent)]
    Write(#[from] fmt::Error),
}
