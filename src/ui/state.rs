//! The one reducer: the address, and the little that a link does not carry.

use std::rc::Rc;

use yew::{Callback, Reducible};

use super::address::Address;
use crate::orbits::{Signature, Term, last_term};
use crate::text::{Refusal, write};

/// The player's speeds: a name, and milliseconds a term.
pub const SPEEDS: [(&str, u32); 4] = [("Slow", 2400), ("Normal", 1200), ("Fast", 350), ("Fastest", 60)];

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub address: Address,
    /// Whether the address came from the browser, and so need not be written back.
    pub has_just_arrived: bool,
    pub problem: Option<Problem>,
    pub playing: bool,
    /// An index into [`SPEEDS`].
    pub speed: usize,
    pub skip_zeros: bool,
    /// Whether the whole sum was asked for, where it does not start by itself.
    pub wants_sum: bool,
    pub attempt: Attempt,
    pub letter_keys: bool,
}

/// The student's tries at the current term.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Attempt {
    pub guess: Option<u64>,
    pub tries: u32,
    pub revealed: bool,
}

/// Refused input: where, why, and what may have been meant.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub spot: Spot,
    pub message: String,
    pub offers: Vec<(String, Action)>,
}

/// Where a problem is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spot {
    Address,
    N,
    Term,
    Guess,
    Page,
    Find,
    Alpha,
    Beta,
    Moves,
    Range,
    Orbits,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// The browser's fragment changed.
    Arrive(String),
    Go(Box<Address>),
    /// Settled from the address as it stands, which may be ahead of the one that was drawn.
    Decide(Callback<Address, Action>),
    SetN(u64),
    /// Marks an element and goes to its term, or lets go of the one that is marked.
    Choose(Signature),
    Refuse(Problem),
    /// To a term, by hand.
    Seek(u64),
    /// So many terms on or back, by hand.
    Step(i64),
    /// To a term, while playing.
    Advance(u64),
    SetPlaying(bool),
    SetSpeed(usize),
    SetSkipZeros(bool),
    SetLetterKeys(bool),
    AskForSum,
    Guess(u64),
    /// Shows the working if the guess is this term's value. The term may come after the guess.
    Mark(Term),
    Reveal,
}

impl From<Address> for Action {
    fn from(address: Address) -> Self {
        Self::Go(Box::new(address))
    }
}

impl Problem {
    pub fn new(spot: Spot, message: String) -> Self {
        Self { spot, message, offers: Vec::new() }
    }

    /// `offer` gives the label and the action for each value that may have been meant.
    pub fn offering<T>(
        spot: Spot,
        refusal: Refusal<T>,
        offer: impl FnMut(T) -> Option<(String, Action)>,
    ) -> Self {
        Self {
            spot,
            message: refusal.message,
            offers: refusal.offers.into_iter().filter_map(offer).collect(),
        }
    }

    pub fn about_n(refusal: Refusal<u64>) -> Self {
        Self::offering(Spot::N, refusal, |n| Some((format!("n = {}", write::grouped(n)), Action::SetN(n))))
    }
}

impl State {
    pub fn opened_at(fragment: String) -> Self {
        let mut state = Self {
            address: Address::default(),
            has_just_arrived: true,
            problem: None,
            playing: false,
            speed: 1,
            skip_zeros: false,
            wants_sum: false,
            attempt: Attempt::default(),
            letter_keys: true,
        };
        state.apply(Action::Arrive(fragment));
        state
    }

    /// Whether the current term is kept from the student.
    pub fn hides_term(&self) -> bool {
        self.address.practice && !self.attempt.revealed
    }

