//! Messages about input: why it was refused, or how it was taken.

use super::Action;
use crate::orbits::Signature;
use crate::text::read::Reading;
use crate::text::read::quantity::Quantity;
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

impl Input {
    /// Whether it is a field that shows a value which results come from.
    pub fn holds_value(self) -> bool {
        !matches!(
            self,
            Self::Address | Self::Guess | Self::Find | Self::Moves | Self::Word
        )
    }
}

/// A button beside a message.
#[derive(Clone, Debug, PartialEq)]
pub struct Offer {
    pub label: String,
    pub action: Box<Action>,
}

impl Offer {
    pub fn new(label: String, action: Action) -> Self {
        let action = Box::new(action);
        Self { label, action }
    }

    /// Of a value that may have been meant.
    pub fn to_use(value: &str, action: Action) -> Self {
        Self::new(format!("Use {value}"), action)
    }
}

/// Why input was refused.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub input: Input,
    pub message: String,
    pub offers: Vec<Offer>,
}

impl Problem {
    pub fn new(input: Input, message: String) -> Self {
        Self {
            input,
            message,
            offers: Vec::new(),
        }
    }

    pub fn offering<T>(
        input: Input,
        refusal: Refusal<T>,
        offer: impl FnMut(T) -> Option<Offer>,
    ) -> Self {
        Self {
            offers: refusal.offers.into_iter().filter_map(offer).collect(),
            ..Self::new(input, refusal.message)
        }
    }

    pub fn about_n(refusal: Refusal<u128>) -> Self {
        Self::offering(Input::N, refusal, |n| {
            let value = format!("n = {}", write::grouped(n as i128));
            Some(Offer::to_use(&value, Action::SetN(n)))
        })
    }
}

/// What is said about input that was taken.
#[derive(Clone, Debug, PartialEq)]
pub struct Remark {
    pub input: Input,
    pub message: String,
    pub offer: Option<Offer>,
}

impl Remark {
    /// Says how an element was read, and offers its other reading. `None` if there was no doubt.
    pub fn of_reading(
        input: Input,
        reading: Reading,
        offer: impl FnOnce(Signature) -> Option<Offer>,
    ) -> Option<Self> {
        Some(Self {
            input,
            message: reading.remark?,
            offer: reading.other.and_then(offer),
        })
    }
}

pub fn read_number(
    typed: &str,
    input: Input,
    quantity: Quantity,
    act: impl Fn(u64) -> Action,
) -> Result<Action, Problem> {
    let offer = |value: u64| Some(Offer::to_use(&write::grouped(value), act(value)));
    quantity
        .read(typed)
        .map(&act)
        .map_err(|refusal| Problem::offering(input, refusal, offer))
}
