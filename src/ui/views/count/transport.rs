//! Back, Play and Next, and the running total. The styles keep this bar in sight.

use yew::prelude::*;

use crate::orbits::{Count, Term};
use crate::text::write::grouped;
use crate::ui::platform::jobs::Job;
use crate::ui::state::Dispatch;
use crate::ui::state::count::{Action, Place, Player, WholeSum};
use crate::ui::state::playback::Controls;
use crate::ui::widgets::*;

const DISAGREEMENT: &str =
    "The sum from divisors disagrees with the list, so this program is at fault.";

pub fn buttons(
    controls: Controls,
    place: Place,
    player: Player,
    on_action: &Callback<Action>,
) -> Html {
    let control = |label: &str, action: Option<Action>| {
        button(
            label,
            action.map(|action| on_action.reform(move |_| action)),
        )
    };
    let label = match (place.guess, player.is_asking(place)) {
        (true, true) => "Show",
        (true, false) => "Ask",
        _ if player.is_playing() => "Pause",
        _ => "Play",
    };
    html! {
        <div class="row" role="group" aria-label="Move through the terms">
            { control("Back", controls.previous) }
            { control(label, controls.toggle).primary().class("play").test_id("play") }
            { control("Next", controls.next).test_id("next-term") }
        </div>
    }
}

/// What the terms must come to: the size of A⁺, and as a check the whole sum from divisors alone.
pub struct Totals<'a> {
    pub n: u64,
    pub count: Option<Count>,
    pub sum: &'a Job<u64>,
    pub player: Player,
    pub is_hidden: bool,
    pub dispatch: &'a Dispatch,
}

impl Totals<'_> {
    /// "8 of 9". While a term's products are on their way, the styles show the total before them.
    pub fn running(&self, reached: Option<(Term, u64)>) -> Html {
        let is_playing = self.player.is_playing();
        html! {
            <>
                <p class="running">
                    if let Some((term, total)) = reached {
                        <strong
                            key={term.i}
                            data-before={is_playing.then(|| grouped(total - term.value()))}
                        >
                            { figure("running-total", total) }
                        </strong>
                    }
                    <span>
                        { text(if self.is_hidden { " so far" } else { " of " }) }
                        { self.whole() }
                    </span>
                    <small>{ text(" signatures") }</small>
                </p>
                if !self.is_hidden {
                    { self.check() }
                }
            </>
        }
    }

    pub fn of_no_terms(&self) -> Html {
        let zero = if self.is_hidden {
            symbols("0")
        } else {
            self.whole()
        };
        html! { <h2>{ prose("The [sum](sum) has no terms, so it is ") }{ zero }</h2> }
    }

    /// Only the sum from divisors has the test handle. The size of A⁺ stands in until that comes.
    fn whole(&self) -> Html {
        match (self.sum.answer(), self.count) {
            (Some(&sum), _) => figure("sum-total", sum),
            (None, Some(count)) => html! { <span>{ symbols(grouped(count.a_plus())) }</span> },
            (None, None) => Html::default(),
        }
    }

    fn check(&self) -> Html {
        let disagrees = self
            .sum
            .answer()
            .zip(self.count)
            .is_some_and(|(&sum, count)| sum != count.a_plus());
        match self.player.whole_sum(self.n) {
            WholeSum::Offered => {
                let ask = self.dispatch.on(Action::AskForSum);
                html! {
                    <p class="offer">{ button("Compute the whole sum", ask).class("inline") }</p>
                }
            }
            WholeSum::Runs if disagrees => refusal_notice(None, DISAGREEMENT, Vec::new()),
            WholeSum::Runs => job_notice("Adding up the whole sum", &[self.sum.status]),
            WholeSum::PastLimit => Html::default(),
        }
    }
}
