//! The meanings that are open. A link does not carry them, but for Count's chosen signature.

use super::{Address, View};
use crate::orbits::Signature;
use crate::teaching::meanings::Meaning;
use crate::teaching::walking::walk::Step;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct OpenMeanings {
    /// The one on show is the last. Each was opened from the one before it.
    opened: Vec<Meaning>,
    /// The moves that have been made on the tree of the one on show.
    pub tried: Vec<Step>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    /// From the page.
    Open(Meaning),
    /// From within the card.
    Follow(Meaning),
    Back,
    Close,
}

impl OpenMeanings {
    pub fn on_show(&self) -> Option<Meaning> {
        self.opened.last().copied()
    }

    pub fn has_way_back(&self) -> bool {
        self.opened.len() > 1
    }

    /// The signature whose card is open.
    pub fn chosen(&self) -> Option<Signature> {
        self.opened.iter().rev().find_map(|meaning| meaning.chosen)
    }

    /// What is open when a reader arrives at `address`.
    pub(super) fn at(address: &Address) -> Self {
        let is_counting = address.view == View::Count && !address.count.practice;
        let pick = address
            .pick
            .filter(|_| is_counting && !address.count.guess && !address.count.is_card_closed);
        Self {
            opened: Vec::from_iter(pick.map(Meaning::of_signature)),
            tried: Vec::new(),
        }
    }

    /// Opening a signature's card chooses its orbit, which stays chosen when the card is closed.
    pub(super) fn apply(&mut self, address: &mut Address, action: Action) {
        self.tried.clear();
        match action {
            Action::Open(meaning) => self.opened = vec![meaning],
            Action::Close => self.opened.clear(),
            Action::Follow(meaning) if self.on_show() == Some(meaning) => {}
            Action::Follow(meaning) => self.opened.push(meaning),
            Action::Back => _ = self.opened.pop(),
        }
        if let Some(element) = self.chosen() {
            address.choose(element);
        }
    }
}
