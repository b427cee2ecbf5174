//! The layers of one n, and an element of each of its orbits.

use std::fmt::{Display, Write};

use super::rows::{Heading, RowWriter};
use super::{ExportError, Format};
use crate::arith::Progress;
use crate::orbits::{Layers, Proved, Radicand, YOrbit, YOrbitList, ZeroPair};

const REPRESENTATIVE_COLUMNS: [Heading; 9] = [
    ("n", "$n$"),
    ("orbit", "orbit"),
    ("a", "$a$"),
    ("b", "$b$"),
    ("c", "$c$"),
    ("form_a", "$A$"),
    ("form_b", "$B$"),
    ("form_c", "$C$"),
    ("discriminant", "$D$"),
];
const LAYER_COLUMNS: [Heading; 5] = [
    ("n", "$n$"),
    ("discriminant", "$D$"),
    ("h", "$h$"),
    ("invariants", "invariants"),
    ("assumption", "assumption"),
];

/// Writes a row for each orbit: the leaders of the y-orbits and then of the norm-zero pairs,
/// numbered from 1, each followed by its mirror under the same number and form.
pub fn write_representatives(
    out: &mut dyn Write,
    format: Format,
    list: &YOrbitList,
) -> Result<(), ExportError> {
    let n = list.n();
    let pairs = Radicand::new(n)?.zero_pairs();
    let rows = 2 * (list.len() + pairs.len()) as u64;
    let title = format!("An element of each orbit for $n = {n}$");
    let mut writer = RowWriter::begin(
        out,
        format,
        "representatives",
        &title,
        &REPRESENTATIVE_COLUMNS,
        rows,
    )?;
    let leaders = list
        .iter()
        .map(YOrbit::leader)
        .chain(pairs.into_iter().map(ZeroPair::leader));
    for (number, leader) in (1_u32..).zip(leaders) {
        let class = leader.class();
        let [form_a, form_b, form_c] = class.coefficients();
        let discriminant = class.discriminant();
        for [a, b, c] in [leader.entries(), leader.mirror().entries()] {
            writer.row::<&dyn Display>(&[
                &n,
                &number,
                &a,
                &b,
                &c,
                &form_a,
                &form_b,
                &form_c,
                &discriminant,
            ])?;
        }
    }
    Ok(writer.end()?)
}

/// Writes a row for each layer, the top one first.
pub fn write_layers(
    out: &mut dyn Write,
    format: Format,
    proved: &Proved<Layers>,
    progress: Progress,
) -> Result<(), ExportError> {
    let n = proved.assuming_grh().n();
    let layers = proved.assuming_grh().each();
    let assumption = if proved.is_conditional() {
        "GRH"
    } else {
        "none"
    };
    let mut writer = RowWriter::begin(
        out,
        format,
        "layers",
        &format!("The layers for $n = {n}$"),
        &LAYER_COLUMNS,
        layers.len() as u64,
    )?;
    for (index, layer) in layers.iter().enumerate() {
        progress(index as f64 / layers.len() as f64);
        let group = layer.group();
        let invariants: Vec<String> = group.invariants().iter().map(u64::to_string).collect();
        let invariants = invariants.join(" ");
        writer.row::<&dyn Display>(&[
            &n,
            &layer.discriminant(),
            &layer.class_number(),
            &invariants,
            &assumption,
        ])?;
    }
    Ok(writer.end()?)
}
