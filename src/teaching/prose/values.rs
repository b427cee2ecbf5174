//! What fills the `{{name}}` blanks of a text, and settles its conditions, for one n.

use std::collections::HashMap;

use super::markdown::BlockContent;
use crate::orbits::{Count, Radicand, Signature, example_signature, last_term};
use crate::teaching::theorem::statement;
use crate::text::write::{self, grouped};

/// A signature up to this long stays on one line.
const UNBROKEN_CHARS: usize = 24;

/// A name is left out when it does not apply to this n, or is not known yet.
#[derive(Default)]
pub struct Values {
    blanks: HashMap<&'static str, String>,
    conditions: HashMap<&'static str, bool>,
}

impl Values {
    /// Those that need no factors of n.
    pub fn of_n(n: u64) -> Self {
        let mut values = Self::default();
        values.set_number("n", n);
        values.set_number("last", last_term(n));
        values.set_condition("no terms", last_term(n) == 0);
        values.set_condition("x fixes", root_of_quotient(n, 1).is_some());
        values.set_condition("y fixes", root_of_quotient(n, 3).is_some());
        values
    }

    /// Those that Paper, the lesson and the meanings share.
    pub fn of(radicand: &Radicand, count: Option<Count>) -> Self {
        let mut values = Self::of_n(radicand.n());
        values.set_condition("square-free", radicand.factors().is_square_free());
        values.set_condition("covered by theorem 2", statement::is_covered(radicand));
        values.set_condition("empty", example_signature(radicand).is_none());
        if let Some(count) = count {
            values.set_count(count);
        }
        values
    }

    fn set_count(&mut self, count: Count) {
        self.set_number("d", count.d());
        self.set_number("A⁺", count.a_plus());
        self.set_number("orbits", count.orbits());
        self.set("count formula", statement::worked_count(count));
        if let Some(fixed) = count.fixed_by_x() {
            self.set("fixed by x", signature(fixed));
        }
        if let Some(fixed) = count.fixed_by_y() {
            self.set("fixed by y", signature(fixed));
        }
    }

    pub fn set(&mut self, name: &'static str, value: impl Into<String>) {
        self.blanks.insert(name, value.into());
    }

    pub fn set_number(&mut self, name: &'static str, value: impl Into<i128>) {
        self.set(name, grouped(value));
    }

    /// The items of a list, a line each. An empty list has no value.
    pub fn set_list(&mut self, name: &'static str, items: impl Iterator<Item = String>) {
        let items: Vec<String> = items.collect();
        if !items.is_empty() {
            self.set(name, items.join("\n"));
        }
    }

    pub fn set_condition(&mut self, name: &'static str, holds: bool) {
        self.conditions.insert(name, holds);
    }

    /// `None` for a condition that is unknown. `not` before a condition reverses it.
    pub fn holds(&self, condition: &str) -> Option<bool> {
        match condition.strip_prefix("not ") {
            Some(opposite) => self.holds(opposite).map(|holds| !holds),
            None => self.conditions.get(condition).copied(),
        }
    }

    pub fn all_hold<'a>(&self, mut conditions: impl Iterator<Item = &'a str>) -> bool {
        conditions.all(|condition| self.holds(condition) == Some(true))
    }

    /// The text with each `{{name}}` replaced, or `None` if one has no value.
    pub fn fill(&self, text: &str) -> Option<String> {
        let mut pieces = text.split("{{");
        let mut filled = pieces.next()?.to_owned();
        for piece in pieces {
            let (name, rest) = piece.split_once("}}")?;
            filled += self.blanks.get(name)?;
            filled += rest;
        }
        Some(filled)
    }

    /// [`Self::fill`] for each text in a block.
    pub fn fill_content(&self, content: &BlockContent) -> Option<BlockContent> {
        let fill_row = |row: &Vec<String>| row.iter().map(|cell| self.fill(cell)).collect();
        Some(match content {
            BlockContent::Heading(text) => BlockContent::Heading(self.fill(text)?),
            BlockContent::Subheading(text) => BlockContent::Subheading(self.fill(text)?),
            BlockContent::Paragraph(text) => BlockContent::Paragraph(self.fill(text)?),
            BlockContent::Formula(text) => BlockContent::Formula(self.fill(text)?),
            BlockContent::Link { label, address } => BlockContent::Link {
                label: self.fill(label)?,
                address: self.fill(address)?,
            },
            BlockContent::List(items) => {
                // One blank may hold several items, a line each.
                let lines = self.fill(&items.join("\n"))?;
                BlockContent::List(lines.lines().map(str::to_owned).collect())
            }
            BlockContent::Table(rows) => {
                BlockContent::Table(rows.iter().map(fill_row).collect::<Option<_>>()?)
            }
        })
    }
}

/// The k with n = `factor` · k², if there is one.
pub fn root_of_quotient(n: u64, factor: u64) -> Option<u64> {
    Some((n / factor).isqrt()).filter(|k| factor * k * k == n)
}

/// A signature as the page's prose: as text, which unlike a formula can break to fit a phone.
pub fn signature(element: Signature) -> String {
    let text = write::signature(element);
    if text.chars().count() <= UNBROKEN_CHARS {
        format!("`{}`", text.replace(' ', "\u{A0}"))
    } else {
        format!("`{text}`")
    }
}
