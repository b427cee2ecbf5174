//! What an address calls a click.

use std::fmt;

use super::figures::is_of_a_term;
use super::script::{Chapter, SLIDES, Slide};

/// The slide's name in the script, and the move or term that it is repeated for: `rings`, `term-3`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SlideName {
    /// Where the script first uses the name.
    pub(super) place_in_script: usize,
    pub(super) number: Option<u64>,
}

impl SlideName {
    pub(super) fn of(slide: &Slide, number: Option<u64>) -> Self {
        Self::in_script(slide.name, number).expect("a slide is in the script")
    }

    /// `None` unless the script has such a slide.
    pub fn read(typed: &str) -> Option<Self> {
        Self::in_script(typed, None).or_else(|| {
            let (name, number) = typed.rsplit_once('-')?;
            let number = number.parse().ok().filter(|&number| number > 0)?;
            Self::in_script(name, Some(number))
        })
    }

    fn in_script(name: &str, number: Option<u64>) -> Option<Self> {
        let is_named = |slide: &Slide| slide.name.eq_ignore_ascii_case(name);
        Some(Self {
            place_in_script: SLIDES.iter().position(is_named)?,
            number,
        })
    }

    pub fn chapter(self) -> Chapter {
        SLIDES[self.place_in_script].chapter
    }

    /// The term that it asks about or answers.
    pub fn term(self) -> Option<u64> {
        let figure = SLIDES[self.place_in_script].figure;
        self.number.filter(|_| is_of_a_term(figure))
    }
}

impl fmt::Display for SlideName {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(SLIDES[self.place_in_script].name)?;
        match self.number {
            Some(number) => write!(formatter, "-{number}"),
            None => Ok(()),
        }
    }
}
