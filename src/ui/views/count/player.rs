//! Play in the browser: its timer, and the motion of each term.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use js_sys::Date;
use yew::prelude::*;

use crate::orbits::{ListedN, Signature};
use crate::ui::figures::orbit::chip::Journey;
use crate::ui::platform::browser::prefers_reduced_motion;
use crate::ui::platform::jobs::{Job, use_job};
use crate::ui::platform::motion::Flight;
use crate::ui::state::Dispatch;
use crate::ui::state::count::{Action, Player};
use crate::worker::queries::{ScheduleOf, WorkedTerm};
use crate::worker::schedule::Stop;

/// The rest of a stop is for reading.
const LONGEST_MOTION_MS: u32 = 2400;
/// A quicker motion could not be followed.
const SHORTEST_MOTION_MS: u32 = 1400;

/// Moves on from term `i` while the player plays. Returns the motion of the term that is on show.
#[hook]
pub fn use_play(
    n: ListedN,
    i: u64,
    player: Player,
    worked: &Job<WorkedTerm>,
    dispatch: &Dispatch,
) -> Option<Motion> {
    let schedule = use_job(player.playing_from.map(|from| ScheduleOf { n, from }));
    let stops = schedule.current().map_or(&[][..], Vec::as_slice);
    let stop_at = |i: u64| stops.iter().copied().find(|stop| stop.i == i);

    // A stop's time runs while its term is worked, but no term is left before it is shown.
    let is_over = use_is_over(stop_at(i)) && worked.current().is_some();
    let next = stops.iter().map(|stop| stop.i).find(|&next| next > i);
    let dispatch = dispatch.clone();
    use_effect_with(is_over.then(|| next.unwrap_or(i + 1)), move |&next| {
        if let Some(next) = next {
            dispatch.send(Action::Advance(next));
        }
    });

    let shown = worked.answer().filter(|worked| worked.term.value() > 0);
    shown.and_then(|worked| motion_of(stop_at(worked.term.i)?))
}

/// On a slow device each stop starts late. It is then shortened, so that the delays do not add up.
#[hook]
fn use_is_over(stop: Option<Stop>) -> bool {
    let ended = use_state_eq(|| None);
    let setter = ended.setter();
    let due_ms = use_mut_ref(|| None::<f64>);
    use_effect_with(stop, move |&stop| {
        setter.set(None);
        let now_ms = Date::now();
        let start_ms = due_ms.take().unwrap_or(now_ms);
        let timer = stop.map(|stop| {
            due_ms.replace(Some(start_ms + f64::from(stop.ms)));
            let late_ms = (now_ms - start_ms) as u32;
            let left_ms = stop.ms - late_ms.min(stop.ms / 2);
            Timeout::new(left_ms, move || setter.set(Some(stop)))
        });
        move || drop(timer)
    });
    stop.is_some() && *ended == stop
}

fn motion_of(stop: Stop) -> Option<Motion> {
    (stop.ms >= SHORTEST_MOTION_MS && !prefers_reduced_motion()).then_some(Motion {
        i: stop.i,
        ms: stop.ms.min(LONGEST_MOTION_MS),
    })
}

/// The motion at the start of term `i`.
#[derive(Clone, Copy, PartialEq)]
pub struct Motion {
    pub i: u64,
    pub ms: u32,
}

/// Sends each of the `survivors` from its product to its corner, if they are drawn with the
/// journeys that this returns.
#[hook]
pub fn use_flights(motion: Option<Motion>, survivors: &[(Signature, usize)]) -> Rc<Vec<Journey>> {
    let journeys = use_memo(motion, |motion| {
        let moving = survivors.iter().filter(|_| motion.is_some());
        let journey = |&(element, _): &(Signature, usize)| Journey {
            element,
            product: NodeRef::default(),
            corner: NodeRef::default(),
        };
        moving.map(journey).collect::<Vec<_>>()
    });
    let launched = journeys.clone();
    use_effect_with(motion, move |&motion| {
        let flights: Vec<Flight> = launched
            .iter()
            .filter_map(|journey| launch(journey, motion?))
            .collect();
        move || drop(flights)
    });
    journeys
}

fn launch(journey: &Journey, motion: Motion) -> Option<Flight> {
    Flight::new(&journey.product.cast()?, &journey.corner.cast()?, motion.ms)
}
