//! A formula as plain text, for the clipboard. The page's fields read it back.

use super::node::Node;

pub fn one_line(nodes: &[Node]) -> String {
    let written = |(index, node)| as_text(node, index == 0);
    nodes.iter().enumerate().map(written).collect()
}

/// A sign that `is_first` in its row gets no spaces, as it has nothing on its left.
fn as_text(node: &Node, is_first: bool) -> String {
    match node {
        Node::Number(digits) => digits.replace([',', '\u{202F}'], ""),
        Node::Name(text) | Node::Words(text) => text.clone(),
        Node::Operator(',') => ", ".to_owned(),
        Node::Operator(sign) if !is_first || *sign == '=' => format!(" {sign} "),
        Node::Operator(sign) | Node::Bracket(sign) => sign.to_string(),
        Node::Slash => "/".to_owned(),
        Node::Space => " ".to_owned(),
        Node::Row(contents) => one_line(contents),
        Node::Fenced {
            open,
            contents,
            close,
        } => format!("{open}{}{close}", one_line(contents)),
        Node::Fraction { top, bottom } => format!("{}/{}", operand(top), operand(bottom)),
        Node::Root(radicand) => format!("√{}", operand(radicand)),
        Node::Scripted { base, below, above } => {
            let mut text = operand(base);
            text.extend(below.iter().map(|below| format!("_{}", operand(below))));
            text.extend(above.iter().map(|above| format!("^{}", operand(above))));
            let is_sum = below.is_some() && above.is_some();
            text + if is_sum { " " } else { "" }
        }
        Node::Matrix(rows) => {
            let row =
                |[left, right]: &[Vec<Node>; 2]| format!("{}, {}", one_line(left), one_line(right));
            rows.each_ref().map(row).join("; ")
        }
    }
}

/// In brackets, if it has several parts.
fn operand(node: &Node) -> String {
    match node {
        Node::Row(contents) if contents.len() > 1 => format!("({})", one_line(contents)),
        _ => as_text(node, true),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::widgets::text::formula::parse;

    #[test]
    fn a_formula_is_copied_as_one_line() {
        let line = |source: &str| one_line(&parse(source).unwrap());
        assert_eq!(line("(−13,000 + √(−11))/(−9)"), "(−13000 + √(−11))/(−9)");
        assert_eq!(
            line("d − 2 d_(≤3) = (1, −2) + mat(1; −1; 1; 0)"),
            "d − 2d_(≤3) = (1, −2) + (1, −1; 1, 0)"
        );
    }
}
