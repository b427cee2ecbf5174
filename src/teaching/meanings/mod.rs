//! What a marked word opens, worked for one n and one term. The words are in `meanings.md`.

mod values;

use std::sync::LazyLock;

pub use values::Facts;

use crate::orbits::Signature;
use crate::teaching::lesson::SlideName;
use crate::teaching::prose::markdown::{self, Block, BlockContent};
use crate::text::write;

static BLOCKS: LazyLock<Vec<Block>> = LazyLock::new(|| markdown::read(include_str!("meanings.md")));

/// The entry that is worked for a chosen signature. No word is marked with it.
const CHOSEN: &str = "chosen";
/// The same for a chosen orbit.
const CHOSEN_ORBIT: &str = "chosen-orbit";

/// A heading of `meanings.md`, and the blocks under it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Meaning {
    entry: &'static [Block],
    /// The signature that it is about, if a reader chose one.
    pub chosen: Option<Signature>,
}

/// A meaning with its blanks filled in.
#[derive(PartialEq)]
pub struct Worked {
    pub title: String,
    /// Paragraphs and formulas. Those of the instance are quoted.
    pub blocks: Vec<Block>,
}

impl Meaning {
    fn all() -> impl Iterator<Item = Self> {
        let is_heading = |block: &Block| matches!(block.content, BlockContent::Heading(_));
        let entries = BLOCKS.chunk_by(move |_, next| !is_heading(next));
        entries.map(|entry| Self {
            entry,
            chosen: None,
        })
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|meaning| meaning.setting("name") == name)
    }

    pub fn of_signature(element: Signature) -> Self {
        Self {
            chosen: Some(element),
            ..Self::named(CHOSEN).expect("the file has that entry")
        }
    }

    pub fn of_orbit(element: Signature) -> Self {
        Self {
            chosen: Some(element),
            ..Self::named(CHOSEN_ORBIT).expect("the file has that entry")
        }
    }

    /// Whether its card shows an orbit's tree, with a number to move.
    pub fn has_tree(self) -> bool {
        self.setting("figure") == "tree"
    }

    fn setting(self, key: &str) -> &'static str {
        self.entry[0].setting(key).unwrap_or_default()
    }

    /// What marks it, or `3,4,5` for a signature.
    pub fn name(self) -> String {
        match self.chosen {
            Some(element) => write::digits(&element.entries()),
            None => self.setting("name").to_owned(),
        }
    }

    /// The slide of the lesson that proves it.
    pub fn slide(self) -> Option<SlideName> {
        SlideName::read(self.setting("slide"))
    }

    /// The `data-part` of each part of the screen that it names.
    pub fn lights(self) -> impl Iterator<Item = &'static str> {
        let parts = self.setting("lights").split(',').map(str::trim);
        parts.filter(|part| !part.is_empty())
    }

    pub fn worked(self, facts: &Facts) -> Worked {
        let values = values::of(facts, self.chosen);
        let filled = |block: &Block| {
            Some(Block {
                content: values.fill_content(&block.content)?,
                ..block.clone()
            })
        };
        let applying = self
            .entry
            .iter()
            .filter(|block| values.all_hold(block.conditions()));
        let mut blocks = applying.filter_map(filled);
        Worked {
            title: blocks
                .next()
                .map(|title| words(&title).to_owned())
                .unwrap_or_default(),
            blocks: blocks.collect(),
        }
    }
}

/// The prose of a heading, a paragraph or a formula.
pub fn words(block: &Block) -> &str {
    match &block.content {
        BlockContent::Heading(words)
        | BlockContent::Paragraph(words)
        | BlockContent::Formula(words) => words,
        _ => "",
    }
}

impl Worked {
    /// All of it as one piece of prose, to be spoken.
    pub fn announcement(&self) -> String {
        let parts = [&*self.title]
            .into_iter()
            .chain(self.blocks.iter().map(words));
        let sentence = |part: &str| {
            let stop = if part.ends_with(['.', '?']) || part.ends_with(" of") {
                ""
            } else {
                "."
            };
            part.replace(" → ", " goes to ") + stop
        };
        parts.map(sentence).collect::<Vec<_>>().join(" ")
    }
}

#[cfg(test)]
pub mod tests;
