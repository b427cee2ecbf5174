//! Refused input: where, why, and what may have been meant.

use super::Action;
use crate::orbits::Signature;
use crate::text::read::Reading;
use crate::text::{Refusal, write};

/// Where input comes from, and so where its refusal is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    Address,
    N,
    Term,
    Guess,
    Page,
    Find,
    Alpha,
    Beta,
    Moves,
    Word,
    Left,
    Right,
    Range,
    Orbits,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub input: Input,
    pub message: String,
    /// The label and the action for each value that may have been meant.
    pub offers: Vec<(String, Action)>,
    /// If not, the input was taken, and the message says how it was read.
    pub is_refusal: bool,
}

impl Problem {
    pub fn new(input: Input, message: String) -> Self {
        Self {
            input,
            message,
            offers: Vec::new(),
            is_refusal: true,
        }
    }

    pub fn offering<T>(
        input: Input,
        refusal: Refusal<T>,
        offer: impl FnMut(T) -> Option<(String, Action)>,
    ) -> Self {
        Self {
            offers: refusal.offers.into_iter().filter_map(offer).collect(),
            ..Self::new(input, refusal.message)
        }
    }

    /// Says how an element was read, and offers its other reading. `None` if there was no doubt.
    pub fn of_reading(
        input: Input,
        reading: Reading,
        offer: impl FnOnce(Signature) -> Option<(String, Action)>,
    ) -> Option<Self> {
        Some(Self {
            input,
            message: reading.remark?,
            offers: Vec::from_iter(reading.other.and_then(offer)),
            is_refusal: false,
        })
    }

    pub fn about_n(refusal: Refusal<u128>) -> Self {
        Self::offering(Input::N, refusal, |n| {
            Some((
                format!("n = {}", write::grouped(n as i128)),
                Action::SetN(n),
            ))
        })
    }
}
