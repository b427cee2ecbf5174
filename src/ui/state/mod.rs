//! The address and the one reducer, with a part of each for every view.

mod address;
pub mod classes;
mod content;
pub mod count;
mod dispatch;
pub mod explaining;
mod fragment;
pub mod keys;
pub mod lesson;
mod links;
pub mod lookup;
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
use crate::teaching::lesson::{Scene, clicks};
use crate::teaching::walking::walk::Step;
use crate::teaching::{Audience, Secrecy};
use crate::ui::platform::history::{Arrival, Location, Origin};
use crate::ui::platform::theme::Theme;

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub address: Address,
    origin: Origin,
    /// A message that the reader's next action clears.
    pub problem: Option<Problem>,
    /// Why the text in a field was refused. Each message stays until that text changes.
    refusals: Vec<Problem>,
    pub remark: Option<Remark>,
    pub notebook: Notebook,
    pub player: count::Player,
    pub meanings: explaining::OpenMeanings,
    pub screen: lesson::Screen,
    pub printer: printing::Printer,
    /// The label of the menu that is open.
    pub menu: Option<&'static str>,
    pub are_keys_listed: bool,
    /// Whether single characters act as keys. A reader who dictates can turn them off (WCAG 2.1.4).
    pub letter_keys: bool,
    pub lookups: Vec<lookup::Lookup>,
    /// How often − or + has been pressed since the address last changed in another way.
    steps_of_n: usize,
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
    Unchoose,
    /// Moves the number on an open card, or else on the slide. No address holds these moves.
    Try(Vec<Step>),
    LookUp(lookup::Lookup),
    EndLookup(Input),
    SetTheme(Theme),
    Report(Problem),
    /// The same, about the text in a field.
    Refuse(Problem),
    /// The field no longer shows the text that was refused.
    Withdraw(Input),
    Remark(Remark),
    /// Opens the menu with this label, or closes any.
    SetMenu(Option<&'static str>),
    ListKeys(bool),
    Escape,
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
            menu: None,
            are_keys_listed: false,
            letter_keys: true,
            lookups: Vec::new(),
            steps_of_n: 0,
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
            continues_run: self.steps_of_n > 1,
        }
    }

    pub fn problems(&self) -> Vec<Problem> {
        self.refusals.iter().chain(&self.problem).cloned().collect()
    }

    /// The figure of the lesson's slide, if one is on show.
    fn scene(&self) -> Option<Scene> {
        let Content::Lesson(listed) = self.content() else {
            return None;
        };
        let place = self.address.lesson;
        let clicks = clicks(&listed.radicand, place.term, self.audience());
        Some(clicks[place.position_in(&clicks)].scene)
    }

    /// The term that the screen is working, for the meanings to explain.
    pub fn term_on_show(&self) -> Option<u64> {
        self.scene().map_or(Some(self.address.count.i), Scene::term)
    }

    fn has_tree_in_card(&self) -> bool {
        self.meanings
            .on_show()
            .is_some_and(|meaning| meaning.has_tree())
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
            (_, Some(a)) => Secrecy::From(a),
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
        if action == Action::Escape {
            return self.apply(self.closing_topmost());
        }
        let before = self.address.clone();
        let old_href = self.location().href;
        let is_arrival = matches!(action, Action::Arrive(_));
        let keeps_meanings = action.keeps_meanings_open();
        let is_step_of_n = matches!(action, Action::StepN(_));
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
            self.address.count.is_card_closed &= is_arrival;
            self.meanings = explaining::OpenMeanings::at(&self.address);
        } else if !keeps_meanings {
            self.meanings = explaining::OpenMeanings::default();
        }
        self.address.count.is_card_closed = self.address.view == View::Count
            && self.address.pick.is_some()
            && self.meanings.chosen().is_none();
        if before.n() != self.address.n() {
            self.lookups.clear();
        }
        if before != self.address {
            self.steps_of_n = if is_step_of_n { self.steps_of_n + 1 } else { 0 };
        }
        if before.view != self.address.view {
            self.menu = None;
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
        let has_tree_in_card = self.has_tree_in_card();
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
            Action::Find(element) => {
                self.player.halt();
                address.show(element);
                address.walk = walk::Place {
                    beta: address.walk.beta,
                    ..walk::Place::default()
                };
            }
            Action::Unchoose => address.pick = None,
            Action::LookUp(lookup) => {
                self.lookups.retain(|old| old.input != lookup.input);
                self.lookups.push(lookup);
            }
            Action::EndLookup(input) => self.lookups.retain(|old| old.input != input),
            Action::Escape => {}
            Action::Try(steps) if has_tree_in_card => self.meanings.tried.extend(steps),
            Action::Try(steps) => self.screen.tried.extend(steps),
            Action::SetMenu(menu) => self.menu = menu,
            Action::ListKeys(are_listed) => self.are_keys_listed = are_listed,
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
            Action::Lesson(action) => {
                // The slides go on with the n that they had.
                self.refusals.clear();
                self.screen.apply(address, action, audience);
            }
            Action::Picture(action) => address.picture.apply(action),
            Action::Walk(action) => return walk::apply(address, action),
            Action::Classes(action) => classes::apply(address, action),
            Action::Table(action) => table::apply(&mut address.table, action),
        }
        Ok(())
    }
}

impl Action {
    /// Every other action changes what a card explains or what it covers, so the card closes.
    fn keeps_meanings_open(&self) -> bool {
        matches!(
            self,
            Self::Explaining(_)
                | Self::Try(_)
                | Self::SetTheme(_)
                | Self::SetMenu(_)
                | Self::ListKeys(_)
                | Self::Withdraw(_)
                | Self::Count(count::Action::AskForSum)
        )
    }

    /// Whether this ends the message at `input`.
    fn clears_message(&self, input: Input) -> bool {
        match self {
            Self::Count(action) => action.clears_message(input),
            // A field withdraws only its own refusals. A link's bad n is reported at the same
            // place, and that message must stay.
            Self::Withdraw(withdrawn) => *withdrawn == input && !input.holds_value(),
            Self::Explaining(_)
            | Self::SetMenu(_)
            | Self::ListKeys(_)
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
