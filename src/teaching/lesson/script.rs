//! The chapters and slides of `script.md`, which opens with a guide to its marks.

use std::sync::LazyLock;

use crate::teaching::prose::markdown::{self, Block, BlockContent};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Chapter {
    #[default]
    Question,
    Moves,
    Descent,
    Tree,
    Triangles,
    Mirrors,
    Pairs,
    Terms,
    Closing,
}

impl Chapter {
    /// In order, each with its key in the script, in an address and in the `slide` handle.
    pub const KEYS: [(Self, &str); 9] = [
        (Self::Question, "question"),
        (Self::Moves, "moves"),
        (Self::Descent, "descent"),
        (Self::Tree, "tree"),
        (Self::Triangles, "triangles"),
        (Self::Mirrors, "mirrors"),
        (Self::Pairs, "pairs"),
        (Self::Terms, "terms"),
        (Self::Closing, "closing"),
    ];

    pub fn key(self) -> &'static str {
        Self::KEYS[self as usize].1
    }

    pub fn title(self) -> &'static str {
        SLIDES
            .iter()
            .find(|slide| slide.chapter == self)
            .map_or(self.key(), |slide| slide.chapter_title)
    }

    fn with_key(key: &str) -> Option<Self> {
        let mut chapters = Self::KEYS.into_iter().map(|(chapter, _)| chapter);
        chapters.find(|chapter| chapter.key() == key)
    }
}

/// One slide of the script. It may be shown at several clicks, or at none.
#[derive(Debug, PartialEq)]
pub struct Slide {
    /// What addresses call it.
    pub name: &'static str,
    pub chapter: Chapter,
    pub chapter_title: &'static str,
    pub figure: &'static str,
    pub conditions: Vec<&'static str>,
    pub title: &'static str,
    pub blocks: Vec<&'static Block>,
}

static SCRIPT: LazyLock<Vec<Block>> = LazyLock::new(|| markdown::read(include_str!("script.md")));

pub static SLIDES: LazyLock<Vec<Slide>> = LazyLock::new(|| slides(&SCRIPT));

/// The paragraphs that say what the figure of this name shows.
pub fn descriptions_of(figure: &str) -> impl Iterator<Item = &'static Block> {
    let names_it = move |figures: &str| figures.split(", ").any(|named| named == figure);
    SCRIPT
        .iter()
        .filter(move |block| block.setting("describes").is_some_and(names_it))
}

/// Panics on a block that has no place in the script, which fails every test of the lesson.
fn slides(blocks: &'static [Block]) -> Vec<Slide> {
    let mut slides: Vec<Slide> = Vec::new();
    let mut chapter = Chapter::default();
    let mut chapter_title = "";
    let mut title = "";
    for block in blocks
        .iter()
        .filter(|block| block.setting("describes").is_none())
    {
        match (&block.content, block.setting("slide")) {
            (BlockContent::Heading(heading), _) => {
                let named = block.setting("chapter").and_then(Chapter::with_key);
                chapter = named.expect("a chapter has a known key");
                chapter_title = heading;
                title = heading;
            }
            (BlockContent::Subheading(heading), _) => title = heading,
            (_, Some(name)) => slides.push(Slide {
                name,
                chapter,
                chapter_title,
                figure: block.setting("figure").expect("a slide names its figure"),
                conditions: block.conditions().collect(),
                title,
                blocks: vec![block],
            }),
            (_, None) => {
                let slide = slides.last_mut().expect("a slide opens with its name");
                slide.blocks.push(block);
            }
        }
    }
    slides
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_setting_is_misspelt_or_out_of_place() {
        for block in SCRIPT.iter() {
            let mut keys: Vec<&str> = block.settings.keys().map(String::as_str).collect();
            keys.sort_unstable();
            let is_known = matches!(
                keys[..],
                [] | ["chapter" | "describes"]
                    | ["describes", "if"]
                    | ["figure", "slide"]
                    | ["figure", "if", "slide"]
            );
            assert!(is_known, "{block:?}");
        }
    }

    #[test]
    fn every_description_is_of_a_figure_that_a_slide_has() {
        let lists = SCRIPT.iter().filter_map(|block| block.setting("describes"));
        for figure in lists.flat_map(|list| list.split(", ")) {
            assert!(
                SLIDES.iter().any(|slide| slide.figure == figure),
                "{figure}"
            );
        }
    }

    #[test]
    fn a_name_belongs_to_one_chapter() {
        for slide in SLIDES.iter() {
            let mut namesakes = SLIDES.iter().filter(|other| other.name == slide.name);
            let is_in_one = namesakes.all(|other| other.chapter == slide.chapter);
            assert!(is_in_one, "{}", slide.name);
        }
    }

    #[test]
    fn just_the_written_figures_have_formulas_or_tables() {
        for slide in SLIDES.iter() {
            let is_figure = |block: &&Block| match block.content {
                BlockContent::Formula(_) | BlockContent::Table(_) => true,
                BlockContent::Paragraph(_) => false,
                _ => panic!("a slide cannot show {block:?}"),
            };
            let parts = slide.blocks.iter().copied().filter(is_figure).count();
            assert_eq!(parts > 0, slide.figure == "written", "{}", slide.name);
        }
    }
}
