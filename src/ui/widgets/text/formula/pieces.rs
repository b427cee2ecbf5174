//! Browsers do not break a formula across lines, so a long one is cut into pieces.

use super::node::{Node, is_tall};
use super::plain::one_line;

const BREAK_AFTER: &str = "=+−·≡≤<→↦↔,";
/// A formula or a bracket with no more characters than this is left whole.
pub const UNBROKEN_CHARS: usize = 24;

/// The pieces between which a line may break.
pub fn pieces(row: Vec<Node>) -> Vec<Vec<Node>> {
    let mut pieces = Vec::new();
    let mut piece = Vec::new();
    for node in row.into_iter().flat_map(with_long_brackets_opened) {
        let may_break = match node {
            // An operator that opens a piece is a sign, and stays with its number.
            Node::Operator(sign) => !piece.is_empty() && BREAK_AFTER.contains(sign),
            _ => node == Node::Space,
        };
        piece.push(node);
        if may_break {
            pieces.push(std::mem::take(&mut piece));
        }
    }
    pieces.extend((!piece.is_empty()).then_some(piece));
    pieces
}

/// Brackets around a long row become single signs, so that a line may break between them.
fn with_long_brackets_opened(node: Node) -> Vec<Node> {
    let is_long = |contents: &[Node]| one_line(contents).chars().count() > UNBROKEN_CHARS;
    match node {
        Node::Fenced {
            open,
            mut contents,
            close,
        } if is_long(&contents) && !is_tall(&contents) => {
            // Next to a bracket, a leading minus would be spaced as a subtraction.
            if let [Node::Operator(_), _, ..] = contents[..] {
                let signed = Node::Row(contents.drain(..2).collect());
                contents.insert(0, signed);
            }
            let mut row = vec![Node::Bracket(open)];
            row.extend(contents.into_iter().flat_map(with_long_brackets_opened));
            row.push(Node::Bracket(close));
            row
        }
        other => vec![other],
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::widgets::text::formula::parse;

    fn cut(source: &str) -> Vec<String> {
        let pieces = pieces(parse(source).unwrap());
        pieces.iter().map(|piece| one_line(piece)).collect()
    }

    #[test]
    fn a_long_formula_is_cut_inside_its_brackets() {
        assert_eq!(
            cut("(−1,000,000,000, 2,000,000,000, 3)"),
            ["(−1000000000, ", "2000000000, ", "3)"]
        );
    }

    #[test]
    fn a_long_formula_is_cut_after_its_operators_but_not_after_a_sign() {
        assert_eq!(
            cut("d(1,000,004) − 2 = −1,000,000"),
            ["d(1000004) − ", "2 = ", "−1000000"]
        );
    }
}
