//! Where each of the player's controls leads.

use super::count::{Action, Place, Player};
use crate::orbits::Position;

/// The action of each control, or `None` where it has nothing to do.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Controls {
    pub first: Option<Action>,
    pub previous: Option<Action>,
    pub toggle: Option<Action>,
    pub next: Option<Action>,
    pub next_nonzero: Option<Action>,
    pub last: Option<Action>,
}

impl Controls {
    /// In a sum of `last` terms. `position` is the current term's, once a worker has sent it.
    pub fn new(player: Player, place: Place, last: u64, position: Option<Position>) -> Self {
        if last == 0 {
            return Self::default();
        }
        let Place {
            i, is_at_ending, ..
        } = place;
        let can_go_back = i > 1 || is_at_ending || player.is_answered;
        Self {
            first: can_go_back.then_some(Action::Seek(1)),
            previous: can_go_back.then_some(Action::Step(-1)),
            toggle: Some(Action::TogglePlay),
            next: (!is_at_ending).then_some(Action::Step(1)),
            next_nonzero: position
                .filter(|_| !place.guess)
                .and_then(|position| position.next_nonzero)
                .map(Action::Seek),
            last: (i < last).then_some(Action::Seek(last)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_term_leads_only_on_and_the_ending_only_back() {
        let first = Controls::new(Player::default(), Place::default(), 5, None);
        assert_eq!(first.previous, None);
        assert_eq!(first.next, Some(Action::Step(1)));
        let ended = Place {
            i: 5,
            is_at_ending: true,
            ..Place::default()
        };
        let ending = Controls::new(Player::default(), ended, 5, None);
        assert_eq!(ending.next, None);
        assert_eq!(ending.previous, Some(Action::Step(-1)));
    }
}
