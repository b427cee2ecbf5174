//! What the page may show. The limits on n, and secrecy about a whole view, are applied here, once.

use std::rc::Rc;

use super::address::Address;
use super::subject::Listed;
use super::view::View;
use crate::orbits::Radicand;
use crate::orbits::limits::{MAX_LISTED_N, MAX_N};
use crate::teaching::Audience;

/// A view with the form of n that it needs, or else the reason that it is not shown.
#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    Count(Rc<Radicand>),
    Practice(Listed),
    Picture(Listed),
    Walk(Rc<Radicand>),
    Classes,
    Table,
    Paper(Rc<Radicand>),
    Lesson(Listed),
    /// The view would give away the answers that a student is working out.
    Withheld,
    /// The view is nothing but the answer, which a room is guessing.
    Hidden,
    /// `job` starts a sentence that names the limit.
    PastLimit {
        job: &'static str,
        limit: u64,
    },
}

impl Content {
    pub fn of(address: &Address, audience: Audience) -> Self {
        let subject = &address.subject;
        let listed = |content: fn(Listed) -> Self, job| {
            let limit = MAX_LISTED_N;
            subject
                .listed()
                .map_or(Self::PastLimit { job, limit }, content)
        };
        let factored = |content: fn(Rc<Radicand>) -> Self, job, limit| {
            subject
                .radicand()
                .map_or(Self::PastLimit { job, limit }, content)
        };
        match address.view {
            View::Count if address.count.practice => listed(Self::Practice, "Practice is offered"),
            // The lesson leaves out the slides that would give an answer away.
            View::Lesson => listed(Self::Lesson, "The lesson is worked"),
            _ if audience == Audience::Practising => Self::Withheld,
            View::Picture | View::Classes if address.count.hides_totals() => Self::Hidden,
            View::Count => {
                let job = "The $y$-orbits and the terms of the sum are listed";
                factored(Self::Count, job, MAX_LISTED_N)
            }
            View::Picture => listed(Self::Picture, "The picture is drawn"),
            View::Walk => factored(Self::Walk, "Elements are walked", MAX_N),
            View::Classes => Self::Classes,
            View::Table => Self::Table,
            View::Paper => factored(Self::Paper, "The paper’s argument is worked", MAX_N),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::state::State;

    fn content(view: View, rest: &str) -> Content {
        State::opened_at(format!("#view={}&{rest}", view.key())).content()
    }

    #[test]
    fn while_a_student_practises_only_practice_and_the_lesson_are_shown() {
        for view in View::all() {
            let is_withheld = content(view, "n=11&practice=1") == Content::Withheld;
            assert_eq!(
                is_withheld,
                !matches!(view, View::Count | View::Lesson),
                "{view:?}"
            );
        }
    }

    #[test]
    fn each_view_stops_just_past_its_limit() {
        let stopped = |n: u64| {
            let is_stopped = |&view: &View| {
                matches!(content(view, &format!("n={n}")), Content::PastLimit { .. })
            };
            View::all()
                .filter(is_stopped)
                .map(View::key)
                .collect::<Vec<_>>()
                .join(" ")
        };
        assert_eq!(stopped(MAX_LISTED_N), "");
        assert_eq!(stopped(MAX_LISTED_N + 1), "picture lesson");
        assert_eq!(stopped(MAX_N), "picture lesson");
        assert_eq!(stopped(MAX_N + 1), "count picture walk paper lesson");
    }
}
