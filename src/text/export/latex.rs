//! The frame of every LaTeX export. It needs only packages that come with LaTeX itself.

use std::fmt::{Result, Write};

pub const END_TABLE: &str = "\\hline\n\\end{longtable}\n";
pub const END_DOCUMENT: &str = "\\end{document}\n";

pub fn begin_document(out: &mut dyn Write, title: &str) -> Result {
    writeln!(out, "\\documentclass{{article}}\n\\usepackage{{amsmath,longtable}}")?;
    writeln!(out, "\\renewcommand{{\\arraystretch}}{{1.2}}\n\\begin{{document}}\n\\section*{{{title}}}")
}

pub fn begin_table(out: &mut dyn Write, headings: &[&str]) -> Result {
    writeln!(out, "\\begin{{longtable}}{{{}}}", "r".repeat(headings.len()))?;
    writeln!(out, "\\hline\n{} \\\\\n\\hline\n\\endhead", headings.join(" & "))
}
