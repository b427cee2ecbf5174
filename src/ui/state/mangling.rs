//! Undoing what mail, chat and course pages do to a link on its way.

/// Each program on the way may encode the link again.
const MOST_ENCODINGS: usize = 3;
const BRACKETS: [(char, char); 3] = [('(', ')'), ('[', ']'), ('<', '>')];
const PUNCTUATION: &str = ".,;:\"'”’»/。 ";

/// The keys, in lower case, and the values in what follows a link's path. Its query fills in for a
/// fragment that names no n.
pub fn entries(tail: &str) -> Vec<(String, String)> {
    let (query, fragment) = tail.split_once('#').unwrap_or((tail, ""));
    let mut entries = entries_in(fragment);
    if entries.iter().all(|(key, _)| key != "n") {
        entries.splice(..0, entries_in(query));
    }
    entries
}

fn entries_in(part: &str) -> Vec<(String, String)> {
    let mut text = part.to_owned();
    for _ in 0..MOST_ENCODINGS {
        text = percent_encoding::percent_decode_str(&text)
            .decode_utf8_lossy()
            .into_owned();
        text = text
            .replace("&amp;", "&")
            .replace("&#38;", "&")
            .replace("\\&", "&");
    }
    // A tracker adds its own `?` or `#`, and so starts a new entry.
    let entry = |entry: &str| {
        let (key, value) = entry.split_once('=')?;
        Some((
            key.trim_matches([' ', '/', '!']).to_ascii_lowercase(),
            without_punctuation(value).to_owned(),
        ))
    };
    text.split(['&', '?', '#']).filter_map(entry).collect()
}

/// Without the end of the sentence, bracket or quotation that the link stood in.
fn without_punctuation(value: &str) -> &str {
    let count = |bracket: char| value.matches(bracket).count();
    let mut unopened = BRACKETS.map(|(open, close)| count(close).saturating_sub(count(open)));
    value.trim_end_matches(|last: char| {
        match BRACKETS.iter().position(|&(_, close)| close == last) {
            Some(kind) if unopened[kind] > 0 => {
                unopened[kind] -= 1;
                true
            }
            _ => PUNCTUATION.contains(last),
        }
    })
}
