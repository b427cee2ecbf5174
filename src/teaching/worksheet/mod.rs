//! What a worksheet asks and what its key answers. Both take their words from here.

mod parts;
mod remarks;

pub use parts::{KEY_NOTE, MARKS, Part, introduction, listed_pairs, walk_part};
pub use remarks::{remark_on_count, remark_on_terms, remark_on_triangles};

use super::Secrecy;
use crate::orbits::{Signature, Solution, SolvedTerm, YOrbit};
use crate::teaching::walking::walks::{numbered_start, small_bases};
use crate::text::formula;
use crate::text::write::{grouped, times, unbroken};

/// No more rows fit a page. They are the whole sum up to n = 27.
pub const MOST_TERMS: u64 = 13;
pub const MOST_SHEETS: u64 = 60;
/// A set has so many different n.
pub const N_IN_A_SET: usize = 4;
const TURNS_IN_A_WALK: u32 = 3;
/// A row of the key names so many products, and counts the rest.
const MOST_PRODUCTS: usize = 24;

pub const TERM_HEADINGS: [&str; 6] = [
    "$i$",
    "$i^2 + n$, factored",
    "$d$",
    "$d_(≤i)$",
    "term",
    "surviving products $b × c$",
];

pub struct Sheet<'a> {
    pub solution: &'a Solution,
    /// The number to walk down.
    pub start: Signature,
}

/// The sheets take the solutions in turn. A larger set begins with the sheets of a smaller one.
pub fn sheets(solutions: &[Solution], how_many: usize) -> Vec<Sheet<'_>> {
    let sheet = |index: usize| {
        let round = index / solutions.len();
        let place = index % solutions.len();
        let solution = &solutions[place];
        let bases = small_bases(solution.count.n());
        Sheet {
            solution,
            start: numbered_start(&bases, round + place + 1, TURNS_IN_A_WALK),
        }
    };
    (0..how_many).map(sheet).collect()
}

/// Parts 1 to 4, which are the same on every sheet with this n.
pub fn counting_parts(solution: &Solution, secrecy: Secrecy) -> [Part; 4] {
    [
        parts::signatures(solution, secrecy),
        parts::triangles(solution, TriangleSpace::for_n(solution.count.n()).triangles),
        parts::pairs(solution.count),
        parts::orbits(solution.count),
    ]
}

/// The blank triangles of a sheet. They depend only on the size of n, so they give nothing away.
pub struct TriangleSpace {
    pub triangles: usize,
    /// The width to leave for each entry of a signature.
    pub digits: usize,
}

impl TriangleSpace {
    pub fn for_n(n: u64) -> Self {
        let (triangles, digits) = match n {
            ..200 => (6, 3),
            200..20_000 => (4, 5),
            _ => (2, 12),
        };
        Self { triangles, digits }
    }
}

/// The triangles that a sheet asks for: the first to be met in its table.
pub fn asked_triangles(solution: &Solution) -> Vec<YOrbit> {
    let survivors = solution.terms.iter().flat_map(|solved| &solved.survivors);
    let led_by = |&corner: &Signature| YOrbit::of(corner).filter(|own| own.leader() == corner);
    let most = TriangleSpace::for_n(solution.count.n()).triangles;
    survivors.filter_map(led_by).take(most).collect()
}

/// The cells of the key under [`TERM_HEADINGS`], as prose.
pub fn term_cells(n: u64, solved: &SolvedTerm) -> [String; 6] {
    let term = solved.term;
    let product = grouped(term.product(n) as i128);
    let factored = if solved.factors.is_prime() {
        format!("${product}$, prime")
    } else {
        format!("${product} = {}$", formula::factors(&solved.factors))
    };
    [
        grouped(term.i),
        factored,
        grouped(term.d),
        grouped(term.d_up_to_i),
        grouped(term.value()),
        products(solved),
    ]
}

fn products(solved: &SolvedTerm) -> String {
    let product = |one: &Signature| unbroken(&times(one.b(), one.c()));
    let survivors = solved.survivors.iter().take(MOST_PRODUCTS);
    let named: Vec<String> = survivors.map(product).collect();
    match solved.term.value() - named.len() as u64 {
        _ if named.is_empty() => "none".to_owned(),
        0 => format!("`{}`", named.join("; ")),
        more => format!("`{}`; and {} more", named.join("; "), grouped(more)),
    }
}

#[cfg(test)]
mod tests;
