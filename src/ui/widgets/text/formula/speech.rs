//! A formula in words. Whatever has several parts says where it ends, unless nothing follows it.

use super::node::Node;

/// Before a bracket, these mean "of" and not "times".
const FUNCTIONS: [&str; 6] = ["d", "h", "x", "y", "Q", "gcd"];
/// Side by side, these are done in turn and not multiplied.
const MOVES: [&str; 4] = ["x", "y", "S", "T"];
const SETS: [&str; 2] = ["A", "T"];

pub fn in_words(nodes: &[Node]) -> String {
    let words = row(nodes, false);
    let words: Vec<&str> = words.split_whitespace().collect();
    let sentence = words.join(" ").replace(" ,", ",").replace(",,", ",");
    sentence.trim_matches([',', ' ']).to_owned()
}

/// `is_followed` is whether more of the formula comes straight after.
fn row(nodes: &[Node], is_followed: bool) -> String {
    let is_divider = |node: &Node| matches!(node, Node::Operator(_) | Node::Words(_) | Node::Space);
    let runs: Vec<&[Node]> = nodes
        .chunk_by(|one, next| !is_divider(one) && !is_divider(next))
        .collect();
    let mut words = String::new();
    for (place, run) in runs.iter().enumerate() {
        let is_followed = match runs.get(place + 1) {
            Some([Node::Operator(sign)]) => "+−±·×÷".contains(*sign),
            next => next.is_some() || is_followed,
        };
        words += &match run.iter().rposition(|node| *node == Node::Slash) {
            Some(slash) => fraction(&run[..slash], &run[slash + 1..], is_followed),
            None => product(run, is_followed),
        };
        words += " ";
    }
    words
}

/// Nodes that stand side by side.
fn product(nodes: &[Node], is_followed: bool) -> String {
    let mut words = String::new();
    for (place, node) in nodes.iter().enumerate() {
        let is_followed = place + 1 < nodes.len() || is_followed;
        let previous = place.checked_sub(1).map(|previous| &nodes[previous]);
        words += &match (previous, node) {
            (
                Some(function),
                Node::Fenced {
                    open: '(',
                    contents,
                    ..
                },
            ) if is_function(function) => {
                format!(" of {} ", argument(contents))
            }
            (Some(previous), _) if is_multiplied(previous, node) => {
                format!(" times {} ", single(node, is_followed))
            }
            _ => format!(" {} ", single(node, is_followed)),
        };
    }
    words
}

fn letter_of(node: &Node) -> Option<&str> {
    match node {
        Node::Name(name) => Some(name),
        Node::Scripted { base, .. } => letter_of(base),
        _ => None,
    }
}

fn is_function(node: &Node) -> bool {
    is_set(node) || letter_of(node).is_some_and(|letter| FUNCTIONS.contains(&letter))
}

/// Such as A⁺.
fn is_set(node: &Node) -> bool {
    let Node::Scripted {
        above: Some(sign), ..
    } = node
    else {
        return false;
    };
    matches!(**sign, Node::Operator(_))
        && letter_of(node).is_some_and(|letter| SETS.contains(&letter))
}

fn is_multiplied(left: &Node, right: &Node) -> bool {
    let is_move = |node: &Node| letter_of(node).is_some_and(|letter| MOVES.contains(&letter));
    let is_word = |node: &Node| letter_of(node).is_some_and(|name| name.chars().count() > 1);
    match (left, right) {
        (Node::Scripted { base, .. }, _) if matches!(**base, Node::Operator(_)) => false,
        (Node::Number(_), Node::Name(_)) if !is_function(right) => false,
        _ => ![left, right]
            .into_iter()
            .any(|node| is_move(node) || is_word(node)),
    }
}

/// One number or letter, perhaps with a sign.
fn is_simple(nodes: &[Node]) -> bool {
    match nodes {
        [Node::Number(_) | Node::Name(_)] => true,
        [Node::Operator('−'), rest @ ..] => is_simple(rest),
        [Node::Row(contents)] => is_simple(contents),
        _ => false,
    }
}