    fn apply(&mut self, action: Action) {
        let (i, last) = (self.address.i, last_term(self.address.n));
        match action {
            Action::Arrive(fragment) => {
                let (address, problem) = Address::read(&fragment, &self.address);
                self.go(address);
                (self.problem, self.has_just_arrived) = (problem, true);
            }
            Action::Go(address) => self.go(*address),
            Action::Decide(decide) => self.apply(decide.emit(self.address.clone())),
            Action::SetN(n) => self.go(self.address.with_n(n)),
            Action::Choose(element) if self.address.pick == Some(element) => {
                self.go(Address { pick: None, ..self.address.clone() })
            }
            Action::Choose(element) => self.go(self.address.showing(self.address.view, element)),
            Action::Refuse(problem) => self.problem = Some(problem),
            Action::Seek(i) => self.seek(i, false),
            Action::Step(by) => self.seek(i.saturating_add_signed(by), false),
            Action::Advance(i) if self.playing => self.seek(i, i < last),
            Action::Advance(_) => {}
            Action::SetPlaying(true) => {
                self.seek(if i < last { i } else { 1 }, last > 1 && !self.address.practice)
            }
            Action::SetPlaying(false) => self.playing = false,
            Action::SetSpeed(speed) => self.speed = speed.min(SPEEDS.len() - 1),
            Action::SetSkipZeros(skip) => self.skip_zeros = skip,
            Action::SetLetterKeys(on) => self.letter_keys = on,
            Action::AskForSum => self.wants_sum = true,
            Action::Guess(guess) => {
                let tries = self.attempt.tries + 1;
                (self.attempt, self.problem) =
                    (Attempt { guess: Some(guess), tries, revealed: tries > 1 }, None);
            }
            Action::Mark(term) => {
                self.attempt.revealed |= term.i == i && self.attempt.guess == Some(term.value())
            }
            Action::Reveal => (self.attempt.revealed, self.problem) = (true, None),
        }
    }

    fn go(&mut self, address: Address) {
        let old = std::mem::replace(&mut self.address, address);
        let new = &self.address;
        let same_term = (old.n, old.i, old.practice) == (new.n, new.i, new.practice);
        self.playing &= same_term && old.view == new.view;
        self.wants_sum &= old.n == new.n;
        if !same_term {
            self.attempt = Attempt::default();
        }
        (self.problem, self.has_just_arrived) = (None, false);
    }

    /// Text refused in another field keeps its message while the sum moves.
    fn seek(&mut self, i: u64, playing: bool) {
        let kept =
            self.problem.take().filter(|problem| matches!(problem.spot, Spot::N | Spot::Page | Spot::Find));
        self.go(Address { i: i.min(last_term(self.address.n)).max(1), ..self.address.clone() });
        (self.problem, self.playing) = (kept, playing);
    }
}

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut next = Self::clone(&self);
        next.apply(action);
        if next == *self { self } else { Rc::new(next) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn after(fragment: &str, actions: impl IntoIterator<Item = Action>) -> State {
        let mut state = State::opened_at(fragment.to_owned());
        actions.into_iter().for_each(|action| state.apply(action));
        state
    }

    #[test]
    fn steps_stay_within_the_sum() {
        assert_eq!(after("#n=11&i=5", [Action::Step(1)]).address.i, 5);
        assert_eq!(after("#n=11&i=1", [Action::Step(-1)]).address.i, 1);
        assert_eq!(after("#n=1", [Action::Step(1)]).address.i, 1);
    }

    #[test]
    fn play_restarts_from_the_end_and_stops_there() {
        let restarted = after("#n=11&i=5", [Action::SetPlaying(true)]);
        assert_eq!((restarted.address.i, restarted.playing), (1, true));
        assert!(!after("#n=11&i=4", [Action::SetPlaying(true), Action::Advance(5)]).playing);
    }

    #[test]
    fn a_new_n_drops_what_belonged_to_the_old() {
        let actions = [Action::SetPlaying(true), Action::AskForSum, Action::SetN(5), Action::Advance(2)];
        let state = after("#n=11&i=3&pick=1,3&alpha=1,2", actions);
        assert_eq!(
            (state.address.href().as_str(), state.playing, state.wants_sum),
            ("#n=5&i=1", false, false)
        );
    }

    #[test]
    fn a_second_wrong_guess_shows_the_working() {
        let wrong = || Action::Guess(7);
        assert!(after("#practice=1", [wrong()]).hides_term());
        assert!(!after("#practice=1", [wrong(), wrong()]).hides_term());
        assert!(after("#practice=1", [wrong(), wrong(), Action::Step(1)]).hides_term());
    }
}
