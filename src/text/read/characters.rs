//! Folding the many ways to write a digit, space or sign into one.

use crate::text::numbers::SUPERSCRIPT_DIGITS;

/// The zero of each run of ten decimal digits in Unicode 17 (general category Nd).
const ZEROS: [u32; 77] = [
    0x30, 0x660, 0x6F0, 0x7C0, 0x966, 0x9E6, 0xA66, 0xAE6, 0xB66, 0xBE6, 0xC66, 0xCE6, 0xD66,
    0xDE6, 0xE50, 0xED0, 0xF20, 0x1040, 0x1090, 0x17E0, 0x1810, 0x1946, 0x19D0, 0x1A80, 0x1A90,
    0x1B50, 0x1BB0, 0x1C40, 0x1C50, 0xA620, 0xA8D0, 0xA900, 0xA9D0, 0xA9F0, 0xAA50, 0xABF0, 0xFF10,
    0x104A0, 0x10D30, 0x10D40, 0x11066, 0x110F0, 0x11136, 0x111D0, 0x112F0, 0x11450, 0x114D0,
    0x11650, 0x116C0, 0x116D0, 0x116DA, 0x11730, 0x118E0, 0x11950, 0x11BF0, 0x11C50, 0x11D50,
    0x11DA0, 0x11DE0, 0x11F50, 0x16130, 0x16A60, 0x16AC0, 0x16B50, 0x16D70, 0x1CCF0, 0x1D7CE,
    0x1D7D8, 0x1D7E2, 0x1D7EC, 0x1D7F6, 0x1E140, 0x1E2F0, 0x1E4F0, 0x1E5F1, 0x1E950, 0x1FBF0,
];

/// The Arabic decimal separator. It is kept apart from '.', as it never groups thousands.
pub const ARABIC_POINT: char = '\u{66B}';

/// ASCII digits, letters, signs and brackets, with superscripts as `^(…)`. Other characters pass
/// through.
pub fn fold(typed: &str) -> String {
    let mut folded = String::new();
    let mut in_superscript = false;
    for character in typed.chars().filter(|&character| !is_invisible(character)) {
        let of_exponent = from_superscript(character);
        match (in_superscript, of_exponent.is_some()) {
            (false, true) => folded.push_str("^("),
            (true, false) => folded.push(')'),
            _ => {}
        }
        in_superscript = of_exponent.is_some();
        folded.push(of_exponent.unwrap_or_else(|| plain(character)));
    }
    if in_superscript {
        folded.push(')');
    }
    folded
}

/// As in 10²^3, which is 10⁶ to some readers and 10⁸ to others.
pub fn has_raised_superscript(typed: &str) -> bool {
    let is_superscript = |character| from_superscript(character).is_some();
    let mut after_each = typed.split(is_superscript).skip(1).peekable();
    while let Some(after) = after_each.next() {
        let folded = fold(after);
        let is_gap = !folded.is_empty() && folded.trim().is_empty() && after_each.peek().is_some();
        if is_gap || folded.trim_start().starts_with('^') || folded.trim_start().starts_with("**") {
            return true;
        }
    }
    false
}

/// Direction marks, zero-width characters and the like, which often come with pasted text.
fn is_invisible(character: char) -> bool {
    matches!(
        character,
        '\u{AD}' | '\u{61C}' | '\u{2060}' | '\u{2061}' | '\u{FE0F}' | '\u{FEFF}'
    | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

fn from_superscript(character: char) -> Option<char> {
    match character {
        '⁺' => Some('+'),
        '⁻' => Some('-'),
        _ => char::from_digit(
            SUPERSCRIPT_DIGITS
                .iter()
                .position(|&digit| digit == character)? as u32,
            10,
        ),
    }
}

fn plain(character: char) -> char {
    let code = u32::from(character);
    if let Some(digit) = ZEROS
        .iter()
        .find_map(|&zero| char::from_digit(code.checked_sub(zero)?, 10))
    {
        return digit;
    }
    match character {
        '！'..='～' => char::from_u32(code - 0xFEE0).map_or(character, plain),
        '−' | '‐'..='―' | '﹣' | '➖' => '-',
        '×' | '·' | '⋅' | '∙' | '•' | '∗' | '✕' | '✖' | '\u{2062}' => '*',
        '÷' | '⁄' | '∕' => '/',
        '’' | '‘' | 'ʼ' | '′' | '´' | '\u{66C}' => '\'',
        '،' | '、' => ',',
        'ˆ' => '^',
        '[' | '{' => '(',
        ']' | '}' => ')',
        '⟨' | '〈' => '<',
        '⟩' | '〉' => '>',
        'N' => 'n',
        'ⅈ' => 'i',
        'ℚ' => 'Q',
        'ℤ' => 'Z',
        '𝜏' => 'τ',
        '𝛼' => 'α',
        '𝛽' => 'β',
        // Thirteen styles of A to Z and a to z, such as the italics that MathML is copied in.
        '𝐀'..='𝚣' => {
            let index = ((code - u32::from('𝐀')) % 52) as u8;
            plain(char::from(if index < 26 {
                b'A' + index
            } else {
                b'a' + index - 26
            }))
        }
        _ if character.is_whitespace() => ' ',
        _ => character,
    }
}