/// What is inside, if `nodes` are just one group.
fn ungrouped(nodes: &[Node]) -> &[Node] {
    match nodes {
        [
            Node::Row(contents)
            | Node::Fenced {
                open: '(',
                contents,
                ..
            },
        ] => contents,
        _ => nodes,
    }
}

fn in_brackets(contents: &[Node]) -> String {
    format!(", open bracket, {}, close bracket,", row(contents, false))
}

fn argument(contents: &[Node]) -> String {
    if is_simple(contents) {
        row(contents, false)
    } else {
        in_brackets(contents)
    }
}

/// "the root of … , end root".
fn enclosed(opening: &str, contents: &[Node], name: &str, is_followed: bool) -> String {
    let words = format!("{opening} {}", row(contents, false));
    if is_followed || !is_simple(contents) {
        format!("{words}, end {name},")
    } else {
        words
    }
}

fn fraction(top: &[Node], bottom: &[Node], is_followed: bool) -> String {
    let top = ungrouped(top);
    if row(top, false) == "2" && row(bottom, false) == "3" {
        return "two thirds".to_owned();
    }
    let pause = if is_simple(top) { "" } else { "," };
    let opening = format!("the fraction {}{pause} over", row(top, false));
    enclosed(&opening, ungrouped(bottom), "fraction", is_followed)
}

fn single(node: &Node, is_followed: bool) -> String {
    let alone = std::slice::from_ref::<Node>;
    match node {
        Node::Number(digits) if digits == "⅔" => "two thirds".to_owned(),
        Node::Number(digits) => digits.replace([',', '\u{202F}'], ""),
        Node::Name(name) => name_of_letter(name).to_owned(),
        Node::Words(words) => words.clone(),
        Node::Operator(sign) => name_of_sign(*sign).to_owned(),
        Node::Slash => "over".to_owned(),
        Node::Space | Node::Bracket(_) => ",".to_owned(),
        Node::Row(contents) => row(contents, is_followed),
        Node::Fenced { open, contents, .. } => fenced(*open, contents, is_followed),
        Node::Fraction { top, bottom } => fraction(alone(top), alone(bottom), is_followed),
        Node::Root(radicand) => {
            enclosed("the square root of", alone(radicand), "root", is_followed)
        }
        Node::Scripted { base, below, above } => {
            scripted(base, below.as_deref(), above.as_deref(), is_followed)
        }
        Node::Matrix(rows) => {
            let [[p, q], [r, s]] = rows
                .each_ref()
                .map(|entries| entries.each_ref().map(|entry| row(entry, false)));
            format!("the matrix with first row {p}, {q}, and second row {r}, {s},")
        }
    }
}

fn fenced(open: char, contents: &[Node], is_followed: bool) -> String {
    let commas = contents.iter().filter(|&node| *node == Node::Operator(','));
    let is_triple = commas.count() == 2;
    match (open, contents) {
        (_, [matrix @ Node::Matrix(_)]) => single(matrix, is_followed),
        ('(', _) if is_triple => {
            let end = if is_followed { ", end triple," } else { "," };
            format!("the triple {}{end}", row(contents, false))
        }
        ('|', [set, ..]) if is_set(set) => format!("the size of {},", row(contents, false)),
        ('|', _) if is_simple(contents) => {
            format!("the absolute value of {},", row(contents, false))
        }
        ('|', _) => enclosed("the absolute value of", contents, "absolute value", true),
        ('‖', _) => enclosed("the norm of", contents, "norm", is_followed),
        ('⌊', _) => enclosed("the floor of", contents, "floor", is_followed),
        ('{', _) => enclosed("the set of", contents, "set", is_followed),
        _ => in_brackets(contents),
    }
}

