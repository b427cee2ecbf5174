//! The player's controls.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::Player;
use crate::orbits::last_term;
use crate::text::Quantity;
use crate::text::write::grouped;
use crate::ui::address::Address;
use crate::ui::model::Model;
use crate::ui::state::{Action, SPEEDS, Spot};
use crate::ui::widgets::{Field, checkbox, math, number_reader, problem};

/// A button for one of the player's actions.
pub fn control(model: &Model, label: &'static str, action: &Option<Action>) -> Html {
    html! {
        <button
            type="button"
            class={classes!(matches!(label, "Play" | "Pause").then_some("primary play"))}
            data-testid={(label == "Next").then_some("next-term")}
            aria-disabled={action.is_none().then_some("true")}
            onclick={action.clone().map(|action| model.on(action))}
        >
            { label }
        </button>
    }
}

pub fn transport(model: &Model, player: &Player) -> Html {
    let read = number_reader(Spot::Term, Quantity::term_index(model.n()), Action::Seek);
    html! {
        <>
            <div class="row transport">
                <div class="row" role="group" aria-label="Move through the terms">
                    { control(model, "First", &player.first) }
                    { control(model, "Back", &player.previous) }
                    { control(model, if model.state.playing { "Pause" } else { "Play" }, &player.toggle) }
                    { control(model, "Next", &player.next) }
                    { control(model, "Last", &player.last) }
                </div>
                // Play would overwrite what is being typed.
                <div class="row" onfocusin={model.on(Action::SetPlaying(false))}>
                    <Field
                        model={model.clone()}
                        spot={Spot::Term}
                        value={grouped(model.address().i)}
                        width=2
                        {read}
                        label={html! { <><span class="unseen">{ "Term " }</span>{ math("i =") }</> }}
                    />
                    <span>{ "of " }{ grouped(last_term(model.n())) }</span>
                </div>
            </div>
            { problem(model, Spot::Term) }
        </>
    }
}

pub fn options(model: &Model) -> Html {
    let (state, address) = (&model.state, model.address());
    let dispatcher = state.dispatcher();
    let onchange = move |event: Event| {
        let chosen = event.target_unchecked_into::<HtmlSelectElement>().selected_index();
        dispatcher.dispatch(Action::SetSpeed(chosen.unsigned_abs() as usize));
    };
    let speed = |(index, &(name, _)): (usize, &(&'static str, u32))| {
        html! { <option selected={index == state.speed}>{ name }</option> }
    };
    html! {
        <div class="row options">
            <label>
                { "Speed " }
                <select {onchange}>{ for SPEEDS.iter().enumerate().map(speed) }</select>
            </label>
            { checkbox("Skip zero terms", state.skip_zeros, model.on(Action::SetSkipZeros(!state.skip_zeros))) }
            { checkbox("Practice", address.practice, model.on(Address { practice: !address.practice, ..address.clone() })) }
        </div>
    }
}
