//! The buttons and the field that move the element.

use yew::prelude::*;

use crate::orbits::{Descent, Move, Signature};
use crate::teaching::walking::walk::Step;
use crate::ui::figures::walk::moves::{Moves, move_button};
use crate::ui::inputs::Inputs;
use crate::ui::platform::scrolling::use_reveal;
use crate::ui::state::Input;
use crate::ui::state::walk::{Action, read_typed_word};
use crate::ui::widgets::*;

pub fn moves(number: Signature, can_undo: bool, inputs: &Inputs) -> Html {
    let on_steps = inputs.dispatch.with(Action::Take);
    let runs = Descent::from(number).runs().len();
    let all_the_way = button(
        "All the way",
        on_steps.reform(move |_| vec![Step::Down; runs]),
    );
    let other_move = Html::from(move_button(Move::YSquared, &on_steps));
    html! {
        <Moves {number} {on_steps} {other_move}>
            { all_the_way.enabled(runs > 0) }
            { button("Undo", inputs.dispatch.on(Action::Undo)).enabled(can_undo) }
        </Moves>
    }
}

#[derive(PartialEq, Properties)]
pub struct WordFieldProps {
    pub here: Signature,
    pub inputs: Inputs,
}

#[component]
pub fn WordField(&WordFieldProps { here, ref inputs }: &WordFieldProps) -> Html {
    let root = use_node_ref();
    let reveal = use_reveal(&root);
    use_effect_with(inputs.problem_at(Input::Word).cloned(), move |problem| {
        if problem.is_some() {
            reveal.emit(());
        }
    });
    let binding = inputs.bind(Input::Word, move |typed| {
        Ok(read_typed_word(typed, here)?.into())
    });
    html! {
        <div class="on-screen" ref={root}>
            <Field
                label="Word or matrix"
                placeholder="e.g. (y x)^3"
                action="Apply"
                test_id="word-input"
                {binding}
            />
            { inputs.notice(Input::Word) }
        </div>
    }
}
