//! The lesson for one n, as a list of clicks. Its words and their order are in `script.md`.

mod figures;
mod name;
pub mod notes;
mod script;
mod seen;
pub mod sum;
pub mod swap;
mod values;
mod walks;

use figures::Repeat;
pub use figures::{FAR_RINGS, Scene};
pub use name::SlideName;
pub use script::Chapter;
use script::{SLIDES, Slide};
pub use values::Findings;
pub use walks::Example;

use crate::orbits::{Radicand, last_term};
use crate::teaching::Audience;
use crate::teaching::prose::markdown::{Block, BlockContent};
use crate::teaching::prose::values::Values;

/// No lesson is longer.
const MOST_CLICKS: usize = 60;
/// A term that a link adds takes a question and an answer.
const CLICKS_FOR_A_TERM: usize = 2;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Click {
    slide: &'static Slide,
    pub scene: Scene,
}

/// What a click says.
pub struct Caption {
    pub title: String,
    /// Paragraphs, and any formulas and tables. Empty until all their values are known.
    pub blocks: Vec<Block>,
    /// What its figure shows, as prose. `None` until its values are known.
    pub description: Option<String>,
}

impl Caption {
    /// The whole slide as one piece of prose, to be spoken. `None` until its values are known.
    pub fn announcement(&self) -> Option<String> {
        let Self { title, blocks, .. } = self;
        let description = self.description.as_ref()?;
        // A reminder is for the eye, and would be heard again on every slide.
        let said = blocks.iter().filter(|block| !block.is_quoted).map(read_out);
        let said = said.collect::<Vec<_>>().join(" ");
        let stop = if title.ends_with('?') { "" } else { "." };
        (!blocks.is_empty()).then(|| format!("{title}{stop} {said} {description}"))
    }
}

impl Click {
    pub fn chapter(&self) -> Chapter {
        self.slide.chapter
    }

    /// Whether it shows some of the count, or of the bases that are counted.
    pub fn gives_answers(&self) -> bool {
        self.chapter() >= Chapter::Triangles
    }

    pub fn name(&self) -> SlideName {
        SlideName::of(self.slide, self.scene.number())
    }

    /// With its blanks still open.
    pub fn title_in_script(&self) -> &'static str {
        self.slide.title
    }

    pub fn caption(&self, findings: &Findings) -> Caption {
        let mut values = values::blanks(findings, self.scene);
        let is_seen = seen::set(&mut values, self.scene, findings).is_some();
        let title = values.fill(self.slide.title);
        let blocks = self.slide.blocks.iter().map(|block| filled(block, &values));
        let described = script::descriptions_of(self.slide.figure)
            .filter(|block| values.all_hold(block.conditions()))
            .map(|block| Some(read_out(&filled(block, &values)?)));
        let described: Option<Vec<String>> = described.collect();
        Caption {
            title: title.unwrap_or_else(|| self.chapter().title().to_owned()),
            blocks: blocks.collect::<Option<_>>().unwrap_or_default(),
            description: described.filter(|_| is_seen).map(|parts| parts.join(" ")),
        }
    }
}

/// A table is read row by row, each cell after its heading.
fn read_out(block: &Block) -> String {
    match &block.content {
        BlockContent::Paragraph(words) => words.clone(),
        BlockContent::Formula(formula) => format!("{formula}."),
        BlockContent::Table(rows) => {
            let cell = |(heading, cell): (&String, &String)| format!("{heading}: {cell}");
            let row = |cells: &Vec<String>| {
                rows[0]
                    .iter()
                    .zip(cells)
                    .map(cell)
                    .collect::<Vec<_>>()
                    .join("; ")
            };
            let rows: Vec<String> = rows[1..].iter().map(row).collect();
            format!("A table, row by row. {}.", rows.join(". "))
        }
        _ => String::new(),
    }
}

fn filled(block: &Block, values: &Values) -> Option<Block> {
    Some(Block {
        content: values.fill_content(&block.content)?,
        ..block.clone()
    })
}

