//! Practice's part of the reducer.

use super::problem::{Input, Offer, Remark};
use super::{Action as AnyAction, Address};
use crate::orbits::ListedN;
use crate::teaching::practice::{Record, StudentAction, terms_asked};

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// An action in the question with this index. It is ignored once another is on show.
    Take(usize, StudentAction),
    StartAgain,
    /// Undoes [`Action::StartAgain`].
    Restore(Record),
}

impl Action {
    pub(super) fn only_picks(&self) -> bool {
        matches!(
            self,
            Self::Take(_, StudentAction::Pick(_) | StudentAction::Toggle(_))
        )
    }
}

/// The work on this n, which is blank until the first action.
pub fn record(address: &Address, n: ListedN) -> Record {
    let begun = address.own_work().cloned();
    begun.unwrap_or_else(|| Record::new(n.get(), address.count.i))
}

/// The n of the work in the address, if that is not the n on show.
pub fn set_aside(address: &Address) -> Option<u64> {
    let n = address.work.as_ref()?.n;
    (address.n() != n.into()).then_some(n)
}

/// An entry of the browser's history holds the work as it was when that entry was left. Going back
/// to it must not undo what has been done since. Returns whether `arrived` was changed.
pub(super) fn keep_later_work(arrived: &mut Address, left: &Address, is_revisit: bool) -> bool {
    let Some(later) = &left.work else {
        return false;
    };
    // After a reload the page does not know which entries it has visited.
    let is_return = is_revisit || arrived.count.practice && arrived.view != left.view;
    let is_behind = match &arrived.work {
        Some(earlier) => earlier != later && later.continues(earlier),
        None => arrived.n() == later.n.into(),
    };
    if is_return && is_behind {
        arrived.work = Some(later.clone());
    }
    is_return && is_behind
}

pub(super) fn apply(address: &mut Address, action: Action) -> Option<Remark> {
    let listed = address.subject.listed()?;
    let mut record = record(address, listed.n);
    match action {
        Action::Take(question, action) if question == record.question() => {
            record.take(action);
            show(address, record);
        }
        Action::Take(..) => {}
        Action::StartAgain => {
            address.count.i = record.first_term;
            address.work = None;
            return Some(offer_to_restore(record));
        }
        Action::Restore(cleared) if cleared.n == record.n => show(address, cleared),
        Action::Restore(_) => {}
    }
    None
}

/// `i` follows the questions, so that Count opens at the term where a student stops.
fn show(address: &mut Address, record: Record) {
    if let Some(i) = record.term(terms_asked(record.n)) {
        address.count.i = i;
    }
    address.work = Some(record);
}

