//! Reads the Markdown that Paper's text and the lesson's script are written in.
//!
//! A blank line ends a block, and all that comes before the first heading is skipped.
//!
//! | written | is |
//! |---|---|
//! | `# …`, `## …` | a heading, a subheading |
//! | lines between two lines of `$$` | a displayed formula |
//! | lines that open with `- ` | a list |
//! | rows between bars | a table; a bar within a cell takes a backslash |
//! | `[words](address)` alone | a link |
//! | anything else | a paragraph |
//! | `> ` before each line | the same block, quoted |
//! | `<!-- key: value; key: value -->` as the first line | settings for the block |
//!
//! Within a block is the page's own prose, whose marks `ui/widgets/text/markup.rs` lists.
//!
//! A full Markdown parser would add 70 KB to the gzipped page. So only the tests use one, to check
//! that it finds the same blocks in both files.

use std::collections::HashMap;

#[derive(Clone, Debug, PartialEq)]
pub struct Block {
    pub settings: HashMap<String, String>,
    pub is_quoted: bool,
    pub content: BlockContent,
}

/// Its text is the page's prose, in which `$` encloses a formula.
#[derive(Clone, Debug, PartialEq)]
pub enum BlockContent {
    Heading(String),
    Subheading(String),
    Paragraph(String),
    Formula(String),
    Link {
        label: String,
        address: String,
    },
    List(Vec<String>),
    /// The first row holds the headings.
    Table(Vec<Vec<String>>),
}

impl Block {
    pub fn setting(&self, key: &str) -> Option<&str> {
        self.settings.get(key).map(String::as_str)
    }

    /// What the `if` setting lists, between commas.
    pub fn conditions(&self) -> impl Iterator<Item = &str> {
        let list = self.setting("if").into_iter();
        list.flat_map(|list| list.split(',')).map(str::trim)
    }
}

pub fn read(source: &str) -> Vec<Block> {
    let lines: Vec<&str> = source.lines().map(str::trim_end).collect();
    lines
        .split(|line| line.is_empty())
        .filter(|lines| !lines.is_empty())
        .map(block)
        .skip_while(|block| !matches!(block.content, BlockContent::Heading(_)))
        .collect()
}

fn block(lines: &[&str]) -> Block {
    let (settings, lines) = match between(lines[0], "<!--", "-->") {
        Some(comment) => (settings(comment), &lines[1..]),
        None => (HashMap::new(), lines),
    };
    let unquoted: Option<Vec<&str>> = lines.iter().map(|line| line.strip_prefix("> ")).collect();
    Block {
        settings,
        is_quoted: unquoted.is_some(),
        content: content(&unquoted.as_deref().unwrap_or(lines).join("\n")),
    }
}

fn settings(comment: &str) -> HashMap<String, String> {
    comment
        .split(';')
        .map(|setting| setting.split_once(':').unwrap_or((setting, "")))
        .map(|(key, value)| (key.trim().to_owned(), value.trim().to_owned()))
        .collect()
}

fn content(text: &str) -> BlockContent {
    if let Some(title) = text.strip_prefix("# ") {
        BlockContent::Heading(prose(title))
    } else if let Some(title) = text.strip_prefix("## ") {
        BlockContent::Subheading(prose(title))
    } else if let Some(formula) = between(text, "$$", "$$") {
        BlockContent::Formula(format!("$${}$$", prose(formula)))
    } else if let Some(items) = text.strip_prefix("- ") {
        BlockContent::List(items.split("\n- ").map(prose).collect())
    } else if text.starts_with("| ") {
        let rows = text.lines().filter(|row| !row.starts_with("| ---"));
        BlockContent::Table(rows.map(cells).collect())
    } else if let Some((label, address)) =
        between(text, "[", ")").and_then(|link| link.split_once("]("))
    {
        BlockContent::Link {
            label: prose(label),
            address: address.to_owned(),
        }
    } else {
        BlockContent::Paragraph(prose(text))
    }
}

fn cells(row: &str) -> Vec<String> {
    let row = between(row, "|", "|").unwrap_or(row);
    row.split(" | ")
        .map(|cell| prose(&cell.replace("\\|", "|")))
        .collect()
}

