//! The address and the one reducer, with a part of each for every view.

mod address;
pub mod classes;
mod content;
pub mod count;
mod dispatch;
pub mod explaining;
mod fragment;
pub mod lesson;
mod links;
mod mangling;
mod migration;
mod notebook;
pub mod picture;
pub mod playback;
pub mod practice;
pub mod printing;
mod problem;
mod subject;
pub mod table;
mod view;
pub mod walk;
mod work;

use std::rc::Rc;

pub use address::Address;
pub use content::Content;
pub use dispatch::Dispatch;
pub use links::Links;
pub use notebook::Notebook;
pub use problem::{Input, Offer, Problem, Remark, read_number};
pub use subject::{Listed, Subject};
pub use view::View;
use yew::Reducible;

use crate::orbits::Signature;
use crate::orbits::limits::MAX_LAYERED_N;
use crate::teaching::{Audience, Secrecy};
use crate::ui::platform::history::{Arrival, Location, Origin};
use crate::ui::platform::theme::Theme;

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub address: Address,
    origin: Origin,
    /// It ends with the reader's next action.
    pub problem: Option<Problem>,
    /// Of the text in fields that hold a value. Each lasts as long as that text.
    refusals: Vec<Problem>,
    pub remark: Option<Remark>,
    pub notebook: Notebook,
    pub player: count::Player,
    pub meanings: explaining::OpenMeanings,
    pub screen: lesson::Screen,
    pub printer: printing::Printer,
    pub letter_keys: bool,
    /// The colours that the reader has asked for, which Back does not undo.
    chosen_theme: Option<Theme>,
}

/// What the reader meant. It never carries a copy of the state, which may have changed by the time
/// that the action is applied.
#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// The browser's address changed.
    Arrive(Arrival),
    SetN(u128),
    /// Adds this to n.
    StepN(i128),
    /// Opens this n in Count.
    Open(u64),
    /// Chooses an element, and with it its orbit, and goes to its term.
    Find(Signature),
    /// The same, but lets go of an element that is chosen already.
    Choose(Signature),
    Unchoose,
    SetTheme(Theme),
    Report(Problem),
    /// The same, about the text in a field.
    Refuse(Problem),
    /// The field no longer shows the text that was refused.
    Withdraw(Input),
    Remark(Remark),
    SetLetterKeys(bool),
    Count(count::Action),
    Explaining(explaining::Action),
    Practice(practice::Action),
    Printing(printing::Action),
    Lesson(lesson::Action),
    Picture(picture::Action),
    Walk(walk::Action),
    Classes(classes::Action),
    Table(table::Action),
}

impl State {
    #[cfg(test)]
    pub fn opened_at(tail: String) -> Self {
        Self::new(tail, Notebook::default())
    }

    /// `tail` is the query and the fragment that the page was opened at.
    pub fn new(tail: String, notebook: Notebook) -> Self {
        let mut state = Self {
            address: Address::default(),
            origin: Origin::Browser,
            problem: None,
            refusals: Vec::new(),
            remark: None,
            notebook,
            player: count::Player::default(),
            meanings: explaining::OpenMeanings::default(),
            screen: lesson::Screen::default(),
            printer: printing::Printer::default(),
            letter_keys: true,
            chosen_theme: None,
        };
        state.apply(Action::Arrive(Arrival {
            tail,
            is_revisit: false,
        }));
        state
    }

    /// What the address bar should show.
    pub fn location(&self) -> Location {
        Location {
            // A browser prints the address in the margin, where `sheets` would lead to the key.
            href: if self.printer.is_printing {
                self.address.link()
            } else {
                self.address.href()
            },
            topic: self.address.topic(),
            origin: self.origin,
        }
    }

    pub fn problems(&self) -> Vec<Problem> {
        self.refusals.iter().chain(&self.problem).cloned().collect()
    }

    pub fn audience(&self) -> Audience {
        self.address.audience()
    }

    pub fn content(&self) -> Content {
        Content::of(&self.address, self.audience())
    }

    /// What may be known of this n. Nothing else decides that.
    pub fn secrecy(&self) -> Secrecy {
        let hidden_from = self.player.hidden_from(self.address.count);
        match (self.audience(), hidden_from) {
            (Audience::Practising, _) => Secrecy::All,
            (_, Some(a)) if self.address.view == View::Count => Secrecy::From(a),
            _ => Secrecy::Nothing,
        }
    }

    /// The worksheets that the browser prints in place of the screen, if any.
    pub fn printout(&self) -> Option<printing::Printout> {
        let printout = self.printer.printout(&self.address)?;
        let has_key = printout.has_key && self.secrecy() == Secrecy::Nothing;
        Some(printing::Printout {
            has_key,
            ..printout
        })
    }

