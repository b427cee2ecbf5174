//! The menu that leads to any term.

use yew::prelude::*;

use crate::orbits::last_term;
use crate::text::write::grouped;
use crate::ui::inputs::Inputs;
use crate::ui::state::Input;
use crate::ui::state::count::{Action, term_index};
use crate::ui::state::playback::Controls;
use crate::ui::widgets::*;

pub fn menu(n: u64, i: u64, controls: Controls, inputs: &Inputs) -> Html {
    let dispatch = &inputs.dispatch;
    let jump = |label: &str, action: Option<Action>| {
        button(label, action.map(|action| dispatch.on(action)))
    };
    html! {
        <Menu label="Go to" class="go-to">
            // Play would overwrite what is being typed.
            <div class="row" onfocusin={dispatch.on(Action::SetPlaying(false))}>
                <Field
                    binding={inputs.number(Input::Term, term_index(n), Action::Seek)}
                    value={grouped(i)}
                    label="Term"
                />
                { prose(format!("of `{}`", grouped(last_term(n)))) }
            </div>
            <div class="row">
                { jump("First", controls.first).class("closes") }
                { jump("Last", controls.last).class("closes") }
                { jump("Next non-zero term", controls.next_nonzero) }
            </div>
        </Menu>
    }
}
