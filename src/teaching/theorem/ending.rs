//! From the finished sum to the count, in three lines.

use crate::orbits::Count;
use crate::text::count_formula::Correction;
use crate::text::write::grouped;

use super::statement::n_in_formulas;

pub struct Line {
    /// A formula, which comes to `result`.
    pub working: String,
    pub result: u64,
    /// Prose that says what the result counts.
    pub what: String,
}

pub fn lines(count: Count) -> [Line; 3] {
    let correction = Correction::of(count.n());
    let [y_orbits, with_mirrors, pairs] =
        [count.y_orbits(), count.t_plus(), count.zero_pairs()].map(grouped);
    let plural = if count.y_orbits() == 1 { "" } else { "s" };
    let size = match correction {
        Correction::TwoMoreSignatures => ", as [$y$ fixes a signature](extended)",
        _ => " of three signatures",
    };
    let d = correction.pairs(&format!("d({})", n_in_formulas(count.n())));
    [
        Line {
            working: format!("{} ÷ 3", correction.in_threes(&grouped(count.a_plus()))),
            result: count.y_orbits(),
            what: format!("[$y$-orbit{plural}](y-orbit){size}"),
        },
        Line {
            working: format!("{y_orbits} × 2"),
            result: count.t_plus(),
            what: "with the [mirrors](mirror)".to_owned(),
        },
        Line {
            working: format!("{with_mirrors} + {pairs}"),
            result: count.orbits(),
            what: format!("with the ${d} = {pairs}$ [pairs](pair)"),
        },
    ]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::orbits::count;
    use crate::text::read_n;

    #[test]
    fn each_line_comes_to_its_result() {
        for n in 1..400 {
            for line in lines(count(n).unwrap()) {
                let one_more = format!("1 + {}", line.working.replace('÷', "/"));
                assert_eq!(read_n(&one_more), Ok(1 + line.result), "n = {n}");
            }
        }
    }
}
