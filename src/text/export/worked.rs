//! A worked solution for a small n, by both theorems, as the paper's Example 2 does for n = 11.

use std::fmt::{self, Write};

use super::{ExportError, latex};
use crate::orbits::limits::{self, MAX_WORKED_N};
use crate::orbits::{Count, Signature, TermWorking, YOrbitList, count, last_term};
use crate::text::count_formula::Correction;

/// Signatures on one line of the table, so that it stays within the margins.
const SIGNATURES_PER_LINE: usize = 2;

/// Writes a LaTeX document that counts the orbits for any n up to [`MAX_WORKED_N`].
///
/// # Errors
///
/// If n is 0 or above [`MAX_WORKED_N`], in which case nothing is written, or if `out` fails.
pub fn write_worked_solution(out: &mut dyn Write, n: u64) -> Result<(), ExportError> {
    let count = count(limits::check(n, MAX_WORKED_N)?)?;
    let workings = (1..=last_term(n))
        .map(|i| TermWorking::new(n, i))
        .collect::<Result<Vec<_>, _>>()?;
    latex::begin_document(out, &format!("Counting the orbits in $M_{{-{n}}}$"))?;
    writeln!(
        out,
        "A signature $(a,b,c)$ stands for $(a+\\sqrt{{-{n}}})/c$, where $bc=a^2+{n}$."
    )?;
    writeln!(
        out,
        "It belongs to $A^+(-{n})$ when $0<a<b$ and $a<c$, and then $a\\le {}$.",
        last_term(n)
    )?;
    terms(out, n, &workings)?;
    y_orbits(out, &YOrbitList::new(n, &mut |_| ())?)?;
    conclusion(out, count)?;
    Ok(out.write_str(latex::END_DOCUMENT)?)
}

fn signature(signature: Signature) -> String {
    format!("({},{},{})", signature.a(), signature.b(), signature.c())
}

fn terms(out: &mut dyn Write, n: u64, workings: &[TermWorking]) -> fmt::Result {
    if workings.is_empty() {
        return writeln!(out, "No $a$ is that small, so the sum has no terms.");
    }
    writeln!(out, "\\subsection*{{The signatures, term by term}}")?;
    writeln!(
        out,
        "For $a=i$, write $i^2+{n}$ as a product $b\\cdot c$ in each of its $d$ ways."
    )?;
    writeln!(
        out,
        "A divisor that is at most $i$ rules out two products, which leaves $d-2d_{{\\le i}}$."
    )?;
    let rows = workings.iter().map(|working| {
        working
            .term()
            .value()
            .div_ceil(SIGNATURES_PER_LINE as u64)
            .max(1)
    });
    let end_of_table = latex::begin_table(
        out,
        &[
            "$i$",
            &format!("$i^2+{n}$"),
            "$d$",
            "$d_{\\le i}$",
            "term",
            "signatures",
        ],
        rows.sum(),
    )?;
    for working in workings {
        let term = working.term();
        let survivors: Vec<String> = working.survivors().into_iter().map(signature).collect();
        let lines: Vec<String> = survivors
            .chunks(SIGNATURES_PER_LINE)
            .map(|line| format!("${}$", line.join(",\\ ")))
            .collect();
        let cell = if lines.is_empty() {
            "none".to_owned()
        } else {
            lines.join(" \\\\\n & & & & & ")
        };
        let i = term.i;
        let product = term.product(n);
        let value = term.value();
        writeln!(
            out,
            "{i} & {product} & {} & {} & {value} & {cell} \\\\",
            term.d, term.d_up_to_i
        )?;
    }
    out.write_str(end_of_table)?;
    let d: u64 = workings.iter().map(|working| working.term().d).sum();
    let small: u64 = workings
        .iter()
        .map(|working| working.term().d_up_to_i)
        .sum();
    writeln!(
        out,
        "Adding the columns,\n\\[ |A^+(-{n})| = {d} - 2\\cdot {small} = {}. \\]",
        d - 2 * small
    )
}

fn y_orbits(out: &mut dyn Write, list: &YOrbitList) -> fmt::Result {
    if list.is_empty() {
        return Ok(());
    }
    writeln!(out, "\\subsection*{{The $y$-orbits}}")?;
    writeln!(
        out,
        "The map $y\\colon (a,b,c)\\mapsto(b-a,\\,b+c-2a,\\,b)$ sorts $A^+(-{})$ into cycles.",
        list.n()
    )?;
    writeln!(
        out,
        "Each marks one orbit with $c>0$, and its negative marks one with $c<0$."
    )?;
    writeln!(out, "\\begin{{enumerate}}")?;
    for orbit in list.iter() {
        let cycle: Vec<String> = orbit
            .members()
            .into_iter()
            .chain([orbit.leader()])
            .map(signature)
            .collect();
        writeln!(out, "\\item ${}$", cycle.join("\\to"))?;
    }
    writeln!(out, "\\end{{enumerate}}")
}

fn conclusion(out: &mut dyn Write, count: Count) -> fmt::Result {
    let n = count.n();
    let d = count.d();
    let a_plus = count.a_plus();
    writeln!(
        out,
        "\\subsection*{{The count}}\nEach remaining orbit is marked by its elements with $a=0$."
    )?;
    if let Some(fixed) = count.fixed_by_x().map(signature) {
        writeln!(
            out,
            "As $x$ fixes ${fixed}$, that signature has no partner, which adds 1."
        )?;
    }
    if let Some(fixed) = count.fixed_by_y().map(signature) {
        writeln!(
            out,
            "As $y$ fixes ${fixed}$, that cycle is two signatures short, which adds 2."
        )?;
    }
    let correction = Correction::of(n);
    let (open, close) = correction.around_signatures();
    let (open, close) = (open.replace('(', "\\bigl("), close.replace(')', "\\bigr)"));
    write!(
        out,
        "\\[ |\\mathcal{{O}}(M_{{-{n}}})| = {} + \\tfrac{{2}}{{3}}\\,{open}|A^+(-{n})|{close}",
        correction.pairs(&format!("d({n})"))
    )?;
    writeln!(
        out,
        " = {} + \\tfrac{{2}}{{3}}\\cdot {} = {}. \\]",
        correction.pairs(&d.to_string()),
        correction.in_threes(&a_plus.to_string()),
        count.orbits()
    )
}
