//! One numeral: digits with grouping marks, and perhaps a decimal mark.
//!
//! The last mark is a decimal mark if it cannot be a grouping mark. "1,003" is read as grouped, as
//! the page itself writes numbers so; "1.003" could be either, and the caller decides.

use super::characters::ARABIC_POINT;

const DECIMAL_MARKS: [char; 3] = ['.', ',', ARABIC_POINT];
const GROUPING_MARKS: [char; 5] = [',', '.', ' ', '\'', '_'];

/// Digits, of which the last `decimals` follow the point.
#[derive(Debug, PartialEq)]
pub struct Numeral {
    pub digits: String,
    pub decimals: usize,
}

/// A numeral as a whole number with grouped digits, and as a decimal. Each is `None` if the numeral
/// is not well formed that way.
pub struct Readings {
    pub grouped: Option<Numeral>,
    pub decimal: Option<Numeral>,
}

/// The numeral at the start of `text`: digits, and single marks between them.
pub fn leading(text: &str) -> &str {
    let mut end = 0;
    for (index, character) in text.char_indices() {
        if character.is_ascii_digit() {
            end = index + 1;
        } else if index > end || !(GROUPING_MARKS.contains(&character) || character == ARABIC_POINT)
        {
            break;
        }
    }
    &text[..end]
}

pub fn readings(numeral: &str) -> Readings {
    let digits: String = numeral.chars().filter(char::is_ascii_digit).collect();
    let decimal = DECIMAL_MARKS.iter().find_map(|&mark| {
        let (whole, fraction) = numeral.split_once(mark)?;
        let fits = is_grouped(whole) && fraction.bytes().all(|byte| byte.is_ascii_digit());
        fits.then(|| Numeral {
            digits: digits.clone(),
            decimals: fraction.len(),
        })
    });
    Readings {
        grouped: is_grouped(numeral).then_some(Numeral {
            digits,
            decimals: 0,
        }),
        decimal,
    }
}

/// Plain digits, or groups of three, of two then three (India), or of four (East Asia), by one
/// mark.
fn is_grouped(whole: &str) -> bool {
    let Some(mark) = whole.chars().find(|character| !character.is_ascii_digit()) else {
        return true;
    };
    let groups: Vec<&str> = whole.split(mark).collect();
    let [first, middle @ .., last] = &groups[..] else {
        return false;
    };
    let sized = |size: usize| {
        (1..=size).contains(&first.len()) && middle.iter().all(|group| group.len() == size)
    };
    let regular = match last.len() {
        3 => sized(3) || sized(2),
        4 => sized(4) && mark != '.',
        _ => false,
    };
    GROUPING_MARKS.contains(&mark)
        && groups
            .iter()
            .all(|group| group.bytes().all(|byte| byte.is_ascii_digit()))
        && (mark == '_' || regular && !first.starts_with('0'))
}
