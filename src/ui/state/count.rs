//! Count's part of the address and of the reducer.

use super::fragment::{Reader, Writer};
use super::{Address, Input};
use crate::orbits::limits::{MAX_AUTO_SUMMED_N, MAX_LISTED_N, MAX_SUMMED_N};
use crate::orbits::{Signature, last_term};
use crate::text::read::quantity::Quantity;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    pub i: u64,
    /// A page of y-orbits, from 1. Without one, the page follows the choice or the sum.
    pub page: Option<u64>,
    pub practice: bool,
}

/// Whether the whole sum is added up from divisors, as a check of the count.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum WholeSum {
    Runs,
    /// It is slow, so it waits to be asked for.
    Offered,
    PastLimit,
}

/// What a link does not carry.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Player {
    /// While it plays, the term that it started from.
    pub playing_from: Option<u64>,
    /// One step past the last term, where the ending is shown.
    pub is_at_ending: bool,
    /// Whether the sum has moved since an orbit was chosen. The orbit stays chosen, but Count puts
    /// its card away, and the y-orbits on show follow the sum.
    pub has_left_choice: bool,
    pub shows_mirrors: bool,
    /// A page of the term's surviving products, from 0.
    pub products_page: Option<usize>,
    /// Whether the whole sum was asked for, where it does not start by itself.
    pub wants_sum: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    /// To a term, by hand.
    Seek(u64),
    /// So many terms on or back, by hand.
    Step(i64),
    /// To a term, while playing.
    Advance(u64),
    SetPlaying(bool),
    SetPage(u64),
    SetProductsPage(usize),
    ShowMirrors(bool),
    AskForSum,
    SetPractice(bool),
}

pub fn term_index(n: u64) -> Quantity {
    Quantity::counting("i", last_term(n).max(1))
}

impl Default for Place {
    fn default() -> Self {
        Self {
            i: 1,
            page: None,
            practice: false,
        }
    }
}

impl Place {
    pub(super) fn read(keys: &mut Reader, n: u64) -> Self {
        Self {
            i: keys
                .value("i", |typed| term_index(n).read(typed))
                .unwrap_or(1),
            page: keys.value("page", |typed| {
                Quantity::counting("the page", MAX_LISTED_N).read(typed)
            }),
            practice: keys.flag("practice"),
        }
    }

    pub(super) fn write(self, keys: &mut Writer, pick: Option<Signature>, is_on_show: bool) {
        keys.number("i", (is_on_show || self.i > 1).then_some(self.i));
        keys.element("pick", pick);
        keys.number("page", self.page);
        keys.flag("practice", self.practice);
    }
}

impl Action {
    /// Text refused in another field keeps its message while the sum moves.
    pub(super) fn clears_message(self, input: Input) -> bool {
        match self {
            Self::Seek(_) | Self::Step(_) | Self::Advance(_) | Self::SetPlaying(true) => {
                !matches!(input, Input::N | Input::Page | Input::Find)
            }
            Self::SetPage(_) | Self::SetProductsPage(_) | Self::SetPractice(_) => true,
            _ => false,
        }
    }
}

impl Player {
    pub fn is_playing(self) -> bool {
        self.playing_from.is_some()
    }

    pub fn whole_sum(self, n: u64) -> WholeSum {
        if n > MAX_SUMMED_N {
            WholeSum::PastLimit
        } else if n > MAX_AUTO_SUMMED_N && !self.wants_sum {
            WholeSum::Offered
        } else {
            WholeSum::Runs
        }
    }

    pub(super) fn apply(&mut self, address: &mut Address, action: Action) {
        let i = address.count.i;
        let last = address.subject.last_term().max(1);
        match action {
            Action::Seek(i) => self.go_to(address, i.min(last)),
            Action::Step(by) => {
                let here = if self.is_at_ending { last + 1 } else { i };
                self.go_to(address, here.saturating_add_signed(by));
            }
            Action::Advance(i) => {
                if let Some(from) = self.playing_from {
                    self.go_to(address, i);
                    self.playing_from = (!self.is_at_ending).then_some(from);
                }
            }
            Action::SetPlaying(true) => {
                let from = if self.is_at_ending { 1 } else { i };
                self.go_to(address, from);
                self.playing_from = Some(from);
            }
            Action::SetPlaying(false) => self.playing_from = None,
            Action::SetPage(page) => address.count.page = Some(page),
            Action::SetProductsPage(page) => {
                self.products_page = Some(page);
                address.count.page = None;
            }
            Action::ShowMirrors(shows) => {
                self.shows_mirrors = shows;
                address.pick.take_if(|pick| !shows && pick.c() < 0);
            }
            Action::AskForSum => self.wants_sum = true,
            Action::SetPractice(practice) => {
                address.count.practice = practice;
                self.go_to(address, if practice { 1 } else { i });
            }
        }
    }

    /// Stops, and shows just what the address says.
    pub(super) fn halt(&mut self) {
        self.playing_from = None;
        self.is_at_ending = false;
        self.has_left_choice = false;
        self.products_page = None;
    }

    /// Stops at term `i`, or at the ending if `i` is past the last term. The y-orbits on show
    /// follow the sum again.
    fn go_to(&mut self, address: &mut Address, i: u64) {
        let last = address.subject.last_term().max(1);
        address.count.i = i.clamp(1, last);
        address.count.page = None;
        self.has_left_choice = address.pick.is_some();
        self.is_at_ending = i > last;
        self.playing_from = None;
    }

    /// Drops what belonged to the old address.
    pub(super) fn follow(&mut self, old: &Address, new: &Address) {
        let is_same_n = old.n() == new.n();
        if !is_same_n || old.view != new.view {
            self.playing_from = None;
            self.has_left_choice = false;
        }
        self.wants_sum &= is_same_n;
        self.is_at_ending &= is_same_n && new.count.i == new.subject.last_term();
        if !is_same_n || old.count.i != new.count.i {
            self.products_page = None;
        }
    }
}
