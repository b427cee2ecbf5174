//! Paper's text for one n: `companion.md`, with its blanks filled in.

mod values;

use std::sync::LazyLock;

pub use values::{Destination, Findings};

use crate::teaching::prose::markdown::{self, Block, BlockContent};
use crate::teaching::prose::values::Values;

/// How much of a long instance is shown.
pub const TERMS_SHOWN: u64 = 10;
pub const Y_ORBITS_SHOWN: usize = 13;

static COMPANION: LazyLock<Vec<Block>> =
    LazyLock::new(|| markdown::read(include_str!("companion.md")));

/// A heading and all that stands under it.
#[derive(Default)]
pub struct Section {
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

fn section(blocks: &[Block], values: &Values) -> Section {
    let mut section = Section::default();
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
