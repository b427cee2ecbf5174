//! Rows of whole numbers under named columns, in any format.

use std::fmt;

use super::{ExportError, Format, latex};

/// Raised when a reader of the JSON would have to change.
const JSON_VERSION: u32 = 1;

pub struct RowWriter<'a> {
    out: &'a mut dyn fmt::Write,
    format: Format,
    columns: &'a [Heading],
    rows_written: u64,
    end_of_table: &'static str,
}

/// A column's name in CSV and JSON, and its heading in LaTeX.
pub type Heading = (&'static str, &'static str);

impl<'a> RowWriter<'a> {
    /// `name` goes into the JSON's `format`, and `title` heads the LaTeX. Too many `rows` are
    /// refused before anything is written.
    pub fn begin(
        out: &'a mut dyn fmt::Write,
        format: Format,
        name: &str,
        title: &str,
        columns: &'a [Heading],
        rows: u64,
    ) -> Result<Self, ExportError> {
        format.admit(rows)?;
        let mut end_of_table = "";
        match format {
            Format::Csv => writeln!(
                out,
                "{}",
                columns
                    .iter()
                    .map(|column| column.0)
                    .collect::<Vec<_>>()
                    .join(",")
            )?,
            Format::Json => write!(
                out,
                r#"{{"format":"modular-orbits/{name}","version":{JSON_VERSION},"rows":["#
            )?,
            Format::Latex => {
                latex::begin_document(out, title)?;
                end_of_table = latex::begin_table(
                    out,
                    &columns.iter().map(|column| column.1).collect::<Vec<_>>(),
                    rows,
                )?;
            }
        }
        Ok(Self {
            out,
            format,
            columns,
            rows_written: 0,
            end_of_table,
        })
    }

    pub fn row<Cell: fmt::Display>(&mut self, values: &[Cell]) -> fmt::Result {
        let (opening, separator, closing) = match self.format {
            Format::Csv => ("", ",", "\n"),
            Format::Json => (
                if self.rows_written == 0 {
                    "\n{"
                } else {
                    ",\n{"
                },
                ",",
                "}",
            ),
            Format::Latex => ("", " & ", " \\\\\n"),
        };
        self.rows_written += 1;
        for (index, (value, (key, _))) in values.iter().zip(self.columns).enumerate() {
            self.out
                .write_str(if index == 0 { opening } else { separator })?;
            match self.format {
                Format::Json => write!(self.out, r#""{key}":"{value}""#)?,
                _ => write!(self.out, "{value}")?,
            }
        }
        self.out.write_str(closing)
    }

    pub fn end(self) -> fmt::Result {
        match self.format {
            Format::Csv => Ok(()),
            Format::Json => self.out.write_str("\n]}\n"),
            Format::Latex => write!(self.out, "{}{}", self.end_of_table, latex::END_DOCUMENT),
        }
    }
}
