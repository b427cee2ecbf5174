//! What the lesson's figures are made from.

use std::rc::Rc;

use yew::prelude::*;

use super::plane::Tried;
use crate::geometry::plane::seeds::moved_element;
use crate::orbits::{Count, ListedN, Radicand, YOrbit};
use crate::teaching::lesson::{Findings, Scene};
use crate::ui::platform::jobs::{Job, Status, use_job};
use crate::ui::state::Listed;
use crate::worker::queries::{Page, PageOf, SampleOf, TermAt, WorkedTerm};

/// More y-orbits than these never fit on a slide.
const MOST_Y_ORBITS: usize = 24;
/// With more y-orbits than these on the plane, the points would overlap.
const MOST_DRAWN: u64 = 15;

/// What the whole lesson is given.
#[derive(Clone, PartialEq)]
pub struct Sources {
    pub listed: Listed,
    /// `None` while it is secret, and then so are the y-orbits.
    pub count: Option<Job<Count>>,
    /// `None` on paper.
    pub tried: Option<Tried>,
}

pub struct Material {
    pub n: ListedN,
    pub radicand: Rc<Radicand>,
    pub count: Option<Count>,
    pub count_status: Status,
    pub tried: Option<Tried>,
    pub sample: Job<Vec<(YOrbit, usize)>>,
    pub first_page: Job<Page>,
    pub worked: Job<WorkedTerm>,

    /// How many items of a list fit on the slide.
    pub most_listed: usize,
}

impl Material {
    /// What fills the blanks of the slide's words.
    pub fn findings(&self) -> Findings<'_> {
        let sample = self.sample.answer();
        Findings {
            radicand: &self.radicand,
            count: self.count,
            alpha: sample.and_then(|sample| moved_element(&self.radicand, sample)),
            term: self.worked.current().map(|worked| worked.term),
            running_total: self
                .worked
                .current()
                .map(|worked| worked.position.running_total),
            y_orbits: self.first_page.answer().map(|page| &page.orbits[..]),
        }
    }

    pub fn statuses(&self) -> [Status; 4] {
        [
            self.count_status,
            self.sample.status,
            self.first_page.status,
            self.worked.status,
        ]
    }
}

/// Asks the workers for what `scene` is drawn from.
#[hook]
pub fn use_material(sources: &Sources, scene: Scene, most_listed: usize) -> Material {
    let n = sources.listed.n;
    let sample = use_job(Some(SampleOf {
        n,
        most: MOST_DRAWN,
    }));
    let first_page = use_job(
        sources
            .count
            .as_ref()
            .map(|_| PageOf::first(n, MOST_Y_ORBITS)),
    );
    let count = sources.count.clone().unwrap_or_default();
    let worked = use_job(scene.term().map(|i| TermAt { n, i }));
    Material {
        n,
        radicand: sources.listed.radicand.clone(),
        count: count.answer().copied(),
        count_status: count.status,
        tried: sources.tried.clone(),
        sample,
        first_page,
        worked,

        most_listed,
    }
}