    fn apply(&mut self, action: Action) {
        let before = self.address.clone();
        let old_href = self.location().href;
        let is_arrival = matches!(action, Action::Arrive(_));
        let keeps_meanings = action.keeps_meanings_open();
        let shows_pick = is_arrival || matches!(action, Action::Find(_));
        let cleared = self
            .problem
            .take_if(|problem| action.clears_message(problem.input));
        self.remark.take_if(|remark| {
            action.clears_message(remark.input) && !matches!(action, Action::Withdraw(_))
        });
        if let Err(problem) = self.change(action) {
            self.problem = Some(problem);
        }
        practice::show_work(&mut self.address, &self.notebook);
        if shows_pick {
            self.meanings = explaining::OpenMeanings::at(&self.address);
        } else if !keeps_meanings {
            self.meanings = explaining::OpenMeanings::default();
        }
        if before.topic() != self.address.topic() && !is_arrival {
            self.address.sheets = None;
        }
        self.player.follow(&before, &self.address);
        self.screen.follow(&before, &self.address);
        self.printer.follow(&before, &self.address);
        if !is_arrival && (cleared.is_some() || old_href != self.location().href) {
            self.origin = Origin::Page;
        }
    }

    fn arrive(&mut self, arrival: &Arrival) -> Result<(), Problem> {
        self.player.halt();
        self.refusals.clear();
        let (tail, old_problem) = migration::migrated(&arrival.tail);
        let (mut address, problem) = Address::read(&tail, &self.address);
        let linked_work = address.work.take();
        if let Some(work) = linked_work.clone() {
            self.notebook.replace(work.n, Some(work));
        }
        practice::show_work(&mut address, &self.notebook);
        let is_work_as_shown =
            linked_work == address.work.clone().filter(|_| address.is_in_practice());
        self.address = address;
        if self.address.theme.is_some() && !arrival.is_revisit {
            // A new link that names its colours has the last word.
            self.chosen_theme = self.chosen_theme.and(self.address.theme);
        }
        let theme = self.chosen_theme.or(self.address.theme);
        self.origin = if !is_work_as_shown || theme != self.address.theme {
            Origin::Correction
        } else {
            Origin::Browser
        };
        self.address.theme = theme;
        problem.or(old_problem).map_or(Ok(()), Err)
    }

    fn change(&mut self, action: Action) -> Result<(), Problem> {
        let audience = self.audience();
        let address = &mut self.address;
        match action {
            Action::Arrive(arrival) => return self.arrive(&arrival),
            Action::SetN(n) => address.set_n(n),
            Action::StepN(by) => {
                address.set_n(
                    address
                        .n()
                        .saturating_add_signed(by)
                        .clamp(1, MAX_LAYERED_N),
                );
            }
            Action::Open(n) => address.open(n),
            Action::Choose(element) if address.pick == Some(element) => address.pick = None,
            Action::Choose(element) | Action::Find(element) => {
                self.player.halt();
                address.show(element);
            }
            Action::Unchoose => address.pick = None,
            Action::SetTheme(theme) => {
                address.theme = Some(theme);
                self.chosen_theme = Some(theme);
            }
            Action::Refuse(problem) if problem.input.holds_value() => {
                self.refusals.retain(|old| old.input != problem.input);
                self.refusals.push(problem);
            }
            Action::Report(problem) | Action::Refuse(problem) => return Err(problem),
            Action::Withdraw(input) => self.refusals.retain(|old| old.input != input),
            Action::Remark(remark) => self.remark = Some(remark),
            Action::SetLetterKeys(are_on) => self.letter_keys = are_on,
            Action::Count(action) => self.player.apply(address, action),
            Action::Explaining(action) => {
                self.player.playing_from = None;
                self.meanings.apply(address, action);
            }
            Action::Practice(action) => practice::apply(address, &mut self.notebook, action),
            Action::Printing(action) => self.printer.apply(address, action),
            Action::Lesson(action) => self.screen.apply(address, action, audience),
            Action::Picture(action) => address.picture.apply(action),
            Action::Walk(action) => return walk::apply(address, action),
            Action::Classes(action) => classes::apply(address, action),
            Action::Table(action) => table::apply(&mut address.table, action),
        }
        Ok(())
    }
}

impl Action {
    /// Any other changes what a meaning is about, or what lies under it.
    fn keeps_meanings_open(&self) -> bool {
        matches!(
            self,
            Self::Explaining(_)
                | Self::SetTheme(_)
                | Self::Withdraw(_)
                | Self::Count(count::Action::AskForSum)
        )
    }

    /// Whether this ends the message at `input`.
    fn clears_message(&self, input: Input) -> bool {
        match self {
            Self::Count(action) => action.clears_message(input),
            // That of a link's bad n is not about the text in the field.
            Self::Withdraw(withdrawn) => *withdrawn == input && !input.holds_value(),
            Self::Explaining(_)
            | Self::SetLetterKeys(_)
            | Self::Printing(printing::Action::DialogOpened | printing::Action::SetPrinting(_)) => {
                false
            }
            _ => true,
        }
    }
}

macro_rules! parts {
    ($($variant:ident: $part:ident),*) => {
        $(impl From<$part::Action> for Action {
            fn from(action: $part::Action) -> Self {
                Self::$variant(action)
            }
        })*
    };
}

parts!(
    Count: count,
    Explaining: explaining,
    Practice: practice,
    Printing: printing,
    Lesson: lesson,
    Picture: picture,
    Walk: walk,
    Classes: classes,
    Table: table
);

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut next = Self::clone(&self);
        next.apply(action);
        if next == *self { self } else { Rc::new(next) }
    }
}

#[cfg(test)]
mod property_tests;
#[cfg(test)]
mod tests;
