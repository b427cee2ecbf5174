//! The player's logic, shared with the presentation: the current term, where each control leads, and Play.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::orbits::{Term, last_term};
use crate::text::write::{counted, grouped};
use crate::ui::jobs::{Job, use_job};
use crate::ui::model::Model;
use crate::ui::state::{Action, SPEEDS};
use crate::ui::widgets::display;
use crate::worker::queries::{FirstTerms, TermAt, TermSheet};

/// So many terms are written out in the running sum.
const TERMS_WRITTEN_OUT: u64 = 10;

/// An action is `None` where its control has nothing to do.
#[derive(Clone, PartialEq)]
pub struct Player {
    pub sheet: Job<TermSheet>,
    pub opening: Job<Vec<Term>>,
    pub first: Option<Action>,
    pub previous: Option<Action>,
    pub toggle: Option<Action>,
    pub next: Option<Action>,
    pub last: Option<Action>,
}

#[hook]
pub fn use_player(model: &Model) -> Player {
    let (state, i) = (&model.state, model.address().i);
    let last = model.listed_n().map_or(0, last_term);
    let n = Some(model.n()).filter(|_| last > 0);
    let sheet = use_job(n.map(|n| TermAt { n, i }));
    let opening = use_job(n.map(|n| FirstTerms { n, most: TERMS_WRITTEN_OUT }));

    // Skipping needs this term's sheet; until it comes, a step stays where it is.
    let position = sheet.current().map(|sheet| sheet.position);
    let back_to = position.map_or(i, |position| position.previous_nonzero.unwrap_or(1));
    let on_to = position.map_or(i, |position| position.next_nonzero.unwrap_or(last));
    let upcoming =
        (state.playing && position.is_some()).then_some(if state.skip_zeros { on_to } else { i + 1 });
    let dispatcher = state.dispatcher();
    use_effect_with((upcoming, SPEEDS[state.speed].1), move |&(upcoming, delay)| {
        let timer = upcoming.map(|i| Timeout::new(delay, move || dispatcher.dispatch(Action::Advance(i))));
        move || drop(timer)
    });

    let step = |by: i64, skipping_to: u64| {
        if state.skip_zeros { Action::Seek(skipping_to) } else { Action::Step(by) }
    };
    Player {
        sheet,
        opening,
        first: (i > 1 && last > 0).then_some(Action::Seek(1)),
        previous: (i > 1 && last > 0).then(|| step(-1, back_to)),
        toggle: (last > 1 && !model.address().practice).then_some(Action::SetPlaying(!state.playing)),
        next: (i < last).then(|| step(1, on_to)),
        last: (i < last).then_some(Action::Seek(last)),
    }
}

impl Player {
    /// The step for a screen reader. Play is announced once, and the step again when it stops.
    pub fn sentence(&self, model: &Model) -> String {
        if model.state.playing {
            return "Playing.".to_owned();
        }
        let Some(sheet) = self.sheet.current() else { return String::new() };
        let (term, n) = (sheet.term, model.n());
        let [i, last, total] = [term.i, last_term(n), sheet.position.running_total].map(grouped);
        let opening = format!(
            "Term {i} of {last}: {i} squared plus {} is {}",
            grouped(n),
            grouped(term.product(n) as i128)
        );
        if model.state.hides_term() {
            return format!("{opening}. What is the term?");
        }
        let ending = match model.count() {
            Some(count) if term.i == last_term(n) => {
                format!(" That ends the sum; there are {}.", counted(count.orbits(), "orbit"))
            }
            _ => String::new(),
        };
        let (divisors, small, value) =
            (counted(term.d, "divisor"), grouped(term.d_up_to_i), grouped(term.value()));
        format!(
            "{opening}, with {divisors}, {small} of them at most {i}. The term is {value}, and the running total {total}.{ending}"
        )
    }
}

pub fn sum_formula(n: u64) -> Html {
    let name = if n < 1000 { grouped(n) } else { "n".to_owned() };
    let source =
        format!("|A^+| = ∑_(i=1)^({}) [d(i^2 + {name}) − 2 d_(≤i)(i^2 + {name})]", grouped(last_term(n)));
    html! { <p class="sum-formula">{ display(&source) }</p> }
}
