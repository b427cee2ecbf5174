//! The page's own notation for formulas, parsed into a MathML tree. Users' text never comes here.
//!
//! | written | means |
//! |---|---|
//! | `i^2`, `d_(≤i)`, `∑_(i=1)^n` | scripts |
//! | `(a + 1)/c`, `√(−n)` | a fraction, a root |
//! | `1 // z` | a slash within the line |
//! | `(…)`, `{…}`, `⌊…⌋`, `[…]`, `‖…‖`, a pair of bars | brackets; the forms above drop `()` |
//! | `mat(p; q; r; s)` | a 2 × 2 matrix |
//! | `"words"`, `~` | upright text; a thin space where a line may break |

use std::iter::Peekable;
use std::str::Chars;

/// A MathML element.
#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    /// `mi`, `mn`, `mo` or `mtext`, with its text.
    Token(&'static str, String),
    Layout(&'static str, Vec<Node>),
    /// Contents between two brackets.
    Fenced(char, Vec<Node>, char),
    /// A bracket whose partner may be on another line.
    Bracket(char),
    Space,
}

/// What is wrong with a piece of the page's own text.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Malformed(pub &'static str);

type Parsed<T> = Result<T, Malformed>;

const OPERATORS: &str = "=≠≈+−±·×÷≡≤≥<>→↓↦↔∑∣…,;:.";
const BRACKETS: [(char, char); 6] = [
    ('(', ')'),
    ('{', '}'),
    ('[', ']'),
    ('⌊', '⌋'),
    ('|', '|'),
    ('‖', '‖'),
];
/// Browsers do not break a formula, so a long one is cut into pieces after these.
const BREAK_AFTER: &str = "=+−·≡≤<→↦↔,";
const UNBROKEN_CHARS: usize = 24;

/// A formula as pieces between which a line may break.
pub fn parse(source: &str) -> Parsed<Vec<Vec<Node>>> {
    let row = Parser {
        rest: source.chars().peekable(),
    }
    .row(None)?;
    if row.is_empty() {
        return Err(Malformed("a formula is empty"));
    }
    if source.chars().count() <= UNBROKEN_CHARS {
        return Ok(vec![row]);
    }
    let mut pieces = vec![Vec::new()];
    for node in row.into_iter().flat_map(with_long_brackets_opened) {
        let piece = pieces.last_mut().expect("there is always a piece");
        let may_break = match &node {
            // An operator that opens a piece is a sign, and stays with its number.
            Node::Token("mo", sign) => !piece.is_empty() && BREAK_AFTER.contains(sign.as_str()),
            other => *other == Node::Space,
        };
        piece.push(node);
        if may_break {
            pieces.push(Vec::new());
        }
    }
    pieces.retain(|piece| !piece.is_empty());
    Ok(pieces)
}

/// Brackets around a long row become single signs, so that a line may break between them.
fn with_long_brackets_opened(node: Node) -> Vec<Node> {
    let is_long = |contents: &[Node]| one_line(contents).chars().count() > UNBROKEN_CHARS;
    match node {
        Node::Fenced(open, mut contents, close) if is_long(&contents) && !is_tall(&contents) => {
            // Next to a bracket, a leading minus would be spaced as a subtraction.
            if let [Node::Token("mo", _), _, ..] = contents[..] {
                let signed = Node::Layout("mrow", contents.drain(..2).collect());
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

/// Whether brackets around these must stretch.
pub fn is_tall(nodes: &[Node]) -> bool {
    nodes
        .iter()
        .any(|node| matches!(node, Node::Layout("mfrac" | "mtable", _)))
}

/// The formula as plain text, for the clipboard. The page's fields read it back.
pub fn one_line(nodes: &[Node]) -> String {
    let written = |(index, node)| as_text(node, index == 0);
    nodes.iter().enumerate().map(written).collect()
}

/// A sign that `is_first` in its row gets no spaces, as it has nothing on its left.
fn as_text(node: &Node, is_first: bool) -> String {
    match node {
        Node::Space => " ".to_owned(),
        Node::Bracket(bracket) => bracket.to_string(),
        Node::Token("mn", digits) => digits.replace([',', '\u{202F}'], ""),
        Node::Token("mo", sign) if sign == "," => ", ".to_owned(),
        Node::Token("mo", sign) if !is_first || sign == "=" => format!(" {sign} "),
        Node::Token(_, text) => text.clone(),
        Node::Fenced(open, children, close) => format!("{open}{}{close}", one_line(children)),
        Node::Layout("msqrt", parts) => format!("√{}", operand(&parts[0])),
        Node::Layout("mfrac", parts) => format!("{}/{}", operand(&parts[0]), operand(&parts[1])),
        Node::Layout("msub", parts) => format!("{}_{}", operand(&parts[0]), operand(&parts[1])),
        Node::Layout("msup", parts) => format!("{}^{}", operand(&parts[0]), operand(&parts[1])),
        Node::Layout("munderover", parts) => {
            format!(
                "{}_{}^{} ",
                operand(&parts[0]),
                operand(&parts[1]),
                operand(&parts[2])
            )
        }
        Node::Layout(tag @ ("mtable" | "mtr"), parts) => {
            let parts: Vec<String> = parts.chunks(1).map(one_line).collect();
            parts.join(if *tag == "mtr" { ", " } else { "; " })
        }
        Node::Layout(_, children) => one_line(children),
    }
}

/// In brackets, if it has several parts.
fn operand(node: &Node) -> String {
    match node {
        Node::Layout("mrow", children) if children.len() > 1 => format!("({})", one_line(children)),
        _ => as_text(node, true),
    }
}

struct Parser<'a> {
    rest: Peekable<Chars<'a>>,
}

impl Parser<'_> {
    fn row(&mut self, closer: Option<char>) -> Parsed<Vec<Node>> {
        let mut row = Vec::new();
        loop {
            while self.rest.next_if_eq(&' ').is_some() {}
            if self.rest.peek().copied() == closer {
                self.rest.next();
                return Ok(row);
            }
            let mut node = self.scripted()?;
            if self.rest.next_if_eq(&'/').is_some() {
                node = Node::Layout("mfrac", vec![bare(node), bare(self.scripted()?)]);
            }
            // A sign after an operator belongs to what follows it, and takes no space.
            if let [.., Node::Token("mo", _), Node::Token("mo", sign)] = &row[..]
                && sign == "−"
            {
                node = Node::Layout("mrow", row.pop().into_iter().chain([node]).collect());
            }
            row.push(node);
        }
    }

    fn script(&mut self, mark: char) -> Parsed<Option<Node>> {
        self.rest
            .next_if_eq(&mark)
            .map(|_| self.atom().map(bare))
            .transpose()
    }

    fn scripted(&mut self) -> Parsed<Node> {
        let base = self.atom()?;
        let below = self.script('_')?;
        let above = self.script('^')?;
        let tag = match (&below, &above) {
            (None, None) => return Ok(base),
            (Some(_), None) => "msub",
            (None, Some(_)) => "msup",
            (Some(_), Some(_)) => "munderover",
        };
        Ok(Node::Layout(
            tag,
            [Some(base), below, above].into_iter().flatten().collect(),
        ))
    }

    fn atom(&mut self) -> Parsed<Node> {
        let first = self
            .rest
            .next()
            .ok_or(Malformed("a formula ends too soon"))?;
        if let Some(&(open, close)) = BRACKETS.iter().find(|&&(open, _)| open == first) {
            return Ok(Node::Fenced(open, self.row(Some(close))?, close));
        }
        Ok(match first {
            '~' => Node::Space,
            '⅔' => Node::Token("mn", first.into()),
            '/' if self.rest.next_if_eq(&'/').is_some() => Node::Token("mi", first.into()),
            '√' => Node::Layout("msqrt", vec![bare(self.atom()?)]),
            '"' if self.rest.clone().any(|next| next == '"') => {
                let words = self.rest.by_ref().take_while(|&next| next != '"');
                Node::Token(
                    "mtext",
                    words
                        .map(|next| if next == ' ' { '\u{A0}' } else { next })
                        .collect(),
                )
            }
            '0'..='9' => self.number(first),
            _ if first.is_alphabetic() || first == '∞' => self.name(first)?,
            _ if OPERATORS.contains(first) => Node::Token("mo", first.into()),
            _ => {
                return Err(Malformed(
                    "a formula holds a sign that is unknown or out of place",
                ));
            }
        })
    }

    fn number(&mut self, first: char) -> Node {
        let mut digits = String::from(first);
        loop {
            let mut ahead = self.rest.clone();
            match (ahead.next(), ahead.next()) {
                (Some('0'..='9'), _) | (Some(',' | '\u{202F}'), Some('0'..='9')) => {
                    digits.extend(self.rest.next())
                }
                _ => return Node::Token("mn", digits),
            }
        }
    }

    fn name(&mut self, first: char) -> Parsed<Node> {
        let mut name = String::from(first);
        name.extend(std::iter::from_fn(|| {
            self.rest.next_if(char::is_ascii_alphabetic)
        }));
        if name != "mat" || self.rest.next_if_eq(&'(').is_none() {
            return Ok(Node::Token("mi", name));
        }
        let cells =
            [';', ';', ';', ')'].map(|closer| Ok(Node::Layout("mtd", self.row(Some(closer))?)));
        let cells: Vec<Node> = cells.into_iter().collect::<Parsed<_>>()?;
        let rows = cells
            .chunks(2)
            .map(|row| Node::Layout("mtr", row.to_vec()))
            .collect();
        Ok(Node::Fenced('(', vec![Node::Layout("mtable", rows)], ')'))
    }
}

/// Drops round brackets that only group.
fn bare(node: Node) -> Node {
    match node {
        Node::Fenced('(', contents, _) => Node::Layout("mrow", contents),
        other => other,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn outline(nodes: &[Node]) -> String {
        let one = |node: &Node| match node {
            Node::Token(_, text) => text.clone(),
            Node::Layout(tag, children) => format!("{tag}<{}>", outline(children)),
            Node::Fenced(open, children, close) => format!("{open}{}{close}", outline(children)),
            Node::Bracket(bracket) => bracket.to_string(),
            Node::Space => "~".to_owned(),
        };
        nodes.iter().map(one).collect::<Vec<_>>().join(" ")
    }

    fn pieces(source: &str) -> Vec<String> {
        parse(source)
            .unwrap()
            .iter()
            .map(|piece| outline(piece))
            .collect()
    }

    #[test]
    fn builds_scripts_fractions_and_brackets() {
        assert_eq!(
            pieces("(a + √(−n))/c"),
            ["mfrac<mrow<a + msqrt<mrow<− n>>> c>"]
        );
        assert_eq!(pieces("|A^+(−11)|"), ["|msup<A +> (− 11)|"]);
        assert_eq!(pieces("(1, −2, 10,000)"), ["(1 , mrow<− 2> , 10,000)"]);
        assert_eq!(
            pieces("mat(1; −1; 1; 0)"),
            ["(mtable<mtr<mtd<1> mtd<− 1>> mtr<mtd<1> mtd<0>>>)"]
        );
    }

    #[test]
    fn a_formula_is_copied_as_one_line() {
        let line = |source: &str| {
            parse(source)
                .unwrap()
                .iter()
                .map(|piece| one_line(piece))
                .collect::<String>()
        };
        assert_eq!(line("(−13,000 + √(−11))/(−9)"), "(−13000 + √(−11))/(−9)");
        assert_eq!(
            line("d − 2 d_(≤3) = (1, −2) + mat(1; −1; 1; 0)"),
            "d − 2d_(≤3) = (1, −2) + (1, −1; 1, 0)"
        );
    }

    #[test]
    fn cuts_a_long_formula_inside_its_brackets() {
        assert_eq!(
            pieces("(−1,000,000,000, 2,000,000,000, 3)"),
            ["( mrow<− 1,000,000,000> ,", "2,000,000,000 ,", "3 )"]
        );
    }

    #[test]
    fn cuts_a_long_formula_after_its_operators() {
        assert_eq!(
            pieces("d(1,000,004) − 2 = −1,000,000"),
            ["d (1,000,004) −", "2 =", "mrow<− 1,000,000>"]
        );
    }
}
