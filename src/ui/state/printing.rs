//! The worksheets and keys that are printed in place of the screen, when they are asked for.

use super::Address;
use crate::teaching::worksheet::MOST_SHEETS;
use crate::text::read::quantity::Quantity;

pub const SHEETS: Quantity = Quantity::counting("the number of sheets", MOST_SHEETS);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Printout {
    /// The size of the set, or `None` for one sheet that has no number.
    pub set: Option<u64>,
    pub has_sheets: bool,
    pub has_key: bool,
}

impl Printout {
    pub fn sheets(set: Option<u64>) -> Self {
        Self {
            set,
            has_sheets: true,
            has_key: false,
        }
    }

    pub fn key(set: Option<u64>) -> Self {
        Self {
            set,
            has_sheets: false,
            has_key: true,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Printer {
    /// What a button has asked for, until the browser's dialog closes.
    asked: Option<Printout>,
    /// Whether the browser's dialog is to open as soon as the sheets are ready.
    pub is_waiting: bool,
    /// Whether the browser is printing worksheets now.
    pub is_printing: bool,
    /// The size of the last set that was asked for.
    pub set_size: Option<u64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    Print(Printout),
    DialogOpened,
    SetPrinting(bool),
    /// Drops the set that the address names.
    CloseSet,
}

impl Printer {
    /// `None` where the browser prints the screen. An address with `sheets` is that of a set with
    /// its key.
    pub(super) fn printout(self, address: &Address) -> Option<Printout> {
        let of_link = |set| Printout {
            has_key: true,
            ..Printout::sheets(Some(set))
        };
        self.asked.or(address.sheets.map(of_link))
    }

    pub(super) fn apply(&mut self, address: &mut Address, action: Action) {
        self.is_waiting = matches!(action, Action::Print(_));
        self.is_printing = action == Action::SetPrinting(true);
        match action {
            Action::Print(printout) => {
                self.asked = Some(printout);
                self.set_size = printout.set.or(self.set_size);
            }
            Action::SetPrinting(false) => self.asked = None,
            Action::CloseSet => address.sheets = None,
            Action::DialogOpened | Action::SetPrinting(true) => {}
        }
    }

    /// A request that the browser never printed must not outlast the screen that it was made on.
    pub(super) fn follow(&mut self, old: &Address, new: &Address) {
        if old != new {
            *self = Self {
                set_size: self.set_size,
                ..Self::default()
            };
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::state::{Links, State, View};

    #[test]
    fn a_key_is_printed_once_when_asked_for_and_leaves_no_trace_in_the_address() {
        let mut state = State::opened_at("#n=26".to_owned());
        assert_eq!(state.printout(), None);
        state.apply(Action::Print(Printout::key(Some(30))).into());
        assert_eq!(state.printout(), Some(Printout::key(Some(30))));
        assert_eq!(state.address.href(), "#n=26&i=1");
        state.apply(Action::SetPrinting(false).into());
        assert_eq!(state.printout(), None);
    }

    #[test]
    fn the_address_of_a_set_prints_it_with_its_key_but_is_in_no_link_and_no_margin() {
        let mut state = State::opened_at("#n=26&sheets=30".to_owned());
        assert!(
            state
                .printout()
                .is_some_and(|set| set.has_sheets && set.has_key)
        );
        let links = Links::from(&state.address);
        assert!(View::all().all(|view| !links.to_view(view).contains("sheets")));
        for (is_printing, href) in [(true, "#n=26&i=1"), (false, "#n=26&i=1&sheets=30")] {
            state.apply(Action::SetPrinting(is_printing).into());
            assert_eq!(state.location().write_after("").unwrap().href, href);
        }
    }

    #[test]
    fn a_student_who_is_practising_gets_no_key() {
        let state = State::opened_at("#n=26&practice=1&sheets=30".to_owned());
        assert_eq!(state.printout(), Some(Printout::sheets(Some(30))));
    }

    #[test]
    fn a_set_that_is_too_large_is_refused() {
        let state = State::opened_at("#sheets=61".to_owned());
        assert_eq!(state.printout(), None);
        assert!(state.problem.unwrap().message.contains("goes up to 60"));
    }
}
