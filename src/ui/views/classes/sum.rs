//! The count as a sum of class numbers.

use crate::text::write::{counted, grouped};
use crate::worker::queries::{LayerPage, Total};

/// From this n on, the discriminants are too long to be written in the sum.
const LONG_N: u128 = 1_000_000;

/// As prose.
pub fn class_sum(total: Total, page: &LayerPage) -> String {
    let orbits = grouped(total.orbits);
    if total.n >= LONG_N {
        let layers = counted(page.total as u64, "discriminant");
        return format!("{orbits} orbits $= 2 ∑$[$h(D)$](class-number), over {layers} $D$");
    }
    let rest = if page.total > page.opening.len() {
        " + …"
    } else {
        ""
    };
    let name = |&(discriminant, _): &(i128, u64)| {
        format!("[$h({})$](class-number)", grouped(discriminant))
    };
    let names: Vec<_> = page.opening.iter().map(name).collect();
    let values: Vec<_> = page.opening.iter().map(|&(_, h)| grouped(h)).collect();
    let names = names.join(" + ") + rest;
    let values = values.join(" + ") + rest;
    match page.total {
        1 => format!("{orbits} orbits = 2 · {names} = 2 · {values}"),
        _ => format!("{orbits} orbits = 2 ({names}) = 2 ({values})"),
    }
}
