//! Everything that a link restores. `docs/addresses.md` lists the keys.

use super::fragment::{Reader, Writer};
use super::problem::Problem;
use super::subject::Subject;
use super::view::View;
use super::{classes, count, lesson, picture, printing, table, walk, work};
use crate::orbits::{Radicand, Signature, example_element};
use crate::teaching::orbit::facts::base_of;
use crate::teaching::practice::Record;
use crate::teaching::walking::walk::Walk;
use crate::teaching::{Audience, paper};
use crate::text::read::read_large_n;
use crate::text::read_element;
use crate::ui::platform::theme::Theme;
use crate::worker::table::Selection;

const DEFAULT_N: u128 = 11;

const THEME_KEYS: [(Option<Theme>, &str); 3] = [
    (None, "system"),
    (Some(Theme::Light), "light"),
    (Some(Theme::Dark), "dark"),
];

/// Every value is valid for `n`.
#[derive(Clone, Debug, PartialEq)]
pub struct Address {
    pub view: View,
    pub subject: Subject,
    /// An element of the chosen orbit, which Count, Picture, Walk and Classes share.
    pub pick: Option<Signature>,
    pub count: count::Place,
    /// What a student has entered in Practice. It is written only while Practice is on show.
    pub work: Option<Record>,
    /// The size of the set of worksheets that the link was for.
    pub sheets: Option<u64>,
    pub picture: picture::Place,
    pub walk: walk::Place,
    pub classes: classes::Place,
    pub table: Selection,
    pub lesson: lesson::Place,
    /// The result that Paper opens at.
    pub result: Option<&'static str>,
    /// Without one, the system's is used.
    pub theme: Option<Theme>,
    /// Whether a `?…` stands before the fragment. It is read unless the fragment names n.
    has_query: bool,
}

impl Default for Address {
    fn default() -> Self {
        Self {
            view: View::Count,
            subject: Subject::new(DEFAULT_N),
            pick: None,
            count: count::Place::default(),
            work: None,
            sheets: None,
            picture: picture::Place::default(),
            walk: walk::Place::default(),
            classes: classes::Place::default(),
            table: Selection::TABLE_2,
            lesson: lesson::Place::default(),
            result: None,
            theme: None,
            has_query: false,
        }
    }
}

impl Address {
    pub fn n(&self) -> u128 {
        self.subject.n()
    }

    /// Addresses with the same topic share one entry of the browser's history.
    pub fn topic(&self) -> String {
        format!("{} {}", self.view.key(), self.n())
    }

    /// With its `#`. Defaults are left out, but for the keys of the view on show.
    pub fn href(&self) -> String {
        self.href_with(
            self.work.as_ref().filter(|_| self.is_in_practice()),
            self.sheets,
        )
    }

    /// The same with no answers and no key, for a link to hand on. The tab remembers the work.
    pub(super) fn link(&self) -> String {
        self.href_with(None, None)
    }

    fn href_with(&self, work: Option<&Record>, sheets: Option<u64>) -> String {
        let mut keys = Writer::default();
        keys.choice("view", self.view, &View::choices(View::all()));
        let names_n = self.view != View::Table || self.n() != DEFAULT_N || self.has_query;
        keys.text("n", names_n.then_some(&self.n().to_string()));
        self.count
            .write(&mut keys, self.pick, self.view == View::Count);
        keys.flag(
            "practice",
            self.is_in_practice() || self.audience() == Audience::Practising,
        );
        keys.number("sheets", sheets);
        self.picture.write(&mut keys);
        self.walk.write(&mut keys);
        self.classes.write(&mut keys);
        table::write(self.table, &mut keys, self.view == View::Table);
        if self.view == View::Lesson && self.subject.listed().is_some() {
            self.lesson.write(&mut keys);
        }
        keys.text("result", self.result.filter(|_| self.view == View::Paper));
        keys.choice("theme", self.theme, &THEME_KEYS);
        // Last, so that a link which is cut short loses nothing else.
        work::write(work, &mut keys);
        keys.finish()
    }

    /// What `fragment` says, with its first bad value. A bad n or range leaves that of `last_good`.
    pub fn read(fragment: &str, last_good: &Self) -> (Self, Option<Problem>) {
        let mut keys = Reader::new(fragment);
        let has_query = fragment.starts_with('?');
        let view = keys.choice("view", &View::choices(View::all()));
        let typed_n = keys.get("n");
        let n = match typed_n.map_or(Ok(DEFAULT_N), |typed| read_large_n(&typed)) {
            Ok(n) => n,
            Err(refusal) => {
                let kept = Self {
                    view,
                    has_query,
                    ..last_good.clone()
                };
                return (kept, Some(Problem::about_n(refusal)));
            }
        };
        let mut address = Self {
            view,
            subject: if n == last_good.n() {
                last_good.subject.clone()
            } else {
                Subject::new(n)
            },
            work: work::read(&mut keys),
            sheets: keys.value("sheets", |typed| printing::SHEETS.read(typed)),
            picture: picture::Place::read(&mut keys),
            table: table::read(&mut keys, last_good.table.range),
            result: keys.value("result", paper::result_named),
            theme: keys.choice("theme", &THEME_KEYS),
            has_query,
            ..Self::default()
        };
        address.count.practice = keys.flag("practice");
        address.count.guess = keys.flag("guess");
        if let Some(radicand) = address.subject.radicand() {
            address.read_places(&mut keys, &radicand);
        }
        (address, keys.first_problem())
    }

