//! Paper's text for one n: `companion.md`, with its blanks filled in.

mod values;

use std::sync::LazyLock;

pub use values::{Destination, Findings};

use crate::teaching::prose::markdown::{self, Block, BlockContent};
use crate::teaching::prose::values::Values;
use crate::text::Refusal;

/// How much of a long instance is shown.
pub const TERMS_SHOWN: u64 = 10;
pub const Y_ORBITS_SHOWN: usize = 13;

static COMPANION: LazyLock<Vec<Block>> =
    LazyLock::new(|| markdown::read(include_str!("companion.md")));

/// A heading and all that stands under it.
#[derive(Default)]
pub struct Section {
    /// What an address calls it.
    pub result: Option<&'static str>,
    pub statement: Vec<BlockContent>,
    /// The statement, worked for this n.
    pub instance: Vec<BlockContent>,
}

pub fn sections(findings: &Findings) -> Vec<Section> {
    let values = values::values(findings);
    let is_heading = |block: &Block| {
        matches!(
            block.content,
            BlockContent::Heading(_) | BlockContent::Subheading(_)
        )
    };
    COMPANION
        .chunk_by(|_, next| !is_heading(next))
        .map(|blocks| section(blocks, &values))
        .collect()
}

/// The key and the title of each result, in order.
pub fn contents() -> impl Iterator<Item = (&'static str, &'static str)> {
    COMPANION.iter().filter_map(|block| match &block.content {
        BlockContent::Subheading(title) => Some((block.setting("result")?, title.as_str())),
        _ => None,
    })
}

pub fn result_named(typed: &str) -> Result<&'static str, Refusal<&'static str>> {
    let found = contents().find(|(key, _)| key.eq_ignore_ascii_case(typed));
    let message = "Paper has no result of that name, so it opens at its start.";
    found
        .map(|(key, _)| key)
        .ok_or_else(|| Refusal::new(message.to_owned()))
}

fn section(blocks: &'static [Block], values: &Values) -> Section {
    let mut section = Section {
        result: blocks[0].setting("result"),
        ..Section::default()
    };
    for block in blocks {
        if block.is_quoted {
            section.instance.extend(filled(block, values));
        } else {
            section.statement.extend(filled(block, values));
        }
    }
    section
}

/// `None` if the block does not apply to this n.
fn filled(block: &Block, values: &Values) -> Option<BlockContent> {
    if !values.all_hold(block.conditions()) {
        return None;
    }
    values.fill_content(&block.content)
}

#[cfg(test)]
pub mod tests;
