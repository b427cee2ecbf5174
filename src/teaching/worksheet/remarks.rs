//! What a key says beside its answers: above all, what it leaves out.

use crate::orbits::{Count, Solution, last_term};
use crate::teaching::theorem::statement;
use crate::text::write::{counted, grouped, signature};

pub fn remark_on_terms(solution: &Solution) -> Option<String> {
    let count = solution.count;
    (!solution.is_whole()).then(|| {
        format!(
            "These add up to {}. The later terms, up to $i = {}$, are left out, and add up to {}.",
            grouped(solution.total()),
            grouped(last_term(count.n())),
            grouped(count.a_plus() - solution.total())
        )
    })
}

pub fn remark_on_triangles(count: Count, shown: usize) -> Option<String> {
    let all = count.y_orbits();
    match all - shown as u64 {
        _ if all == 0 => Some("There are none.".to_owned()),
        0 => None,
        rest => Some(format!(
            "Left out, as the sheet does not ask for them: {}.",
            counted(rest, "more y-orbit")
        )),
    }
}

pub fn remark_on_count(count: Count) -> String {
    let fixed = match (count.fixed_by_x(), count.fixed_by_y()) {
        (Some(pair), _) => format!(" $x$ fixes `{}`, a pair by itself.", signature(pair)),
        (_, Some(one)) => format!(" $y$ fixes `{}`, a $y$-orbit by itself.", signature(one)),
        _ => String::new(),
    };
    format!(
        "As a check, ${} = {} = {}$.{fixed}",
        statement::count_formula(count.n(), "d(n)", "|A^+|"),
        statement::worked_count(count),
        grouped(count.orbits())
    )
}
