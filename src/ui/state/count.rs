//! Count's part of the address and of the reducer.

use super::fragment::{Reader, Writer};
use super::{Address, Input};
use crate::orbits::limits::{MAX_AUTO_SUMMED_N, MAX_LISTED_N, MAX_SUMMED_N};
use crate::orbits::{Signature, last_term};
use crate::text::read::quantity::Quantity;

const CARD_KEYS: [(bool, &str); 2] = [(false, "1"), (true, "0")];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    pub i: u64,
    /// A page of y-orbits, from 1. Without one, the page follows the choice or the sum.
    pub page: Option<u64>,
    pub practice: bool,
    /// One step past the last term, which is then `i`.
    pub is_at_ending: bool,
    /// Whether the answer is hidden until the ending, and each term is asked before it is shown.
    pub guess: bool,
    /// Whether the reader has closed the card of the chosen signature.
    pub is_card_closed: bool,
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
    /// While the answer is hidden, whether this term has been shown.
    pub is_answered: bool,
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
    TogglePlay,
    SetPage(u64),
    SetProductsPage(usize),
    HideAnswer(bool),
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
            is_at_ending: false,
            guess: false,
            is_card_closed: false,
        }
    }
}

impl Place {
    pub(super) fn read(keys: &mut Reader, n: u64) -> Self {
        let i = keys.value("i", |typed| term_index(n).read(typed));
        let is_at_ending = keys.flag("end") && last_term(n) > 0;
        Self {
            i: if is_at_ending {
                last_term(n)
            } else {
                i.unwrap_or(1)
            },
            is_at_ending,
            guess: keys.flag("guess"),
            is_card_closed: keys.choice("card", &CARD_KEYS),
            page: keys.value("page", |typed| {
                Quantity::counting("the page", MAX_LISTED_N).read(typed)
            }),
            practice: keys.flag("practice"),
        }
    }

    pub fn hides_totals(self) -> bool {
        self.guess && !self.is_at_ending
    }

    pub(super) fn write(self, keys: &mut Writer, pick: Option<Signature>, is_on_show: bool) {
        keys.number("i", (is_on_show || self.i > 1).then_some(self.i));
        keys.flag("end", self.is_at_ending);
        keys.flag("guess", self.guess);
        keys.element("pick", pick);
        let has_card = is_on_show && pick.is_some() && !self.practice && !self.guess;
        keys.choice("card", has_card && self.is_card_closed, &CARD_KEYS);
        keys.number("page", self.page);
    }
}

impl Action {
    /// Text refused in another field keeps its message while the sum moves.
    pub(super) fn clears_message(self, input: Input) -> bool {
        match self {
            Self::Seek(_)
            | Self::Step(_)
            | Self::Advance(_)
            | Self::SetPlaying(true)
            | Self::TogglePlay => !matches!(input, Input::N | Input::Find),
            Self::SetPage(_) | Self::SetProductsPage(_) | Self::SetPractice(_) => true,
            _ => false,
        }
    }
}

impl Player {
    pub fn is_playing(self) -> bool {
        self.playing_from.is_some()
    }

    /// Whether the term at `place` is a question that still stands.
    pub fn is_asking(self, place: Place) -> bool {
        place.hides_totals() && !self.is_answered
    }

    /// The least a of the signatures that are hidden, if any are.
    pub fn hidden_from(self, place: Place) -> Option<u64> {
        place
            .hides_totals()
            .then(|| place.i + u64::from(self.is_answered))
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
        let has_terms = address.subject.listed().is_some() && address.subject.last_term() > 0;
        match action {
            Action::Step(_) | Action::TogglePlay if !has_terms => {}
            Action::TogglePlay => self.apply(address, Action::SetPlaying(!self.is_playing())),
            Action::Seek(i) => self.go_to(address, i.min(last)),
            Action::Step(by) => self.step(address, by),
            Action::Advance(i) => {
                if let Some(from) = self.playing_from {
                    self.go_to(address, i);
                    self.playing_from = (!address.count.is_at_ending).then_some(from);
                }
            }
            Action::SetPlaying(true) if address.count.hides_totals() => self.step(address, 1),
            Action::SetPlaying(true) => {
                let from = if address.count.is_at_ending { 1 } else { i };
                self.go_to(address, from);
                self.playing_from = (!address.count.guess).then_some(from);
            }
            Action::SetPlaying(false) => self.playing_from = None,
            Action::SetPage(page) => address.count.page = Some(page),
            Action::SetProductsPage(page) => {
                self.products_page = Some(page);
                address.count.page = None;
            }
            Action::HideAnswer(guess) => {
                address.count.guess = guess;
                if guess {
                    self.go_to(address, if address.count.is_at_ending { 1 } else { i });
                }
            }
            Action::AskForSum => self.wants_sum = true,
            Action::SetPractice(practice) => {
                address.count.practice = practice;
                self.go_to(address, if practice { 1 } else { i });
            }
        }
    }

    /// While the answer is hidden, a term takes two steps: its question, and its answer.
    fn step(&mut self, address: &mut Address, by: i64) {
        let place = address.count;
        let steps_per_term = 1 + u64::from(place.guess);
        let here = (place.i + u64::from(place.is_at_ending)) * steps_per_term
            + u64::from(place.hides_totals() && self.is_answered);
        let there = here.saturating_add_signed(by).max(steps_per_term);
        self.go_to(address, there / steps_per_term);
        self.is_answered = there % steps_per_term == 1;
    }

    /// Stops at term `i`, or at the ending if `i` is past the last term. The y-orbits on show
    /// follow the sum again.
    fn go_to(&mut self, address: &mut Address, i: u64) {
        let last = address.subject.last_term();
        address.count.i = i.clamp(1, last.max(1));
        address.count.is_at_ending = i > last && last > 0;
        address.count.page = None;
        self.halt();
    }

    /// Stops, and shows just what the address says.
    pub(super) fn halt(&mut self) {
        *self = Self {
            wants_sum: self.wants_sum,
            ..Self::default()
        };
    }

    /// Drops what belonged to the old address.
    pub(super) fn follow(&mut self, old: &Address, new: &Address) {
        if old.n() != new.n() {
            *self = Self::default();
        } else if old.view != new.view {
            self.halt();
        }
    }
}
