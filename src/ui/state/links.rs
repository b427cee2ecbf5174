//! The addresses that a view links to.

use std::rc::Rc;

use super::address::Address;
use super::view::View;
use super::{count, lesson, table};
use crate::orbits::Signature;
use crate::teaching::Audience;
use crate::teaching::lesson::SlideName;

/// Makes links that keep the rest of the address, without showing it to the view.
#[derive(Clone, Default, PartialEq)]
pub struct Links(Rc<Address>);

impl Links {
    pub fn from(address: &Address) -> Self {
        Self(Rc::new(address.clone()))
    }

    fn after(&self, change: impl FnOnce(&mut Address)) -> String {
        let mut address = Address::clone(&self.0);
        // Once the work is finished, the tab Count leads to Count again.
        address.count.practice &= address.audience() == Audience::Practising;
        address.count.is_card_closed &= address.view == View::Count;
        change(&mut address);
        address.link()
    }

    /// With the student's work, if that is on show.
    pub fn here(&self) -> String {
        self.0.href()
    }

    /// The orbit that Walk or Classes shows becomes the chosen one.
    pub fn to_view(&self, view: View) -> String {
        self.after(|address| {
            let shown = address.orbit_on_show();
            let is_chosen = |shown| {
                address
                    .pick
                    .is_some_and(|pick| pick.shares_orbit_with(shown))
            };
            if let Some(element) = shown.filter(|&shown| !is_chosen(shown)) {
                address.choose(element);
            }
            address.view = view;
            // A tab opens no card over Count.
            address.count.is_card_closed = true;
        })
    }

    pub fn to_lesson(&self, place: lesson::Place) -> String {
        self.after(|address| address.enter_lesson(place))
    }

    /// `None` if this n is too large for the lesson.
    pub fn to_slide(&self, slide: SlideName) -> Option<String> {
        self.0.subject.listed()?;
        Some(self.to_lesson(lesson::Place {
            chapter: slide.chapter(),
            slide: Some(slide),
            ..lesson::Place::default()
        }))
    }

    /// A tab's link. Table's opens with the row of n in it.
    pub fn to_tab(&self, view: View) -> String {
        let mut address = Address::clone(&self.0);
        if view == View::Table && address.view != view {
            table::take_in(&mut address.table, &address.subject);
        }
        Self(Rc::new(address)).to_view(view)
    }

    pub fn to_first_term(&self) -> String {
        self.after(|address| {
            address.view = View::Count;
            address.count = count::Place::default();
        })
    }

    /// Work that is under way goes on where it is.
    pub fn to_practice(&self) -> String {
        self.after(|address| {
            let i = if address.count.practice {
                address.count.i
            } else {
                1
            };
            address.view = View::Count;
            address.count = count::Place {
                i,
                practice: true,
                ..count::Place::default()
            };
        })
    }

    /// Practice with the questions that are on show, and nothing else.
    pub fn to_homework(&self) -> String {
        let i = self
            .0
            .work
            .as_ref()
            .map_or(self.0.count.i, |work| work.first_term);
        format!("#n={}&i={i}&practice=1", self.0.n())
    }

    pub fn to_result(&self, result: &'static str) -> String {
        self.after(|address| address.result = Some(result))
    }

    pub fn opening(&self, n: u64) -> String {
        self.after(|address| address.open(n))
    }

    pub fn showing(&self, view: View, element: Signature) -> String {
        self.after(|address| {
            address.show(element);
            address.view = view;
        })
    }

    /// The name of each view but `here` that this n allows, and the address of the orbit of
    /// `element` in it.
    pub fn onward_from(&self, here: View, element: Signature) -> Vec<(&'static str, String)> {
        let has_picture = self.0.subject.listed().is_some();
        let href = |view| match view {
            // Walk already has the walk that Picture shows.
            View::Walk if here == View::Picture => self.to_view(view),
            View::Walk => self.walking_from(element),
            View::Picture if here == View::Walk => self.to_view(view),
            _ => self.showing(view, element),
        };
        [View::Count, View::Picture, View::Walk, View::Classes]
            .into_iter()
            .filter(|&view| view != here && (view != View::Picture || has_picture))
            .map(|view| (view.label(), href(view)))
            .collect()
    }

    pub fn walking_from(&self, alpha: Signature) -> String {
        self.after(|address| address.walk_from(alpha))
    }

    pub fn comparing(&self, alpha: Signature, beta: Signature) -> String {
        self.after(|address| {
            address.walk_from(alpha);
            address.walk.beta = Some(beta);
        })
    }
}
