//! The ways to write a 2 × 2 matrix. Each function gives `None` for text of another shape.

use super::fault::WordFault;
use crate::orbits::WideMatrix;
use crate::text::read::brackets::{leading_group, split_outside};
use crate::text::read::expression::evaluate;

type ReadMatrix = Result<WideMatrix, WordFault>;

/// The first that gives the right number of entries is used. So "1, 10,000" is split at ", ", and
/// its other comma groups digits.
const SEPARATORS: [&str; 5] = ["&", ";", ", ", ",", " "];
/// Longer names come before those that they start with.
const CONSTRUCTORS: [&str; 6] = ["\\pmatrix", "\\matrix", "matrix", "mat", "sl2z", "np.array"];
/// What Sage takes before the entries.
const RINGS_AND_SIZES: [&str; 6] = ["zz,2,2,", "zz,2,", "zz,", "qq,", "2,2,", "2,"];
/// Not vmatrix, which is a determinant.
const ENVIRONMENTS: [&str; 8] = [
    "pmatrix",
    "bmatrix",
    "Bmatrix",
    "matrix",
    "smallmatrix",
    "psmallmatrix",
    "bsmallmatrix",
    "array",
];

/// TeX's environments as brackets, with a semicolon between the rows.
pub fn with_plain_rows(folded: &str) -> String {
    let mut text = folded.replace("\\\\", ";").replace("\\cr", ";");
    while let Some((before, after)) = text.split_once("\\begin(array)") {
        let after_alignment = leading_group(after).map_or(after, |(_, rest)| rest);
        text = format!("{before}({after_alignment}");
    }
    for name in ENVIRONMENTS {
        text = text
            .replace(&format!("\\begin({name})()"), "(")
            .replace(&format!("\\begin({name})"), "(")
            .replace(&format!("\\end({name})"), ")");
    }
    text
}

/// Whether `text` has the separators of a matrix. A comma within digits only groups them.
pub fn is_in(text: &str) -> bool {
    text.contains([';', '&']) || text.contains(", ") || text.contains("),")
}

pub fn without_constructor(text: &str) -> &str {
    let text = text.trim_start();
    let arguments = CONSTRUCTORS.iter().find_map(|name| text.strip_prefix(name));
    arguments.unwrap_or(text)
}

/// The list that ends `ZZ, 2, 2, [2, 1, 1, 1]`.
pub fn without_ring_and_size(arguments: &str) -> &str {
    let (before, list) = arguments.split_at(arguments.find('(').unwrap_or(0));
    if RINGS_AND_SIZES.contains(&before.replace(' ', "").as_str()) {
        list
    } else {
        arguments
    }
}

pub fn of_entries(entries: [i128; 4]) -> ReadMatrix {
    WideMatrix::new(entries).map_err(WordFault::Determinant)
}

fn of_texts(texts: [&str; 4]) -> ReadMatrix {
    let entry = |text| evaluate(text).map_err(|fault| WordFault::number(text, fault));
    let [p, q, r, s] = texts.map(entry);
    of_entries([p?, q?, r?, s?])
}

/// "p = 2; q = 1; r = 1; s = 1", as the page writes a matrix with long entries.
pub fn of_named_entries(text: &str) -> Option<ReadMatrix> {
    let (p, rest) = text.strip_prefix("p =")?.split_once("; q =")?;
    let (q, rest) = rest.split_once("; r =")?;
    let (r, s) = rest.split_once("; s =")?;
    Some(of_texts([p, q, r, s]))
}

/// "2, 1; 1, 1" or "2, 1, 1, 1". Numbers in any other shape are refused.
pub fn of_list(text: &str) -> Option<ReadMatrix> {
    let text = text.trim().trim_end_matches(';');
    if !is_list(text) {
        return None;
    }
    let entries = match split_outside(text, ";")[..] {
        [top, bottom] => of_rows(top, bottom),
        _ => pieces(text),
    };
    Some(entries.map_or(Err(WordFault::NotTwoByTwo), of_texts))
}

/// Two bracketed rows at the start of `text`, as in "[2 1] [1 1]", and the rest.
pub fn leading(text: &str) -> Option<(ReadMatrix, &str)> {
    let (top, rest) = leading_group(text).filter(|(top, _)| is_row(top))?;
    let (bottom, rest) = leading_group(rest.trim_start_matches([' ', ',']))?;
    let entries = of_rows(top, bottom).filter(|_| !rest.trim_start().starts_with(','));
    Some((entries.map_or(Err(WordFault::NotTwoByTwo), of_texts), rest))
}

fn of_rows<'a>(top: &'a str, bottom: &'a str) -> Option<[&'a str; 4]> {
    let [p, q] = pieces(top)?;
    let [r, s] = pieces(bottom)?;
    Some([p, q, r, s])
}

fn pieces<const COUNT: usize>(text: &str) -> Option<[&str; COUNT]> {
    SEPARATORS
        .iter()
        .find_map(|separator| split_outside(text.trim(), separator).try_into().ok())
}

/// Two numbers, or else a list that is not the four of a whole matrix.
fn is_row(text: &str) -> bool {
    let is_whole_matrix = text.contains(';') || pieces::<4>(text).is_some();
    is_list(text) && !is_whole_matrix
}

/// Whether this is several numbers, with no letter and no list inside it.
fn is_list(text: &str) -> bool {
    let text = text.trim();
    let has_letters = text.contains(|letter: char| letter.is_alphabetic() && letter != 'e');
    is_separated(text) && !has_letters && !starts_with_list(text)
}

fn starts_with_list(text: &str) -> bool {
    leading_group(text.trim_start_matches([' ', '-', '~']))
        .is_some_and(|(inside, _)| is_separated(inside.trim()) || starts_with_list(inside))
}

fn is_separated(text: &str) -> bool {
    SEPARATORS
        .iter()
        .any(|separator| split_outside(text, separator).len() > 1)
}
