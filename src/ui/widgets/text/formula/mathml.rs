//! A formula as MathML.

use super::node::{Node, is_tall};
use crate::ui::widgets::text::html::{element, escaped};

const TIGHT: &str = r#" lspace="0" rspace="0""#;

/// What goes inside a `<math>` element.
pub fn mathml(nodes: &[Node]) -> String {
    match nodes {
        // Firefox gives a sign its spaces only between neighbours.
        [Node::Operator(_)] => format!("<mrow></mrow>{}<mrow></mrow>", row(nodes, false)),
        _ => row(nodes, false),
    }
}

fn row(nodes: &[Node], in_script: bool) -> String {
    // Brackets that do not stretch need no row of their own, which keeps the document small.
    let piece = |node: &Node| match node {
        Node::Fenced {
            open,
            contents,
            close,
        } if !is_tall(contents) => fenced(*open, contents, *close, in_script),
        _ => render(node, in_script),
    };
    nodes.iter().map(piece).collect()
}

fn bracket(sign: char, is_stretched: bool) -> String {
    let attributes = format!(r#"{TIGHT} stretchy="{is_stretched}""#);
    element("mo", &attributes, &sign.to_string())
}

fn fenced(open: char, contents: &[Node], close: char, in_script: bool) -> String {
    let [open, close] = [open, close].map(|sign| bracket(sign, is_tall(contents)));
    let mut inside = row(contents, in_script);
    // Without a row of its own, a leading minus would be spaced as a subtraction.
    if matches!(contents.first(), Some(Node::Operator(_))) {
        inside = element("mrow", "", &inside);
    }
    [open, inside, close].concat()
}

fn render(node: &Node, in_script: bool) -> String {
    let around = |tag: &str, inside: String| element(tag, "", &inside);
    match node {
        Node::Number(digits) => around("mn", escaped(digits)),
        Node::Name(name) => around("mi", escaped(name)),
        Node::Words(words) => around("mtext", escaped(words)),
        Node::Operator(sign) => {
            let attributes = if in_script { TIGHT } else { "" };
            element("mo", attributes, &escaped(&sign.to_string()))
        }
        Node::Slash => around("mi", "/".to_owned()),
        Node::Space => element("mspace", r#" width="0.2em""#, ""),
        Node::Row(contents) => around("mrow", row(contents, in_script)),
        Node::Fenced {
            open,
            contents,
            close,
        } => around("mrow", fenced(*open, contents, *close, in_script)),
        Node::Bracket(sign) => bracket(*sign, false),
        Node::Fraction { top, bottom } => {
            around("mfrac", render(top, in_script) + &render(bottom, in_script))
        }
        Node::Root(radicand) => {
            // Without a strut the sign sinks below the line over short letters.
            let strut = element("mspace", r#" height="0.7em""#, "");
            around("msqrt", render(radicand, in_script) + &strut)
        }
        Node::Scripted { base, below, above } => {
            let tag = match (below, above) {
                (Some(_), Some(_)) => "munderover",
                (Some(_), None) => "msub",
                (None, _) if **base == Node::Operator('→') => "mover",
                (None, _) => "msup",
            };
            let mut parts = render(base, in_script);
            parts.extend(below.iter().chain(above).map(|script| render(script, true)));
            around(tag, parts)
        }
        Node::Matrix(rows) => {
            let cell = |entry: &Vec<Node>| around("mtd", row(entry, in_script));
            let line = |entries: &[Vec<Node>; 2]| around("mtr", entries.iter().map(cell).collect());
            around("mtable", rows.iter().map(line).collect())
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::widgets::text::formula::parse;

    /// With short tags, and without attributes or the tags of single signs.
    fn outline(source: &str) -> String {
        let mathml = mathml(&parse(source).unwrap());
        let part = |part: &str| {
            let (tag, text) = part.split_once('>').unwrap();
            match tag.split(' ').next().unwrap() {
                "mi" | "mn" | "mo" | "mspace" | "/mi" | "/mn" | "/mo" | "/mspace" => {
                    text.to_owned()
                }
                closing if closing.starts_with('/') => ">".to_owned(),
                opening => format!("{opening}<"),
            }
        };
        mathml.split('<').skip(1).map(part).collect()
    }

    #[test]
    fn scripts_fractions_and_brackets_are_built() {
        assert_eq!(outline("(a + √(−n))/c"), "mfrac<mrow<a+msqrt<mrow<−n>>>c>");
        assert_eq!(outline("|A^+(−11)|"), "|msup<A+>(mrow<−11>)|");
        assert_eq!(outline("→^x"), "mover<→x>");
        assert_eq!(outline("(1, −2, 10,000)"), "(1,mrow<−2>,10,000)");
        assert_eq!(
            outline("mat(1; −1; 1; 0)"),
            "mrow<(mtable<mtr<mtd<1>mtd<−1>>mtr<mtd<1>mtd<0>>>)>"
        );
    }
}
