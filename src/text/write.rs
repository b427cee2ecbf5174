//! The paper's objects as plain text for a reader.

use super::numbers::with_mark;
pub use super::numbers::{grouped, round_limit};
use crate::orbits::{Kind, Move, Signature};

/// 1 000 003 with narrow spaces, for places where commas separate numbers.
pub fn spaced(value: impl Into<i128>) -> String {
    with_mark(value.into(), '\u{202F}')
}

/// A number as an operand: in brackets if it is negative.
pub fn operand(value: i128) -> String {
    if value < 0 {
        format!("({})", spaced(value))
    } else {
        spaced(value)
    }
}

/// "1 orbit", "8 orbits".
pub fn counted(count: u64, noun: &str) -> String {
    format!(
        "{} {noun}{}",
        grouped(count),
        if count == 1 { "" } else { "s" }
    )
}

/// "a, b and c".
pub fn listed(items: impl IntoIterator<Item = String>) -> String {
    let mut items: Vec<String> = items.into_iter().collect();
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} and {last}", items.join(", ")),
        last => last.unwrap_or_default(),
    }
}

/// 3 × 4.
#[cfg(feature = "ui")]
pub fn times(b: i128, c: i128) -> String {
    format!("{} × {}", grouped(b), grouped(c))
}

/// With spaces at which a line does not break, unless `text` may be too long for a line.
#[cfg(feature = "ui")]
pub fn unbroken(text: &str) -> String {
    const MOST_CHARS: usize = 18;
    if text.chars().count() <= MOST_CHARS {
        text.replace(' ', "\u{A0}")
    } else {
        text.to_owned()
    }
}

/// (1, 2, 6).
pub fn triple(entries: [i128; 3]) -> String {
    format!("({})", entries.map(spaced).join(", "))
}

/// (1, 2, 6).
pub fn signature(signature: Signature) -> String {
    triple(signature.entries())
}

/// (1 + √−11)/3, in a form that `read_element` takes back.
pub fn element(signature: Signature) -> String {
    let n = spaced(signature.n());
    let c = spaced(signature.c());
    let c = if signature.c() < 0 {
        format!("({c})")
    } else {
        c
    };
    match signature.a() {
        0 => format!("√−{n}/{c}"),
        a => format!("({} + √−{n})/{c}", spaced(a)),
    }
}

/// Plain digits with commas between, as in a test handle or a CSV row.
pub fn digits(entries: &[i128]) -> String {
    entries
        .iter()
        .map(i128::to_string)
        .collect::<Vec<_>>()
        .join(",")
}

pub fn generator(step: Move) -> &'static str {
    match step {
        Move::X => "x",
        Move::Y => "y",
        Move::YSquared => "y²",
    }
}

pub fn kind(kind: Kind) -> &'static str {
    match kind {
        Kind::TotallyPositive => "totally positive",
        Kind::TotallyNegative => "totally negative",
        Kind::NormZero => "norm zero",
    }
}

pub const KINDS: [Kind; 3] = [Kind::TotallyPositive, Kind::TotallyNegative, Kind::NormZero];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_list_ends_with_and() {
        assert_eq!(listed([1, 2, 8].map(grouped)), "1, 2 and 8");
        assert_eq!(listed([1].map(grouped)), "1");
    }

    #[test]
    fn a_written_element_reads_back() {
        for (n, a, c) in [
            (11, 1, 3),
            (11, 0, -11),
            (1_000_003, -12_345, -2),
            (11, 10_i128.pow(18), 1),
        ] {
            let alpha = Signature::new(n, a, c).unwrap();
            assert_eq!(crate::text::read_element(&element(alpha), n), Ok(alpha));
            assert_eq!(crate::text::read_element(&signature(alpha), n), Ok(alpha));
        }
    }
}
