//! The meanings that are open. A link does not carry them, but for Count's chosen signature.

use super::{Address, View};
use crate::orbits::Signature;
use crate::teaching::meanings::Meaning;

/// The one on show is the last. Each was opened from the one before it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct OpenMeanings(Vec<Meaning>);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    /// From the page. A second time closes it.
    Open(Meaning),
    /// From within the card.
    Follow(Meaning),
    Back,
    Close,
}

impl OpenMeanings {
    pub fn on_show(&self) -> Option<Meaning> {
        self.0.last().copied()
    }

    pub fn has_way_back(&self) -> bool {
        self.0.len() > 1
    }

    /// The signature that Count rings.
    pub fn chosen(&self) -> Option<Signature> {
        self.0.iter().rev().find_map(|meaning| meaning.chosen)
    }

    /// What is open when a reader arrives at `address`.
    pub(super) fn at(address: &Address) -> Self {
        let is_counting = address.view == View::Count && !address.count.practice;
        let pick = address.pick.filter(|_| is_counting && !address.count.guess);
        Self(pick.map(Meaning::of_signature).into_iter().collect())
    }

    /// A signature's orbit is the chosen one for as long as its card is open.
    pub(super) fn apply(&mut self, address: &mut Address, action: Action) {
        let was_chosen = self.chosen();
        match action {
            Action::Open(meaning) if self.0 != [meaning] => self.0 = vec![meaning],
            Action::Open(_) | Action::Close => self.0.clear(),
            Action::Follow(meaning) if self.on_show() == Some(meaning) => {}
            Action::Follow(meaning) => self.0.push(meaning),
            Action::Back => _ = self.0.pop(),
        }
        match self.chosen() {
            Some(element) => address.choose(element),
            None if was_chosen.is_some() => address.pick = None,
            None => {}
        }
    }
}