/// Joins the lines.
fn prose(text: &str) -> String {
    let words: Vec<&str> = text.split_ascii_whitespace().collect();
    words.join(" ")
}

fn between<'a>(text: &'a str, opening: &str, closing: &str) -> Option<&'a str> {
    text.strip_prefix(opening)?.strip_suffix(closing)
}

#[cfg(test)]
mod tests {
    use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

    use super::*;

    const FILES: [&str; 2] = [
        include_str!("../paper/companion.md"),
        include_str!("../lesson/script.md"),
    ];

    /// The blocks that pulldown-cmark finds, less their settings.
    fn read_by_library(source: &str) -> Vec<(bool, BlockContent)> {
        let mut blocks = Vec::new();
        let mut is_quoted = false;
        let mut text = String::new();
        let mut address = None;
        let mut parts = Vec::new();
        let mut rows = Vec::new();
        let events = Parser::new_ext(source, Options::ENABLE_TABLES | Options::ENABLE_MATH)
            .skip_while(|event| !matches!(event, Event::Start(Tag::Heading { .. })));
        for event in events {
            use std::mem::take;
            let mut finish = |content| blocks.push((is_quoted, content));
            match event {
                Event::Text(words) => {
                    assert!(!words.contains(['*', '`', '$']), "a mark shows: {words}");
                    text += &words;
                }
                Event::InlineMath(formula) => text += &format!("${}$", prose(&formula)),
                Event::DisplayMath(formula) => text += &format!("$${}$$", prose(&formula)),
                Event::SoftBreak => text += " ",
                Event::Start(Tag::Strong) | Event::End(TagEnd::Strong) => text += "**",
                Event::Start(Tag::Link { dest_url, .. }) => {
                    text += "[";
                    address = Some(dest_url.to_string());
                }
                Event::End(TagEnd::Link) => text += &format!("]({})", address.as_ref().unwrap()),
                Event::Start(Tag::BlockQuote(_)) => is_quoted = true,
                Event::End(TagEnd::BlockQuote(_)) => is_quoted = false,
                Event::End(TagEnd::Item | TagEnd::TableCell) => parts.push(take(&mut text)),
                Event::End(TagEnd::TableHead | TagEnd::TableRow) => rows.push(take(&mut parts)),
                Event::End(TagEnd::Table) => finish(BlockContent::Table(take(&mut rows))),
                Event::End(TagEnd::List(_)) => finish(BlockContent::List(take(&mut parts))),
                Event::End(TagEnd::Heading(level)) => finish(match level as u8 {
                    1 => BlockContent::Heading(take(&mut text)),
                    _ => BlockContent::Subheading(take(&mut text)),
                }),
                Event::End(TagEnd::Paragraph) => {
                    let label = take(&mut text);
                    let alone = |address: String| {
                        let label = between(&label, "[", &format!("]({address})"))?.to_owned();
                        Some(BlockContent::Link { label, address })
                    };
                    finish(match address.take().and_then(alone) {
                        Some(link) => link,
                        None if label.starts_with("$$") => BlockContent::Formula(label),
                        None => BlockContent::Paragraph(label),
                    });
                }
                _ => {}
            }
        }
        blocks
    }

    #[test]
    fn a_markdown_library_finds_the_same_blocks() {
        for source in FILES {
            let ours = read(source);
            let theirs = read_by_library(source);
            for (block, (is_quoted, content)) in ours.iter().zip(&theirs) {
                assert_eq!((&block.is_quoted, &block.content), (is_quoted, content));
            }
            assert_eq!(ours.len(), theirs.len());
            assert!(ours.len() > 50);
        }
    }

    #[test]
    fn lines_may_end_either_way() {
        for source in FILES {
            assert_eq!(read(&source.replace('\n', "\r\n")), read(source));
        }
    }

    #[test]
    fn a_comment_holds_the_settings_of_the_block_under_it() {
        let blocks = read("Guide\n\n# Title\n\n<!-- figure: x; if: a, not b -->\n> $c$\n> d");
        assert_eq!(blocks[0].conditions().count(), 0);
        assert_eq!(blocks[1].setting("figure"), Some("x"));
        assert!(blocks[1].conditions().eq(["a", "not b"]));
        assert_eq!(
            blocks[1].content,
            BlockContent::Paragraph("$c$ d".to_owned())
        );
    }
}
