//! Prose as HTML, or as words to be spoken. Every character that is not a mark is escaped.
//!
//! | written | means |
//! |---|---|
//! | `**…**` | bold |
//! | `$…$`, `$$…$$` | a [`formula`]; the second with full-size fractions and sums |
//! | `` `…` `` | symbols as plain text, which unlike a formula can break anywhere to fit a phone |
//! | `[words](name)` | words that open the meaning of that name in `teaching/meanings` |
//!
//! Formulas and symbols are marked so that a translation leaves them alone, and left to right.

use super::formula::{self, Malformed, Node, UNBROKEN_CHARS};
use super::html::{element, escaped};

/// A piece of a formula with more digits may be wider than the window, so it can be scrolled.
const MOST_DIGITS_ON_A_PHONE: usize = 18;
const UNTRANSLATED: &str = r#" translate="no" dir="ltr""#;
const EXPLAINED: &str = r#" class="explained" role="button" tabindex="0" data-testid="explained""#;

pub fn prose(source: &str) -> Result<String, Malformed> {
    let mut html = String::new();
    for (part, is_bold) in split_at_pairs(source, "**")? {
        let part = with_meanings(part)?;
        html += &if is_bold {
            element("strong", "", &part)
        } else {
            part
        };
    }
    Ok(html)
}

/// A stretch of prose, and the name of the meaning that it opens if it is marked.
type Stretch<'a> = (&'a str, Option<&'a str>);

/// Square brackets that no `(name)` follows, as in a formula, are left as they are.
pub fn stretches(source: &str) -> Vec<Stretch<'_>> {
    let is_name = |name: &str| {
        let is_allowed = |sign: char| sign.is_ascii_lowercase() || "-0123456789".contains(sign);
        name.starts_with(char::is_alphabetic) && name.chars().all(is_allowed)
    };
    let mut stretches = Vec::new();
    let mut done = 0;
    for (close, mark) in source.match_indices("](") {
        let name = source[close + mark.len()..]
            .split_once(')')
            .map(|(name, _)| name);
        let open = source[done..close].rfind('[').map(|open| done + open);
        if let Some((open, name)) = open.zip(name.filter(|name| is_name(name))) {
            stretches.push((&source[done..open], None));
            stretches.push((&source[open + 1..close], Some(name)));
            done = close + mark.len() + name.len() + 1;
        }
    }
    stretches.push((&source[done..], None));
    stretches
}

