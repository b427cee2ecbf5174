//! A formula as a tree.

#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    Number(String),
    /// A letter, or a name such as gcd.
    Name(String),
    Operator(char),
    /// Upright text.
    Words(String),
    /// A division that is written within the line.
    Slash,
    /// A thin space, where a line may break.
    Space,
    /// Parts that belong together, with no brackets shown.
    Row(Vec<Node>),
    Fenced {
        open: char,
        contents: Vec<Node>,
        close: char,
    },
    /// A bracket whose partner may be on another line.
    Bracket(char),
    Fraction {
        top: Box<Node>,
        bottom: Box<Node>,
    },
    Root(Box<Node>),
    Scripted {
        base: Box<Node>,
        below: Option<Box<Node>>,
        above: Option<Box<Node>>,
    },
    /// Two rows of two entries, without the brackets.
    Matrix([[Vec<Node>; 2]; 2]),
}

/// Whether brackets around these must stretch.
pub fn is_tall(nodes: &[Node]) -> bool {
    let is_tall = |node: &Node| matches!(node, Node::Fraction { .. } | Node::Matrix(_));
    nodes.iter().any(is_tall)
}
