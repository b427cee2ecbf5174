//! The one table of keys. The handlers and the Keys list are both made from it.

use super::{Action, Content, State, count, explaining, lesson, walk};
use crate::orbits::Move;
use crate::teaching::lesson::{Chapter, Scene};
use crate::teaching::walking::walk::Step;

#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    Send(Action),
    /// Scrolls the slide down (1) or up (−1), and steps that way once it can scroll no further.
    ScrollOrStep(isize),
    ToggleFullScreen,
    /// Comes back to the lesson, and fills the screen.
    Present,
    /// Moves the focus to the field for n, which then gets the digit.
    TypeN,
    /// The picture's frame carries these out, while it has the focus.
    Pan {
        right: f64,
        down: f64,
    },
    Zoom {
        is_in: bool,
    },
    ResetView,
}

#[derive(PartialEq)]
pub struct Shortcut {
    /// Each as `KeyboardEvent.key` names it, but with Space spelt out, and in any case.
    pub keys: &'static [&'static str],
    pub effect: &'static str,
    pub command: Command,
}

/// A clicker sends these, and cannot move the focus, so they work within a field too.
pub const CLICKER_KEYS: [&str; 3] = ["PageDown", "PageUp", "F5"];
pub const DIGITS: &[&str] = &["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"];

fn shortcut(keys: &'static [&str], effect: &'static str, command: Command) -> Shortcut {
    Shortcut {
        keys,
        effect,
        command,
    }
}

fn sending(keys: &'static [&str], effect: &'static str, action: impl Into<Action>) -> Shortcut {
    shortcut(keys, effect, Command::Send(action.into()))
}

fn of_count() -> Vec<Shortcut> {
    use count::Action::{Step, TogglePlay};
    vec![
        sending(&["Space"], "Play or pause", TogglePlay),
        sending(&["ArrowRight", "PageDown"], "Next term", Step(1)),
        sending(&["ArrowLeft", "PageUp"], "Previous term", Step(-1)),
    ]
}

fn of_lesson() -> Vec<Shortcut> {
    use lesson::Action::{Open, Step, ToggleBlank};
    vec![
        sending(&["Space", "ArrowRight", "PageDown"], "Next", Step(1)),
        sending(
            &["Shift+Space", "ArrowLeft", "PageUp", "Backspace"],
            "Back",
            Step(-1),
        ),
        shortcut(
            &["ArrowDown"],
            "Scroll down, then Next",
            Command::ScrollOrStep(1),
        ),
        shortcut(
            &["ArrowUp"],
            "Scroll up, then Back",
            Command::ScrollOrStep(-1),
        ),
        sending(&["Home"], "First slide", Open(Chapter::Question)),
        sending(&["End"], "Last slide", Step(isize::MAX)),
        shortcut(DIGITS, "Type another n", Command::TypeN),
        sending(&["B", "."], "Blank the screen", ToggleBlank),
        shortcut(&["F"], "Full screen", Command::ToggleFullScreen),
        shortcut(
            &["F5"],
            "After Esc, come back to the same slide",
            Command::Present,
        ),
    ]
}

/// `take` makes the action for the number that is on show.
fn of_moves(take: fn(Vec<Step>) -> Action) -> Vec<Shortcut> {
    vec![
        sending(&["X"], "Apply x", take(vec![Step::Move(Move::X)])),
        sending(&["Y"], "Apply y", take(vec![Step::Move(Move::Y)])),
        sending(&["Z"], "Apply y²", take(vec![Step::Move(Move::YSquared)])),
        sending(&["D"], "Descend", take(vec![Step::Down])),
    ]
}

pub fn of_picture() -> Vec<Shortcut> {
    let pan = |right, down| Command::Pan { right, down };
    vec![
        shortcut(&["ArrowLeft"], "In the picture, pan left", pan(-1.0, 0.0)),
        shortcut(&["ArrowRight"], "Pan right", pan(1.0, 0.0)),
        shortcut(&["ArrowUp"], "Pan up", pan(0.0, -1.0)),
        shortcut(&["ArrowDown"], "Pan down", pan(0.0, 1.0)),
        shortcut(&["+", "="], "Zoom in", Command::Zoom { is_in: true }),
        shortcut(&["-"], "Zoom out", Command::Zoom { is_in: false }),
        shortcut(&["0"], "Reset the view", Command::ResetView),
    ]
}

pub fn command_for(key: &str, shortcuts: Vec<Shortcut>) -> Option<Command> {
    let has_key = |shortcut: &Shortcut| {
        shortcut
            .keys
            .iter()
            .any(|own| own.eq_ignore_ascii_case(key))
    };
    shortcuts
        .into_iter()
        .find(has_key)
        .map(|shortcut| shortcut.command)
}

impl State {
    /// The keys of the screen on show.
    pub fn shortcuts(&self) -> Vec<Shortcut> {
        let mut shortcuts = match self.content() {
            Content::Count(_) => of_count(),
            Content::Lesson(_) => of_lesson(),
            Content::Walk(_) => vec![sending(&["U", "Backspace"], "Undo", walk::Action::Undo)],
            Content::Picture(_) => of_picture(),
            _ => Vec::new(),
        };
        let has_walk = match self.content() {
            Content::Walk(_) => true,
            Content::Picture(_) => self.address.pick.is_some(),
            _ => false,
        };
        if self.has_tree_in_card() || self.scene() == Some(Scene::Orbit) {
            shortcuts.splice(..0, of_moves(Action::Try));
        } else if has_walk {
            shortcuts.splice(..0, of_moves(|steps| walk::Action::Take(steps).into()));
        }
        // A clicker's one button sends Escape and F5 by turns. Otherwise F5 must still reload.
        if self.screen.is_paused {
            shortcuts.push(shortcut(&["F5"], "Back to the lesson", Command::Present));
        }
        shortcuts.extend([
            sending(&["Escape"], "Close the topmost thing", Action::Escape),
            sending(&["?"], "Show this list", Action::ListKeys(true)),
        ]);
        shortcuts
    }

    /// What Escape does: it closes a menu, or else a card, or else the lesson. A field has already
    /// kept the key if it had an edit to undo.
    pub(super) fn closing_topmost(&self) -> Action {
        if self.menu.is_some() {
            Action::SetMenu(None)
        } else if self.meanings.on_show().is_some() {
            explaining::Action::Close.into()
        } else {
            lesson::Action::LeaveForNow.into()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::teaching::meanings::Meaning;
    use crate::ui::state::View;

    #[test]
    fn escape_closes_a_menu_then_a_card_and_last_the_lesson() {
        let mut state = State::opened_at("#view=lesson".to_owned());
        state.apply(explaining::Action::Open(Meaning::named("x").unwrap()).into());
        state.apply(Action::SetMenu(Some("Chapters")));
        for expected in [
            (true, View::Lesson),
            (false, View::Lesson),
            (false, View::Count),
        ] {
            state.apply(Action::Escape);
            assert_eq!(state.menu, None);
            assert_eq!(
                (state.meanings.on_show().is_some(), state.address.view),
                expected
            );
        }
    }

    #[test]
    fn no_key_has_two_uses_on_one_screen() {
        for view in View::all() {
            let shortcuts = State::opened_at(format!("#view={}", view.key())).shortcuts();
            let keys: Vec<_> = shortcuts.iter().flat_map(|one| one.keys).collect();
            let distinct: std::collections::BTreeSet<_> = keys.iter().collect();
            assert_eq!(distinct.len(), keys.len(), "{view:?}");
        }
    }
}