/// A marked word is no `<button>`, which could neither break across lines nor be selected.
fn with_meanings(source: &str) -> Result<String, Malformed> {
    let html = |(words, meaning): Stretch| {
        let mut contents = with_formulas(words)?;
        let Some(name) = meaning else {
            return Ok(contents);
        };
        // A control takes its name from what is in it, and MathML gives none.
        if words.contains('$') {
            let spoken = format!(r#" role="math" aria-label="{}""#, escaped(&speech(words)?));
            contents = element("span", &spoken, &contents);
        }
        let attributes = format!(r#"{EXPLAINED} data-value="{name}""#);
        Ok(element("span", &attributes, &contents))
    };
    stretches(source).into_iter().map(html).collect()
}

/// The parts of `source`, each with whether a pair of `mark` encloses it.
fn split_at_pairs<'a>(source: &'a str, mark: &'a str) -> Result<Vec<(&'a str, bool)>, Malformed> {
    let parts: Vec<(&str, bool)> = source
        .split(mark)
        .zip([false, true].into_iter().cycle())
        .collect();
    if parts.len() % 2 == 1 {
        Ok(parts)
    } else {
        Err(Malformed("a mark is not closed"))
    }
}

/// The same with each formula in words, and no marks.
pub fn speech(source: &str) -> Result<String, Malformed> {
    let source = source.replace("**", "");
    let mut words = String::new();
    let stretches = stretches(&source)
        .into_iter()
        .map(|(stretch, _)| parts(stretch));
    for part in stretches
        .collect::<Result<Vec<_>, _>>()?
        .into_iter()
        .flatten()
    {
        words += &match part {
            Part::Text(text) => text.to_owned(),
            // Most are signatures or numbers. The rest are left to the screen reader.
            Part::Symbols(symbols) => in_words(symbols).unwrap_or(symbols.to_owned()),
            Part::Formula {
                source, attached, ..
            } => {
                let follows_word = words.ends_with(char::is_alphanumeric);
                let leads_word = attached.starts_with(char::is_alphanumeric);
                let [before, after] =
                    [follows_word, leads_word].map(|is_joined| if is_joined { " " } else { "" });
                format!("{before}{}{after}{attached}", in_words(source)?)
            }
        };
    }
    Ok(words)
}

fn in_words(source: &str) -> Result<String, Malformed> {
    let nodes = formula::parse(&source.replace('\u{A0}', " "))?;
    Ok(formula::in_words(&nodes))
}

enum Part<'a> {
    Text(&'a str),
    Symbols(&'a str),
    Formula {
        source: &'a str,
        is_display: bool,
        /// Punctuation or a suffix, which stays on its formula's line.
        attached: &'a str,
    },
}

fn parts(source: &str) -> Result<Vec<Part<'_>>, Malformed> {
    let mut parts = Vec::new();
    let mut rest = source;
    loop {
        let (before, from_mark) = rest.split_at(rest.find('$').unwrap_or(rest.len()));
        for (text, is_symbols) in split_at_pairs(before, "`")? {
            parts.push(if is_symbols {
                Part::Symbols(text)
            } else {
                Part::Text(text)
            });
        }
        if from_mark.is_empty() {
            return Ok(parts);
        }
        let is_display = from_mark.starts_with("$$");
        let mark = if is_display { "$$" } else { "$" };
        let (source, after) = from_mark[mark.len()..]
            .split_once(mark)
            .ok_or(Malformed("a formula is not closed"))?;
        let (attached, after) = after.split_at(after.find([' ', '$', '`']).unwrap_or(after.len()));
        parts.push(Part::Formula {
            source,
            is_display,
            attached,
        });
        rest = after;
    }
}

fn with_formulas(source: &str) -> Result<String, Malformed> {
    let html = |part| match part {
        Part::Text(text) => Ok(escaped(text)),
        Part::Symbols(symbols) => Ok(element("span", UNTRANSLATED, &escaped(symbols))),
        Part::Formula {
            source,
            is_display,
            attached,
        } => formula(source, is_display, attached),
    };
    parts(source)?.into_iter().map(html).collect()
}

/// One `<math>` element for each piece between which a line may break, and then `attached`.
fn formula(source: &str, is_display: bool, attached: &str) -> Result<String, Malformed> {
    let row = formula::parse(source)?;
    let parsed = if source.chars().count() > UNBROKEN_CHARS {
        formula::pieces(row)
    } else {
        vec![row]
    };
    let mut pieces = String::new();
    for (index, piece) in parsed.iter().enumerate() {
        let is_last = index + 1 == parsed.len();
        pieces += &math(piece, is_display, if is_last { attached } else { "" });
        if !is_last || attached.is_empty() && matches!(piece[..], [.., Node::Operator(_)]) {
            // Firefox would not break the line between two formulas by itself.
            pieces += "<wbr>";
        }
    }
    // In a right-to-left sentence, loose pieces would come in reverse order.
    Ok(if parsed.len() > 1 {
        element("span", r#" dir="ltr""#, &pieces)
    } else {
        pieces
    })
}

fn math(piece: &[Node], is_display: bool, attached: &str) -> String {
    let plain = formula::one_line(piece);
    let mut attributes = UNTRANSLATED.to_owned();
    if is_display {
        attributes += r#" displaystyle="true""#;
    }
    attributes += &format!(r#" alttext="{}""#, escaped(&plain));
    let html = element("math", &attributes, &formula::mathml(piece)) + &escaped(attached);
    if plain.chars().filter(char::is_ascii_digit).count() > MOST_DIGITS_ON_A_PHONE {
        element("span", r#" class="long-formula" tabindex="0""#, &html)
    } else if attached.is_empty() {
        html
    } else {
        element("span", r#" class="unbroken""#, &html)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_marks_become_elements() {
        assert_eq!(
            prose("<b>& **so** $a < 1$, `<i>`")
                .unwrap()
                .replace(UNTRANSLATED, " …"),
            "&lt;b>&amp; <strong>so</strong> <span class=\"unbroken\">\
             <math … alttext=\"a &lt; 1\"><mi>a</mi><mo>&lt;</mo><mn>1</mn></math>,</span> \
             <span …>&lt;i></span>"
        );
    }

    #[test]
    fn speech_has_each_formula_in_its_place() {
        assert_eq!(
            speech("Each **$y$-orbit** holds `(1,\u{A0}2, −6)`: $d(n) =$**2 pairs**.").unwrap(),
            "Each y-orbit holds the triple 1, 2, minus 6: d of n equals 2 pairs."
        );
    }

    #[test]
    fn a_marked_word_is_a_control_on_screen_and_plain_words_in_speech() {
        let source = "An [orbit](orbit) of `ℤ[2]`, by [$y$-orbits](y-orbit).";
        let html = prose(source).unwrap().replace(EXPLAINED, " …");
        assert!(html.starts_with(r#"An <span … data-value="orbit">orbit</span> of "#));
        assert!(html.contains(r#""y-orbit"><span role="math" aria-label="y-orbits">"#));
        assert_eq!(html.matches('…').count(), 2);
        assert_eq!(
            speech("[$y$-orbits](y-orbit) are [bases](base).").unwrap(),
            "y-orbits are bases."
        );
    }

    #[test]
    fn malformed_source_is_refused() {
        for source in [
            "$a",
            "**a",
            "`a",
            "$$a$",
            "$(a$",
            "$a)$",
            "$|a$",
            "$a^$",
            "$1/$",
            "$√$",
            "$\\le$",
            "$\"a$",
            "$ $",
            "$mat(1; 2)$",
        ] {
            assert!(prose(source).is_err(), "{source}");
        }
    }
}
