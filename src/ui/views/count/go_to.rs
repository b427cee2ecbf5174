//! The player's menu: going to a term, and how Play moves.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use crate::orbits::last_term;
use crate::text::write::grouped;
use crate::ui::state::count::{Action, Player, Speed, term_index};
use crate::ui::state::playback::Controls;
use crate::ui::state::{Input, Inputs};
use crate::ui::widgets::*;

const SPEEDS: [(Speed, &str); 4] = [
    (Speed::Slow, "Slow"),
    (Speed::Normal, "Normal"),
    (Speed::Fast, "Fast"),
    (Speed::Fastest, "Fastest"),
];

pub fn options(n: u64, i: u64, player: Player, controls: Controls, inputs: &Inputs) -> Html {
    let dispatch = &inputs.dispatch;
    let jump = |label: &str, action: Option<Action>| {
        button(label, action.map(|action| dispatch.on(action)))
    };
    let option = |(speed, label): (Speed, &str)| {
        labelled(html! { <option selected={speed == player.speed} /> }, label)
    };
    html! {
        <Menu label="Options" class="options">
            // Play would overwrite what is being typed.
            <div class="row" onfocusin={dispatch.on(Action::SetPlaying(false))}>
                <Field
                    binding={inputs.number(Input::Term, term_index(n), Action::Seek)}
                    value={grouped(i)}
                    label={text("Term")}
                />
                { prose(format!("of `{}`", grouped(last_term(n)))) }
            </div>
            <div class="row">
                { jump("First", controls.first).class("closes") }
                { jump("Last", controls.last).class("closes") }
                { jump("Next non-zero term", controls.next_nonzero) }
            </div>
            <label>
                { text("Speed ") }
                <select onchange={dispatch.with(chosen_speed)}>{ for SPEEDS.map(option) }</select>
            </label>
            { checkbox("Skip zero terms", player.skips_zeros, dispatch.with(Action::SetSkipZeros)) }
        </Menu>
    }
}

fn chosen_speed(event: Event) -> Action {
    let select: HtmlSelectElement = event.target_unchecked_into();
    let chosen = SPEEDS.get(select.selected_index() as usize);
    Action::SetSpeed(chosen.map(|&(speed, _)| speed).unwrap_or_default())
}
