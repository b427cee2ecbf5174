//! Folding LaTeX and the computer algebra systems' spellings into the parser's one.

use super::brackets::leading_group;

/// Each replacement, with the spellings that it replaces. They are applied in order, so `\bigg`
/// must come before `\big`. Folding has already turned braces into round brackets.
const SPELLINGS: [(&str, &[&str]); 14] = [
    // Magma's name for a generator that was given none.
    ("a", &["$.1", "k.1"]),
    (
        "",
        &[
            "$",
            "`",
            "\\displaystyle",
            "\\textstyle",
            "\\left",
            "\\right",
            "\\!",
        ],
    ),
    (
        "",
        &["\\biggl", "\\biggr", "\\bigg", "\\bigl", "\\bigr", "\\big"],
    ),
    (
        "",
        &[
            "\\mathrm", "\\mathit", "\\mathbf", "\\mathbb", "\\textrm", "\\text", "\\rm", "\\bbb",
            "\\bf",
        ],
    ),
    (
        " ",
        &[
            "\\,",
            "\\;",
            "\\:",
            "\\ ",
            "\\qquad",
            "\\quad",
            "\\thinspace",
        ],
    ),
    ("(", &["\\("]),
    (")", &["\\)"]),
    (",", &["(,)"]),
    ("<", &["\\langle"]),
    (">", &["\\rangle"]),
    ("*", &["\\cdot", "\\times"]),
    ("√", &["\\sqrt", "sqrt", "\\surd"]),
    ("\\frac", &["\\cfrac", "\\dfrac", "\\tfrac"]),
    (
        "conj",
        &["\\overline", "\\bar", "complexconjugate", "conjugate"],
    ),
];

/// Folded text in lower case, with one spelling for each thing, and without a closing mark.
pub fn respell(folded: &str) -> String {
    unbracketed(&respell_keeping_brackets(&folded.replace('~', " "))).to_owned()
}

/// [`respell`], but it keeps the brackets around it all, and `~`, which a word has a use for.
pub fn respell_keeping_brackets(folded: &str) -> String {
    let mut text = folded
        .to_ascii_lowercase()
        .replace("\\imath", "i")
        .replace("%i", "i");
    for (spelling, others) in SPELLINGS {
        for other in others {
            text = text.replace(other, spelling);
        }
    }
    let words: Vec<&str> = text.split_whitespace().collect();
    words.join(" ").trim_end_matches(['.', ',', ';']).to_owned()
}

/// Splits `name = value`, where the name is like α, z_1, f(x,y), K.<a>, %3 or Out[3].
pub fn assignment(text: &str) -> Option<(&str, &str)> {
    let (name, value) = text.split_once('=')?;
    let name = name.trim_end_matches(':').trim();
    let word = name.split(['(', '<']).next()?;
    let is_name = word
        .chars()
        .all(|character| character.is_alphanumeric() || "\\_%.' ".contains(character));
    // Nothing but its arguments may follow the name.
    let is_alone = word == name || name.ends_with([')', '>']);
    (is_name && is_alone && !word.is_empty()).then_some((name, unbracketed(value)))
}

/// Without the brackets that enclose all of it.
pub fn unbracketed(text: &str) -> &str {
    let text = text.trim();
    match leading_group(text) {
        Some((inside, "")) => unbracketed(inside),
        _ => text,
    }
}
