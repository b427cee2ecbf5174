//! Everything that a link restores. `docs/addresses.md` lists the keys.

mod fragment;
mod history;

pub use history::use_history;

use crate::orbits::Signature;
use crate::orbits::table::Selection;
use crate::orbits::trail::Step;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    Count,
    Picture,
    Walk,
    Table,
    Paper,
    Present,
}

impl View {
    pub const TABS: [Self; 5] = [Self::Count, Self::Picture, Self::Walk, Self::Table, Self::Paper];

    pub fn name(self) -> &'static str {
        match self {
            Self::Count => "Count",
            Self::Picture => "Picture",
            Self::Walk => "Walk",
            Self::Table => "Table",
            Self::Paper => "Paper",
            Self::Present => "Present",
        }
    }
}

/// Every value is valid for `n`.
#[derive(Clone, Debug, PartialEq)]
pub struct Address {
    pub view: View,
    pub n: u64,
    pub i: u64,
    /// The chosen element, shared by Count and Picture.
    pub pick: Option<Signature>,
    /// A page of y-orbits, from 1. Without one, the page follows the choice or the sum.
    pub page: Option<u64>,
    pub practice: bool,
    pub disk: bool,
    pub alpha: Option<Signature>,
    pub beta: Option<Signature>,
    /// What has been done to α.
    pub steps: Vec<Step>,
    pub table: Selection,
    /// The tour's step, from 1.
    pub tour: Option<u64>,
}

impl Default for Address {
    fn default() -> Self {
        Self {
            view: View::Count,
            n: 11,
            i: 1,
            pick: None,
            page: None,
            practice: false,
            disk: false,
            alpha: None,
            beta: None,
            steps: Vec::new(),
            table: Selection::TABLE_2,
            tour: None,
        }
    }
}

impl Address {
    /// The same view of another n, without what belonged to the old one.
    pub fn with_n(&self, n: u64) -> Self {
        if n == self.n {
            return self.clone();
        }
        Self {
            view: self.view,
            n,
            practice: self.practice,
            disk: self.disk,
            table: self.table,
            ..Self::default()
        }
    }

    pub fn with_view(&self, view: View) -> Self {
        Self { view, ..self.clone() }
    }

    /// A view with `element` chosen, at its term if it has one.
    pub fn showing(&self, view: View, element: Signature) -> Self {
        let base = self.with_n(element.n());
        let i = if element.upper().is_in_a_plus() { element.norm() } else { base.i };
        Self { view, i, pick: Some(element), page: None, ..base }
    }

    pub fn walking_from(&self, alpha: Signature) -> Self {
        Self { view: View::Walk, alpha: Some(alpha), steps: Vec::new(), ..self.with_n(alpha.n()) }
    }
}
