//! What the lesson's figures are made from.

use std::rc::Rc;

use crate::geometry::plane::journey::moved_element;
use crate::orbits::{Count, ListedN, Radicand, YOrbit};
use crate::teaching::Audience;
use crate::teaching::lesson::Findings;
use crate::ui::platform::jobs::{Job, Status};
use crate::ui::state::Links;
use crate::worker::queries::{Page, WorkedTerm};

pub struct Material {
    pub n: ListedN,
    pub radicand: Rc<Radicand>,
    pub count: Option<Count>,
    pub count_status: Status,
    pub sample: Job<Vec<(YOrbit, usize)>>,
    pub first_page: Job<Page>,
    pub worked: Job<WorkedTerm>,
    pub audience: Audience,
    pub links: Links,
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
