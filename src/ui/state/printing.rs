//! What Count, Practice and the lesson print in place of themselves.

use super::Address;
use crate::teaching::Audience;
use crate::teaching::worksheet::MOST_SHEETS;
use crate::text::read::quantity::Quantity;

pub const SHEETS: Quantity = Quantity::counting("the number of sheets", MOST_SHEETS);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Printout {
    Blank,
    Key,
    /// So many sheets, and then their key.
    Set(u64),
}

/// What a link does not carry. The size of a set is in the address.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Printer {
    is_blank: bool,
    /// Whether the browser's dialog is to open as soon as the sheets are ready.
    pub is_waiting: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    Print(Printout),
    DialogOpened,
    /// Lets the lesson print its notes again.
    DropSet,
}

impl Printer {
    pub fn printout(self, address: &Address, audience: Audience) -> Printout {
        match address.sheets {
            _ if audience == Audience::Practising => Printout::Blank,
            Some(sheets) => Printout::Set(sheets),
            None if self.is_blank => Printout::Blank,
            None => Printout::Key,
        }
    }

    pub(super) fn apply(&mut self, address: &mut Address, action: Action) {
        self.is_waiting = matches!(action, Action::Print(_));
        match action {
            Action::Print(printout) => {
                self.is_blank = printout == Printout::Blank;
                address.sheets = match printout {
                    Printout::Set(sheets) => Some(sheets.clamp(SHEETS.least, SHEETS.most)),
                    Printout::Blank | Printout::Key => None,
                };
            }
            Action::DropSet => address.sheets = None,
            Action::DialogOpened => {}
        }
    }

    /// A request to print does not outlast its n or its view.
    pub(super) fn follow(&mut self, old: &Address, new: &Address) {
        self.is_waiting &= old.topic() == new.topic();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::state::State;

    fn printout(state: &State) -> Printout {
        state.printer.printout(&state.address, state.audience())
    }

    #[test]
    fn a_set_is_in_the_address_until_something_else_is_printed() {
        let mut state = State::opened_at("#n=26".to_owned());
        state.apply(Action::Print(Printout::Set(30)).into());
        assert_eq!(state.address.href(), "#n=26&i=1&sheets=30");
        let reopened = State::opened_at(state.address.href());
        assert_eq!(printout(&reopened), Printout::Set(30));
        assert!(state.printer.is_waiting && !reopened.printer.is_waiting);
        state.apply(Action::Print(Printout::Blank).into());
        assert_eq!(printout(&state), Printout::Blank);
    }

    #[test]
    fn a_student_who_is_practising_gets_no_key() {
        let state = State::opened_at("#n=26&practice=1&sheets=30".to_owned());
        assert_eq!(printout(&state), Printout::Blank);
    }

    #[test]
    fn a_set_that_is_too_large_is_refused() {
        let state = State::opened_at("#sheets=61".to_owned());
        assert_eq!(printout(&state), Printout::Key);
        assert!(state.problem.unwrap().message.contains("goes up to 60"));
    }
}