    /// Reads the keys that mean something only where n has signatures.
    fn read_places(&mut self, keys: &mut Reader, radicand: &Radicand) {
        let n = radicand.n();
        self.count = count::Place::read(keys, n);
        self.pick = keys.value("pick", |typed| read_element(typed, n));
        self.walk = walk::Place::read(keys, self.pick, radicand);
        self.classes = classes::Place::read(keys, n);
        self.lesson = lesson::Place::read(keys, radicand, self.audience());
    }

    /// An element of the orbit that this view shows. Walk and Classes always show one.
    pub fn orbit_on_show(&self) -> Option<Signature> {
        let example =
            |make: fn(&Radicand) -> Signature| self.subject.radicand().as_deref().map(make);
        match self.view {
            View::Walk => self
                .walk
                .alpha
                .or(self.pick)
                .or_else(|| example(example_element)),
            View::Classes => self
                .classes
                .left
                .or(self.pick)
                .or_else(|| example(|n| base_of(example_element(n))[0])),
            _ => self.pick,
        }
    }

    /// The walk of the chosen orbit, which Picture shows.
    pub fn chosen_walk(&self) -> Option<Walk> {
        let pick = self.pick?;
        let start = self.walk.alpha.unwrap_or(pick);
        Some(if start.shares_orbit_with(pick) {
            Walk::along(start, &self.walk.steps)
        } else {
            Walk::at(pick)
        })
    }

    /// Whether Practice is the screen on show.
    pub fn is_in_practice(&self) -> bool {
        self.view == View::Count && self.count.practice
    }

    /// A student is practising until their work is finished.
    pub(super) fn audience(&self) -> Audience {
        let is_finished = self.work.as_ref().is_some_and(|work| work.is_finished);
        if self.count.practice && self.subject.listed().is_some() && !is_finished {
            Audience::Practising
        } else if self.lesson.is_short {
            Audience::Talk
        } else {
            Audience::Reading
        }
    }

    /// Drops what belonged to the old n.
    pub(super) fn set_n(&mut self, n: u128) {
        if n != self.n() {
            self.subject = Subject::new(n);
            self.pick = None;

            self.result = None;
            self.work = None;
            self.count = count::Place {
                practice: self.count.practice,
                guess: self.count.guess,
                ..count::Place::default()
            };
            self.walk = walk::Place::default();
            self.classes = classes::Place::default();
            self.lesson = self
                .lesson
                .for_new_n(self.subject.listed(), self.audience());
        }
    }

    /// The lesson remembers the view that it was entered from.
    pub(super) fn enter_lesson(&mut self, place: lesson::Place) {
        let back = if self.view == View::Lesson {
            self.lesson.back
        } else {
            self.view
        };
        self.view = View::Lesson;
        self.lesson = lesson::Place { back, ..place };
    }

    pub(super) fn open(&mut self, n: u64) {
        self.set_n(n.into());
        self.view = View::Count;
    }

    /// Chooses the orbit of `element`, and goes to its term if it has one.
    pub(super) fn show(&mut self, element: Signature) {
        self.choose(element);
        self.count.page = None;
        if element.upper().is_in_a_plus() {
            self.count.i = element.norm();
            self.count.is_at_ending = false;
        }
    }

    /// A walk or a product that starts from another orbit is dropped, since its view would show
    /// that one instead.
    pub(super) fn choose(&mut self, element: Signature) {
        self.set_n(element.n().into());
        let is_in_orbit = |start: Signature| start.shares_orbit_with(element);
        if !self.walk.alpha.is_some_and(is_in_orbit) {
            self.walk = walk::Place {
                beta: self.walk.beta,
                ..walk::Place::default()
            };
        }
        if !self.classes.left.is_some_and(is_in_orbit) {
            self.classes = classes::Place::default();
        }
        self.pick = Some(element);
    }

    pub(super) fn walk_from(&mut self, alpha: Signature) {
        self.show(alpha);
        self.view = View::Walk;
        self.walk.alpha = Some(alpha);
        self.walk.steps.clear();
    }
}
