//! Numbers and the paper's objects as text for a reader.

use super::read::SUPERSCRIPT_DIGITS;
use crate::arith::Factorization;
use crate::orbits::{Kind, Move, Signature, Syllable};

/// Numbers shorter than this read better without grouping.
const GROUPED_FROM_DIGITS: usize = 5;

/// 1,000,003, with a true minus sign.
pub fn grouped(value: impl Into<i128>) -> String {
    with_mark(value.into(), ',')
}

/// 1 000 003 with narrow spaces, for places where commas separate numbers.
pub fn spaced(value: impl Into<i128>) -> String {
    with_mark(value.into(), '\u{202F}')
}

fn with_mark(value: i128, mark: char) -> String {
    let digits = value.unsigned_abs().to_string();
    let mut text = String::from(if value < 0 { "−" } else { "" });
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && digits.len() >= GROUPED_FROM_DIGITS && (digits.len() - index).is_multiple_of(3) {
            text.push(mark);
        }
        text.push(digit);
    }
    text
}

/// A number as an operand: in brackets if it is negative.
pub fn operand(value: i128) -> String {
    if value < 0 { format!("({})", grouped(value)) } else { grouped(value) }
}

/// A limit: 10¹⁵ or 10¹² + 1 near a large power of ten, and otherwise in full.
pub fn round_limit(limit: u64) -> String {
    let zeros = limit.max(1).ilog10();
    let raised = zeros.to_string().into_bytes().into_iter();
    let raised: String = raised.map(|digit| SUPERSCRIPT_DIGITS[usize::from(digit - b'0')]).collect();
    match limit.checked_sub(10_u64.pow(zeros)) {
        Some(0) if zeros >= 7 => format!("10{raised}"),
        Some(1) if zeros >= 7 => format!("10{raised} + 1"),
        _ => grouped(limit),
    }
}

/// "1 orbit", "8 orbits".
pub fn counted(count: u64, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// "a, b and c".
pub fn listed(items: impl IntoIterator<Item = String>) -> String {
    let mut items: Vec<String> = items.into_iter().collect();
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} and {last}", items.join(", ")),
        last => last.unwrap_or_default(),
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
    let (n, c) = (spaced(signature.n()), spaced(signature.c()));
    let c = if signature.c() < 0 { format!("({c})") } else { c };
    match signature.a() {
        0 => format!("√−{n}/{c}"),
        a => format!("({} + √−{n})/{c}", spaced(a)),
    }
}

/// Plain digits with commas between, as in a test handle or a CSV row.
pub fn digits(entries: &[i128]) -> String {
    entries.iter().map(i128::to_string).collect::<Vec<_>>().join(",")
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

/// The same objects in the notation of the page’s formulas.
pub mod formula {
    use super::*;

    pub fn element(signature: Signature) -> String {
        let (n, c) = (grouped(signature.n()), grouped(signature.c()));
        match signature.a() {
            0 => format!("√(−{n})/({c})"),
            a => format!("({} + √(−{n}))/({c})", grouped(a)),
        }
    }

    pub fn factors(factors: &Factorization) -> String {
        let power = |&(prime, exponent): &(u128, u32)| match exponent {
            1 => grouped(prime as i128),
            _ => format!("{}^{exponent}", grouped(prime as i128)),
        };
        let powers: Vec<String> = factors.prime_powers().iter().map(power).collect();
        if powers.is_empty() { "1".to_owned() } else { powers.join(" · ") }
    }

    pub fn word(word: &[Syllable]) -> String {
        let run = |base: &str, k: u128| match k {
            1 => base.to_owned(),
            _ => format!("({base})^({})", grouped(k as i128)),
        };
        let syllable = |syllable: &Syllable| match *syllable {
            Syllable::Single(step) => generator(step).replace('²', "^2"),
            Syllable::Yx(k) => run("y x", k),
            Syllable::YSquaredX(k) => run("y^2 x", k),
        };
        if word.is_empty() {
            "1".to_owned()
        } else {
            word.iter().map(syllable).collect::<Vec<_>>().join(" ~ ")
        }
    }

    /// cX² − 2aXY + bY².
    pub fn quadratic_form(signature: Signature) -> String {
        let mut form = String::new();
        for (coefficient, monomial) in signature.quadratic_form().into_iter().zip(["X^2", "X Y", "Y^2"]) {
            let sign = match coefficient {
                0 => continue,
                ..0 => " − ",
                _ if form.is_empty() => "",
                _ => " + ",
            };
            let size = if coefficient.abs() == 1 { String::new() } else { grouped(coefficient.abs()) };
            form += &format!("{sign}{size}{monomial}");
        }
        form
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers() {
        assert_eq!([1003, -25, 1_000_003, -100_000].map(grouped), ["1003", "−25", "1,000,003", "−100,000"]);
        assert_eq!([5, 1_000_000, 10_u64.pow(15)].map(round_limit), ["5", "1,000,000", "10¹⁵"]);
        assert_eq!(round_limit(1_000_000_000_001), "10¹² + 1");
        assert_eq!(listed([1, 2, 8].map(grouped)), "1, 2 and 8");
    }

    #[test]
    fn a_written_element_reads_back() {
        for (n, a, c) in [(11, 1, 3), (11, 0, -11), (1_000_003, -12_345, -2), (11, 10_i128.pow(18), 1)] {
            let alpha = Signature::new(n, a, c).unwrap();
            assert_eq!(crate::text::read_element(&element(alpha), n), Ok(alpha));
            assert_eq!(crate::text::read_element(&signature(alpha), n), Ok(alpha));
        }
    }

    #[test]
    fn quadratic_forms() {
        let form = |a, c| formula::quadratic_form(Signature::new(11, a, c).unwrap());
        assert_eq!(form(1, 3), "3X^2 − 2X Y + 4Y^2");
        assert_eq!(form(0, -1), " − X^2 − 11Y^2");
    }
}