/// Every click, in order. Term `also` is asked and answered, even if the lesson would skip that.
pub fn clicks(radicand: &Radicand, also: Option<u64>, audience: Audience) -> Vec<Click> {
    let conditions = values::conditions(radicand, audience);
    let slides: Vec<&Slide> = SLIDES
        .iter()
        .filter(|slide| is_for(audience, slide))
        .filter(|slide| conditions.all_hold(slide.conditions.iter().copied()))
        .collect();
    let other_clicks = clicks_of(&slides, radicand, &[]).len();
    let spare = MOST_CLICKS.saturating_sub(other_clicks);
    // If every term is asked and answered, a link has no term to add.
    let asks_all =
        CLICKS_FOR_A_TERM as u64 * last_term(radicand.n()).saturating_sub(1) <= spare as u64;
    let kept_for_a_link = if asks_all { 0 } else { CLICKS_FOR_A_TERM };
    let later_terms = sum::later_terms(
        radicand.n(),
        spare.saturating_sub(kept_for_a_link),
        also,
        audience,
    );
    clicks_of(&slides, radicand, &later_terms)
}

fn is_for(audience: Audience, slide: &Slide) -> bool {
    let has_any = |marks: [&str; 2]| marks.iter().any(|mark| slide.conditions.contains(mark));
    match audience {
        Audience::Reading => true,
        Audience::Talk => has_any(["in talk", "talk"]),
        Audience::Practising => has_any(["always", "practising"]),
    }
}

fn clicks_of(slides: &[&'static Slide], radicand: &Radicand, later_terms: &[Scene]) -> Vec<Click> {
    let mut clicks = Vec::new();
    for run in slides.chunk_by(|one, next| repeat_together(one, next)) {
        for (figure, scene) in figures_of_run(run[0].figure, radicand, later_terms) {
            let showing = run.iter().filter(|slide| slide.figure == figure);
            clicks.extend(showing.map(|&slide| Click { slide, scene }));
        }
    }
    clicks
}

fn repeat_together(one: &Slide, next: &Slide) -> bool {
    let repeat = Repeat::of(one.figure);
    repeat.is_some() && repeat == Repeat::of(next.figure)
}

/// The figures for a run of slides that opens with the figure named `first`, each with its name.
fn figures_of_run(
    first: &'static str,
    radicand: &Radicand,
    later_terms: &[Scene],
) -> Vec<(&'static str, Scene)> {
    match Repeat::of(first) {
        Some(Repeat::EachMove) => {
            let moves = Example::Main.walk(radicand).legs().into_iter();
            let names = moves.filter_map(|leg| leg.step).map(figures::of_move);
            names.zip((1..).map(Scene::Down)).collect()
        }
        Some(Repeat::EachLaterTerm) => {
            let named = |&scene: &Scene| (figures::of_later_term(scene), scene);
            later_terms.iter().map(named).collect()
        }
        None => {
            let scene = figures::named(first, last_term(radicand.n()));
            Vec::from_iter(scene.map(|scene| (first, scene)))
        }
    }
}

/// The position of the `wanted` slide of a chapter. If these clicks lack it, that of the nearest
/// one before it in the chapter, or else of the chapter's first.
pub fn position_of(chapter: Chapter, wanted: Option<SlideName>, clicks: &[Click]) -> usize {
    let first = clicks.partition_point(|click| click.chapter() < chapter);
    let names: Vec<SlideName> = clicks[first..]
        .iter()
        .take_while(|click| click.chapter() == chapter)
        .map(Click::name)
        .collect();
    let within_chapter = wanted.and_then(|wanted| {
        let is_before = |name: &SlideName| match (name.number, wanted.number) {
            (Some(number), Some(wanted_number)) => number <= wanted_number,
            (None, Some(_)) => false,
            (_, None) => name.place_in_script <= wanted.place_in_script,
        };
        let exact = names.iter().position(|&name| name == wanted);
        exact.or_else(|| names.iter().rposition(is_before))
    });
    (first + within_chapter.unwrap_or(0)).min(clicks.len().saturating_sub(1))
}

#[cfg(test)]
pub mod tests;
