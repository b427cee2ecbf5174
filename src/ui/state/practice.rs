//! Practice's part of the reducer.

use super::{Address, Notebook};
use crate::orbits::ListedN;
use crate::teaching::practice::{Record, StudentAction, terms_asked};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    /// An action in the question with this index. It is ignored once another is on show.
    Take(usize, StudentAction),
    StartAgain,
    /// Goes back to the work that Start again or another link replaced.
    BringBack,
}

/// The work on this n, which is blank until the first action.
pub fn record(address: &Address, n: ListedN) -> Record {
    let begun = address.work.clone();
    begun.unwrap_or_else(|| Record::new(n.get(), address.count.i))
}

pub(super) fn apply(address: &mut Address, notebook: &mut Notebook, action: Action) {
    let Some(listed) = address.subject.listed() else {
        return;
    };
    let mut record = record(address, listed.n);
    match action {
        Action::Take(question, action) if question == record.question() => {
            record.take(action);
            notebook.update(record);
        }
        Action::Take(..) => {}
        Action::StartAgain => {
            address.count.i = record.first_term;
            notebook.replace(record.n, None);
        }
        Action::BringBack => notebook.bring_back(record.n),
    }
}

/// Gives `address` the current work on its n. In Practice `i` follows the questions, so that Count
/// opens at the term where a student stops.
pub(super) fn show_work(address: &mut Address, notebook: &Notebook) {
    address.work = notebook.current(address.n()).cloned();
    let shown = address.work.as_ref().filter(|_| address.is_in_practice());
    if let Some(i) = shown.and_then(|work| work.term(terms_asked(work.n))) {
        address.count.i = i;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::teaching::Audience;
    use crate::ui::platform::history::Arrival;
    use crate::ui::state::count::Action::SetPractice;
    use crate::ui::state::{Action as AnyAction, Links, State, View};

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
        state.address.work.as_ref().map_or(0, Record::question)
    }

    fn arrive(state: &mut State, tail: &str) {
        let (tail, is_revisit) = (tail.to_owned(), false);
        state.apply(AnyAction::Arrive(Arrival { tail, is_revisit }));
    }

    /// The tab after its page is loaded anew at `tail`.
    fn reloaded(state: &State, tail: &str) -> State {
        let stored = state.notebook.changes_since(&Notebook::default());
        State::new(tail.to_owned(), Notebook::from_stored(stored))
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
    fn the_work_on_each_n_outlasts_a_stop_work_on_another_n_and_a_reload() {
        let mut state = after_answers("#n=11&practice=1", 2);
        state.apply(SetPractice(false).into());
        state.apply(AnyAction::SetN(26));
        state.apply(SetPractice(true).into());
        assert_eq!(question(&state), 0);
        answer(&mut state, 1);
        for (n, answered) in [(11, 2), (26, 1), (5, 0)] {
            assert_eq!(
                question(&reloaded(&state, &format!("#n={n}&practice=1"))),
                answered
            );
        }
    }

    #[test]
    fn a_link_shows_exactly_its_work_and_what_it_replaced_can_be_brought_back() {
        let links = [1, 4].map(|done| after_answers("#n=11&practice=1", done).address.href());
        let mut state = after_answers("#n=11&practice=1", 2);
        for link in [&links[0], &links[1], &links[0]] {
            arrive(&mut state, link);
            assert_eq!(&state.address.href(), link);
        }
        for answered in [4, 2, 1] {
            state.apply(Action::BringBack.into());
            assert_eq!(question(&state), answered);
        }
    }

    #[test]
    fn starting_again_can_be_undone_after_new_answers_and_a_reload() {
        let mut state = after_answers("#n=11&i=2&practice=1", 3);
        let before = state.address.clone();
        state.apply(Action::StartAgain.into());
        assert_eq!(state.address.href(), "#n=11&i=2&practice=1");
        answer(&mut state, 1);
        let mut state = reloaded(&state, &state.address.href());
        state.apply(Action::BringBack.into());
        assert_eq!(state.address, before);
    }

    #[test]
    fn only_the_address_of_practice_itself_holds_the_work_but_an_old_one_brings_it() {
        let state = after_answers("#n=11&i=2&practice=1", 3);
        let links = Links::from(&state.address);
        assert_eq!(links.to_homework(), "#n=11&i=2&practice=1");
        assert!(View::all().all(|view| !links.to_view(view).contains("work")));

        let code = state.address.work.unwrap().code();
        let mut old = State::opened_at(format!("#view=picture&n=26&work={code}"));
        assert_eq!(
            old.location().write_after("").unwrap().href,
            "#view=picture&n=26"
        );
        arrive(&mut old, "#n=11&practice=1");
        assert_eq!(question(&old), 3);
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
