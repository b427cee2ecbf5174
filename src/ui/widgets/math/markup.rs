//! Formulas and prose as HTML. Every character of the source that is not a mark is escaped.

use super::notation::{self, Node};

const TIGHT: &str = r#" lspace="0" rspace="0""#;

/// One `<math>` element for each piece between which a line may break.
pub fn formula(source: &str, is_display: bool) -> Vec<String> {
    let attributes = if is_display { r#" displaystyle="true""# } else { "" };
    notation::parse(source).iter().map(|piece| element("math", attributes, &row(piece, false))).collect()
}

pub fn prose(source: &str) -> String {
    let part = |(index, text): (usize, &str)| {
        if index % 2 == 0 { with_formulas(text) } else { element("strong", "", &with_formulas(text)) }
    };
    source.split("**").enumerate().map(part).collect()
}

fn with_formulas(source: &str) -> String {
    let mut parts = source.split('$');
    let mut html = escaped(parts.next().unwrap_or_default());
    while let Some(mut pieces) = parts.next().map(|source| formula(source, false)) {
        // Punctuation or a suffix stays on its formula's line.
        let text = parts.next().unwrap_or_default();
        let (attached, rest) = text.split_at(text.find(' ').unwrap_or(text.len()));
        if let Some(last) = pieces.last_mut().filter(|_| !attached.is_empty()) {
            *last = element("span", r#" class="unbroken""#, &format!("{last}{}", escaped(attached)));
        }
        html.extend([pieces.concat(), escaped(rest)]);
    }
    html
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;")
}

fn element(tag: &str, attributes: &str, contents: &str) -> String {
    ["<", tag, attributes, ">", contents, "</", tag, ">"].concat()
}

fn row(nodes: &[Node], in_script: bool) -> String {
    // Brackets that do not stretch need no row of their own, which keeps the document small.
    let piece = |node: &Node| match node {
        Node::Fenced(open, children, close) if !is_tall(children) => {
            fenced(*open, children, *close, in_script)
        }
        _ => render(node, in_script),
    };
    nodes.iter().map(piece).collect()
}

fn is_tall(nodes: &[Node]) -> bool {
    nodes.iter().any(|node| matches!(node, Node::Layout("mfrac" | "mtable", _)))
}

fn fenced(open: char, children: &[Node], close: char, in_script: bool) -> String {
    let attributes = format!(r#"{TIGHT} stretchy="{}""#, is_tall(children));
    let [open, close] = [open, close].map(|bracket| element("mo", &attributes, &bracket.to_string()));
    let mut contents = row(children, in_script);
    // Without a row of its own, a leading minus would be spaced as a subtraction.
    if matches!(children.first(), Some(Node::Token("mo", _))) {
        contents = element("mrow", "", &contents);
    }
    [open, contents, close].concat()
}

fn render(node: &Node, in_script: bool) -> String {
    match node {
        Node::Space => element("mspace", r#" width="0.2em""#, ""),
        Node::Token(tag, text) => {
            element(tag, if in_script && *tag == "mo" { TIGHT } else { "" }, &escaped(text))
        }
        Node::Layout(tag @ ("msub" | "msup" | "munderover"), parts) => {
            let parts = parts.iter().enumerate().map(|(index, part)| render(part, in_script || index > 0));
            element(tag, "", &parts.collect::<String>())
        }
        Node::Layout("mfrac", parts) => {
            element("mfrac", "", &parts.iter().map(|part| render(part, in_script)).collect::<String>())
        }
        // Without a strut the sign sinks below the line over short letters.
        Node::Layout("msqrt", children) => {
            element("msqrt", "", &(row(children, in_script) + &element("mspace", r#" height="0.7em""#, "")))
        }
        Node::Layout(tag, children) => element(tag, "", &row(children, in_script)),
        Node::Fenced(open, children, close) => {
            element("mrow", "", &fenced(*open, children, *close, in_script))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_marks_become_elements() {
        assert_eq!(
            prose("<b>& **so** $a < 1$, <i>"),
            "&lt;b>&amp; <strong>so</strong> <span class=\"unbroken\">\
             <math><mi>a</mi><mo>&lt;</mo><mn>1</mn></math>,</span> &lt;i>"
        );
    }
}
