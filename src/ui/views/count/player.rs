//! The player's logic: the current term, where each control leads, and Play.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::orbits::limits::MAX_LISTED_N;
use crate::orbits::{Count, Term, last_term};
use crate::text::write::{counted, grouped};
use crate::ui::platform::jobs::{Job, use_job};
use crate::ui::state::Dispatch;
use crate::ui::state::count::{Action, Place, Player, Speed};
use crate::worker::queries::{FirstTerms, TermAt, WorkedTerm};

/// So many terms are written out in the running sum.
const TERMS_WRITTEN_OUT: u64 = 10;

/// An action is `None` where its control has nothing to do.
#[derive(Clone, PartialEq)]
pub struct Playback {
    pub worked: Job<WorkedTerm>,
    pub opening: Job<Vec<Term>>,
    pub is_playing: bool,
    pub first: Option<Action>,
    pub previous: Option<Action>,
    pub toggle: Option<Action>,
    pub next: Option<Action>,
    pub last: Option<Action>,
}

fn ms_a_term(speed: Speed) -> u32 {
    match speed {
        Speed::Slow => 2400,
        Speed::Normal => 1200,
        Speed::Fast => 350,
        Speed::Fastest => 60,
    }
}

#[hook]
pub fn use_playback(n: u64, place: Place, player: Player, dispatch: &Dispatch) -> Playback {
    let (i, last) = (place.i, if n <= MAX_LISTED_N { last_term(n) } else { 0 });
    let worked = use_job((last > 0).then_some(TermAt { n, i }));
    let opening = use_job((last > 0).then_some(FirstTerms { n, most: TERMS_WRITTEN_OUT }));

    // Skipping needs this term worked; until it comes, a step stays where it is.
    let position = worked.current().map(|worked| worked.position);
    let back_to = position.map_or(i, |position| position.previous_nonzero.unwrap_or(1));
    let on_to = position.map_or(i, |position| position.next_nonzero.unwrap_or(last));
    let upcoming =
        (player.is_playing && position.is_some()).then_some(if player.skips_zeros { on_to } else { i + 1 });
    let dispatch = dispatch.clone();
    use_effect_with((upcoming, ms_a_term(player.speed)), move |&(upcoming, delay)| {
        let timer = upcoming.map(|i| Timeout::new(delay, move || dispatch.send(Action::Advance(i))));
        move || drop(timer)
    });

    let step = |by: i64, skipping_to: u64| {
        if player.skips_zeros { Action::Seek(skipping_to) } else { Action::Step(by) }
    };
    Playback {
        worked,
        opening,
        is_playing: player.is_playing,
        first: (i > 1 && last > 0).then_some(Action::Seek(1)),
        previous: (i > 1 && last > 0).then(|| step(-1, back_to)),
        toggle: (last > 1 && !place.practice).then_some(Action::SetPlaying(!player.is_playing)),
        next: (i < last).then(|| step(1, on_to)),
        last: (i < last).then_some(Action::Seek(last)),
    }
}

impl Playback {
    /// The step for a screen reader. Play is announced once, and the step again when it stops.
    pub fn sentence(&self, n: u64, count: Option<Count>, is_hidden: bool) -> Option<String> {
        if self.is_playing {
            return Some("Playing.".to_owned());
        }
        let WorkedTerm { term, position, .. } = *self.worked.current()?;
        let [i, last, total] = [term.i, last_term(n), position.running_total].map(grouped);
        let opening = format!(
            "Term {i} of {last}: {i} squared plus {} is {}",
            grouped(n),
            grouped(term.product(n) as i128)
        );
        if is_hidden {
            return Some(format!("{opening}. What is the term?"));
        }
        let ending = match count {
            Some(count) if term.i == last_term(n) => {
                format!(" That ends the sum; there are {}.", counted(count.orbits(), "orbit"))
            }
            _ => String::new(),
        };
        let (divisors, small, value) =
            (counted(term.d, "divisor"), grouped(term.d_up_to_i), grouped(term.value()));
        Some(format!(
            "{opening}, with {divisors}, {small} of them at most {i}. The term is {value}, and the running total {total}.{ending}"
        ))
    }
}
