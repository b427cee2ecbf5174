//! The five parts of a sheet, in words.

use crate::orbits::{Count, Descent, Radicand, Signature, Solution, last_term};
use crate::teaching::Secrecy;
use crate::teaching::walking::walks::{MOVES, RULE, written_base, written_number};
use crate::text::write::{counted, grouped};

/// For each part in turn. They are the same for every n, so they give nothing away.
pub const MARKS: [u64; 5] = [8, 4, 2, 3, 3];
/// A sheet has space for so many pairs, and for so many products in a row.
const MOST_WRITTEN: usize = 6;

pub const KEY_NOTE: &str = "A $y$-orbit may start at any corner, so long as its corners follow in \
    the same order round it. The $y$-orbits, pairs and products may come in any order, and any \
    member names a base.";

pub struct Part {
    /// Counting from 1.
    pub number: usize,
    pub title: &'static str,
    pub task: String,
    /// The label of each box, and what belongs in it.
    pub boxes: Vec<(&'static str, String)>,
}

pub fn introduction(n: u64) -> String {
    let n = grouped(n);
    format!(
        "The number $(a + √(−{n})) // c$ has the **signature** $(a, b, c)$, where \
         $b c = a^2 + {n}$. The modular group is made of two moves: {MOVES} Each orbit has just \
         one **base**: a triangle under $y$ with $0 < a < b, c$ (a **$y$-orbit**), a pair under \
         $x$ with $a = 0$ and $c > 0$, or the **mirror** of either, with every sign changed."
    )
}

pub(super) fn signatures(solution: &Solution, secrecy: Secrecy) -> Part {
    let count = solution.count;
    let mut task = "For each $a = i$, count the $d$ divisors of $i^2 + n$, and the $d_(≤i)$ that \
        are at most $i$. A product $b × c$ survives if both factors are above $i$, and gives the \
        signature $(i, b, c)$. The term $d − 2 d_(≤i)$ counts them."
        .to_owned();
    if !solution.is_whole() {
        let last = grouped(last_term(count.n()));
        let rest = match secrecy.allowed(count.a_plus() - solution.total()) {
            Some(total) => format!("add up to {}", grouped(total)),
            None => "need more paper".to_owned(),
        };
        task += &format!(
            " List up to {MOST_WRITTEN} in a row. The later terms, up to $i = {last}$, {rest}."
        );
    }
    Part {
        number: 1,
        title: "The signatures",
        task,
        boxes: vec![("sum of all terms, $|A^+|$", grouped(count.a_plus()))],
    }
}

pub(super) fn triangles(solution: &Solution, blanks: usize) -> Part {
    let task = if solution.is_whole() {
        "Apply $y$ to each signature until it comes home. You may not need every triangle."
            .to_owned()
    } else {
        format!(
            "Take the table’s signatures in order, and apply $y$ to each until it comes home. \
             Stop at {blanks} $y$-orbits, if there are so many. How many are there in all?"
        )
    };
    Part {
        number: 2,
        title: "The y-orbits",
        task,
        boxes: vec![("y-orbits", grouped(solution.count.y_orbits()))],
    }
}

pub(super) fn pairs(count: Count) -> Part {
    Part {
        number: 3,
        title: "The pairs",
        task: format!(
            "Write down the pairs with $a = 0$ and $c > 0$, or the first {MOST_WRITTEN} if there \
             are more. How many positive divisors has $n$?"
        ),
        boxes: vec![("divisors, $d(n)$", grouped(count.d()))],
    }
}

pub(super) fn orbits(count: Count) -> Part {
    Part {
        number: 4,
        title: "The count",
        task: "Count the bases.".to_owned(),
        boxes: vec![
            ("y-orbits and mirrors", grouped(count.t_plus())),
            ("pairs and mirrors", grouped(count.zero_pairs())),
            ("orbits", grouped(count.orbits())),
        ],
    }
}

pub fn walk_part(start: Signature) -> Part {
    let number = written_number(start);
    let base = Descent::from(start).landing().members();
    Part {
        number: 5,
        title: "The walk",
        task: format!("Find the signature of {number}, and walk it down to its base. {RULE}"),
        boxes: vec![("base", written_base(&base))],
    }
}

/// The key's answer to part 3.
pub fn listed_pairs(n: u64) -> String {
    let pairs = Radicand::new(n).map_or(Vec::new(), |radicand| radicand.zero_pairs());
    let first = pairs.iter().take(MOST_WRITTEN);
    let written: Vec<String> = first.map(|pair| written_base(&pair.members())).collect();
    match pairs.len() - written.len() {
        0 => format!("`{}`", written.join("; ")),
        more => format!(
            "`{}`; and {}",
            written.join("; "),
            counted(more as u64, "more pair")
        ),
    }
}
