//! Every signature of A⁺ for one n.

use std::fmt::Write;

use super::rows::{Heading, RowWriter};
use super::{ExportError, Format};
use crate::orbits::YOrbitList;

const COLUMNS: [Heading; 5] = [
    ("n", "$n$"),
    ("y_orbit", "$y$-orbit"),
    ("a", "$a$"),
    ("b", "$b$"),
    ("c", "$c$"),
];

/// Writes a row for each signature: y-orbit by y-orbit, numbered from 1, in the order y visits
/// them.
///
/// # Errors
///
/// If the rows are more than [`Format::row_limit`], in which case nothing is written, or if `out`
/// fails.
pub fn write_y_orbits(
    out: &mut dyn Write,
    format: Format,
    list: &YOrbitList,
) -> Result<(), ExportError> {
    let n = list.n();
    let rows = list.position(n).running_total;
    let title = format!("The $y$-orbits of $A^+(-{n})$");
    let mut writer = RowWriter::begin(out, format, "y-orbits", &title, &COLUMNS, rows)?;
    for (number, orbit) in (1..).zip(list.iter()) {
        for member in orbit.members() {
            let [a, b, c] = member.entries().map(|entry| entry as u64);
            writer.row(&[n, number, a, b, c])?;
        }
    }
    Ok(writer.end()?)
}