fn offer_to_restore(cleared: Record) -> Remark {
    let restore = AnyAction::from(Action::Restore(cleared));
    Remark {
        input: Input::Guess,
        message: "Your answers are cleared.".to_owned(),
        offer: Some(Offer::new("Bring them back".to_owned(), restore)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::teaching::Audience;
    use crate::ui::platform::history::{Arrival, Origin};
    use crate::ui::state::State;
    use crate::ui::state::count::Action::SetPractice;

    fn answer(state: &mut State, questions: usize) {
        for _ in 0..questions {
            let question = question(state);
            for action in [
                StudentAction::CheckNumber(1),
                StudentAction::GoOn { skipped: 0 },
            ] {
                state.apply(Action::Take(question, action).into());
            }
        }
    }

    fn after_answers(fragment: &str, questions: usize) -> State {
        let mut state = State::opened_at(fragment.to_owned());
        answer(&mut state, questions);
        state
    }

    fn question(state: &State) -> usize {
        state.address.own_work().map_or(0, Record::question)
    }

    fn arrive(state: &mut State, tail: &str, is_revisit: bool) {
        let tail = tail.to_owned();
        state.apply(AnyAction::Arrive(Arrival { tail, is_revisit }));
    }

    #[test]
    fn a_link_starts_at_its_term_and_comes_back_for_the_earlier_ones() {
        let terms = [0, 1, 2, 4, 5].map(|done| {
            let state = after_answers("#n=11&i=4&practice=1", done);
            state.address.count.i
        });
        assert_eq!(terms, [4, 5, 1, 3, 3]);
    }

    #[test]
    fn the_address_restores_the_work_however_a_mail_program_ends_it() {
        let state = after_answers("#n=11&i=4&practice=1", 3);
        let href = state.address.href();
        for link in [
            format!("{href})."),
            href.to_uppercase(),
            href.replace('&', "&amp;"),
        ] {
            let opened = State::opened_at(link);
            assert_eq!(
                (opened.address, opened.problem),
                (state.address.clone(), None)
            );
        }
        let cut = State::opened_at(href[..href.len() - 8].to_owned());
        assert_eq!(question(&cut), 1);
        assert!(cut.problem.unwrap().message.ends_with("2 answers."));
    }

    #[test]
    fn an_action_meant_for_an_earlier_question_is_ignored() {
        let mut state = after_answers("#practice=1", 1);
        let before = state.address.clone();
        state.apply(Action::Take(0, StudentAction::GiveUp).into());
        assert_eq!(state.address, before);
    }

    #[test]
    fn work_outlasts_a_stop_and_a_look_at_another_n_but_not_work_on_it() {
        let mut state = after_answers("#n=11&practice=1", 2);
        state.apply(SetPractice(false).into());
        state.apply(SetPractice(true).into());
        state.apply(AnyAction::SetN(26));
        assert_eq!(question(&state), 0);
        state.apply(AnyAction::SetN(11));
        assert_eq!(question(&state), 2);
        state.apply(AnyAction::SetN(26));
        answer(&mut state, 1);
        assert_eq!(state.address.work.as_ref().unwrap().n, 26);
        state.apply(SetPractice(false).into());
        state.apply(AnyAction::SetN(5));
        assert_eq!(state.address.href(), "#n=5&i=1");
    }

    #[test]
    fn back_keeps_later_work_but_a_new_link_brings_its_own() {
        let earlier = after_answers("#n=11&practice=1", 1).address.href();
        let question_at = |tail: &str, is_revisit| {
            let mut state = after_answers("#n=11&practice=1", 3);
            arrive(&mut state, tail, is_revisit);
            // Kept work has to be written to the entry.
            assert_eq!(state.origin == Origin::Correction, question(&state) == 3);
            question(&state)
        };
        assert_eq!(question_at(&earlier, true), 3);
        assert_eq!(question_at(&format!("{earlier}&view=table"), false), 3);
        assert_eq!(question_at("#view=walk&n=11", true), 3);
        assert_eq!(question_at(&earlier, false), 1);
        assert_eq!(question_at("#n=11&practice=1", false), 0);
        let another = after_answers("#n=11&i=2&practice=1", 1).address.href();
        assert_eq!(question_at(&another, true), 1);
    }

    #[test]
    fn starting_again_can_be_undone() {
        let mut state = after_answers("#n=11&i=2&practice=1", 3);
        let before = state.address.clone();
        state.apply(Action::StartAgain.into());
        assert_eq!(state.address.href(), "#n=11&i=2&practice=1");
        state.apply(Action::Take(0, StudentAction::Toggle(0)).into());
        let undo = state.remark.clone().unwrap().offer.unwrap();
        state.apply(*undo.action);
        assert_eq!(state.address, before);
    }

    #[test]
    fn the_answers_are_shown_once_the_work_on_this_n_is_finished() {
        let mut state = after_answers("#n=1&practice=1", 3);
        for action in [
            StudentAction::Finish,
            StudentAction::GiveUp,
            StudentAction::Finish,
        ] {
            assert_eq!(state.audience(), Audience::Practising);
            state.apply(Action::Take(3, action).into());
        }
        assert_eq!(state.audience(), Audience::Reading);
        state.apply(AnyAction::SetN(2));
        assert_eq!(state.audience(), Audience::Practising);
    }
}
