//! The page's own notation for formulas. Users' text never comes here.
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

use super::node::Node;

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

pub fn parse(source: &str) -> Parsed<Vec<Node>> {
    let rest = source.chars().peekable();
    let row = Parser { rest }.row(None)?;
    if row.is_empty() {
        return Err(Malformed("a formula is empty"));
    }
    Ok(row)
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
                let (top, bottom) = (bare(node), bare(self.scripted()?));
                node = Node::Fraction { top, bottom };
            }
            // A sign after an operator belongs to what follows it, and takes no space.
            if let [.., Node::Operator(_), Node::Operator('−')] = row[..] {
                node = Node::Row(row.pop().into_iter().chain([node]).collect());
            }
            row.push(node);
        }
    }

    fn script(&mut self, mark: char) -> Parsed<Option<Box<Node>>> {
        self.rest
            .next_if_eq(&mark)
            .map(|_| self.atom().map(bare))
            .transpose()
    }

    fn scripted(&mut self) -> Parsed<Node> {
        let base = self.atom()?;
        let below = self.script('_')?;
        let above = self.script('^')?;
        if below.is_none() && above.is_none() {
            return Ok(base);
        }
        let base = Box::new(base);
        Ok(Node::Scripted { base, below, above })
    }

    fn atom(&mut self) -> Parsed<Node> {
        let first = self
            .rest
            .next()
            .ok_or(Malformed("a formula ends too soon"))?;
        if let Some(&(open, close)) = BRACKETS.iter().find(|&&(open, _)| open == first) {
            let contents = self.row(Some(close))?;
            return Ok(Node::Fenced {
                open,
                contents,
                close,
            });
        }
        Ok(match first {
            '~' => Node::Space,
            '⅔' => Node::Number(first.into()),
            '/' if self.rest.next_if_eq(&'/').is_some() => Node::Slash,
            '√' => Node::Root(bare(self.atom()?)),
            '"' if self.rest.clone().any(|next| next == '"') => {
                let words = self.rest.by_ref().take_while(|&next| next != '"');
                Node::Words(words.collect::<String>().replace(' ', "\u{A0}"))
            }
            '0'..='9' => self.number(first),
            _ if first.is_alphabetic() || first == '∞' => self.name(first)?,
            _ if OPERATORS.contains(first) => Node::Operator(first),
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
                _ => return Node::Number(digits),
            }
        }
    }

    fn name(&mut self, first: char) -> Parsed<Node> {
        let mut name = String::from(first);
        name.extend(std::iter::from_fn(|| {
            self.rest.next_if(char::is_ascii_alphabetic)
        }));
        if name != "mat" || self.rest.next_if_eq(&'(').is_none() {
            return Ok(Node::Name(name));
        }
        let top = [self.row(Some(';'))?, self.row(Some(';'))?];
        let bottom = [self.row(Some(';'))?, self.row(Some(')'))?];
        Ok(Node::Fenced {
            open: '(',
            contents: vec![Node::Matrix([top, bottom])],
            close: ')',
        })
    }
}

/// Drops round brackets that only group.
fn bare(node: Node) -> Box<Node> {
    Box::new(match node {
        Node::Fenced {
            open: '(',
            contents,
            ..
        } => Node::Row(contents),
        other => other,
    })
}