fn scripted(base: &Node, below: Option<&Node>, above: Option<&Node>, is_followed: bool) -> String {
    let words = |script: &Node| single(script, false);
    match (base, below, above) {
        (Node::Operator('∑'), Some(first), Some(last)) => {
            return format!("the sum, from {} to {}, of", words(first), words(last));
        }
        (Node::Operator('→'), None, Some(step)) => return format!(", by {}, to", words(step)),
        (_, None, Some(sign @ Node::Operator(_))) => {
            return format!("{}-{}", words(base), words(sign));
        }
        _ => {}
    }
    let subscript = below.map(|below| match ungrouped(std::slice::from_ref(below)) {
        [Node::Operator('≤'), bound @ ..] => format!("up to {}", row(bound, false)),
        index => format!("sub {}", argument(index)),
    });
    let power = above.map(|above| match ungrouped(std::slice::from_ref(above)) {
        [Node::Number(two)] if two == "2" => "squared".to_owned(),
        [Node::Number(three)] if three == "3" => "cubed".to_owned(),
        exponent => enclosed("to the power", exponent, "power", is_followed),
    });
    let parts = [Some(single(base, true)), subscript, power];
    parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

fn name_of_letter(letter: &str) -> &str {
    match letter {
        "α" => "alpha",
        "β" => "beta",
        "ρ" => "rho",
        "∞" => "infinity",
        other => other,
    }
}

fn name_of_sign(sign: char) -> &'static str {
    match sign {
        '=' => "equals",
        '≠' => "does not equal",
        '≈' => "is about",
        '≡' => "is congruent to",
        '<' => "is less than",
        '>' => "is greater than",
        '≤' => "is at most",
        '≥' => "is at least",
        '∣' => "divides",
        '+' => "plus",
        '−' => "minus",
        '±' => "plus or minus",
        '·' | '×' => "times",
        '÷' => "divided by",
        '→' => "to",
        '↓' => "down to",
        '↦' => "goes to",
        '↔' => "swaps with",
        '∑' => "the sum of",
        '…' => "and so on",
        _ => ",",
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::widgets::text::formula::parse;

    fn said(source: &str) -> String {
        in_words(&parse(source).unwrap())
    }

    #[test]
    fn formulas_are_said_as_a_lecturer_would() {
        for (source, words) in [
            (
                "b c = a^2 + 1,000,003",
                "b times c equals a squared plus 1000003",
            ),
            (
                "y(z) = 1 − 1 // z",
                "y of z equals 1 minus the fraction 1 over z",
            ),
            ("y^2 x", "y squared x"),
            ("0 < a ≤ 2b", "0 is less than a is at most 2 b"),
            ("(−a, c, b)", "the triple minus a, c, b"),
            (
                "d(n) + ⅔ · |A^+|",
                "d of n plus two thirds times the size of A-plus",
            ),
            (
                "(a + √(−n)) // c",
                "the fraction a plus the square root of minus n, over c",
            ),
            (
                "∑_(i=1)^(⌊n // 2⌋) [d(m) − 2 d_(≤i)(m)]",
                "the sum, from i equals 1 to the floor of the fraction n over 2, end floor, of, \
                 open bracket, d of m minus 2 times d up to i of m, close bracket",
            ),
        ] {
            assert_eq!(said(source), words);
        }
    }

    #[test]
    fn formulas_that_differ_only_in_their_grouping_sound_different() {
        for sources in [
            ["1 − 1 // z", "(1 − 1) // z"],
            ["1 // z + 1", "1 // (z + 1)"],
            ["(a + b)/c", "a + b/c"],
            ["√(n) + 1", "√(n + 1)"],
            ["2^k + 1", "2^(k + 1)"],
            ["a b^2", "(a b)^2"],
            ["d(n) + 1", "d(n + 1)"],
            ["d(n) // 2", "d(n // 2)"],
            ["|a| + 1", "|a + 1|"],
            ["⌊n⌋ + 1", "⌊n + 1⌋"],
            ["⅔ · (m + 2)", "⅔ · m + 2"],
        ] {
            let [one, other] = sources.map(|source| said(source).replace(',', ""));
            assert_ne!(one, other);
        }
    }
}
