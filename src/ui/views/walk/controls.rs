//! The buttons and the field that move the element.

use yew::prelude::*;

use crate::orbits::{Move, Signature};
use crate::teaching::walking::trail::Step;
use crate::text::write;
use crate::ui::inputs::Inputs;
use crate::ui::platform::scrolling::use_reveal;
use crate::ui::state::Input;
use crate::ui::state::walk::{Action, read_typed_word, remark_on_word};
use crate::ui::widgets::*;

/// `descents_left` is how many presses of Descend reach the base.
pub fn moves(descents_left: usize, can_undo: bool, inputs: &Inputs) -> Html {
    let take = |steps: Vec<Step>| inputs.dispatch.on(Action::Take(steps));
    let apply = |step: Move| {
        let label = format!("Apply {}", write::generator(step));
        button(label, take(vec![Step::Move(step)]))
    };
    let descend = button("Descend", take(vec![Step::Down])).primary();
    let all_the_way = button("All the way", take(vec![Step::Down; descents_left]));
    html! {
        <div class="steering" role="group" aria-label="Moves">
            { for Move::ALL.map(apply) }
            { descend.enabled(descents_left > 0) }
            { all_the_way.enabled(descents_left > 0) }
            { button("Undo", inputs.dispatch.on(Action::Undo)).enabled(can_undo) }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct WordFieldProps {
    pub here: Signature,
    pub inputs: Inputs,
}

/// Under it stands the refusal of any move.
#[component]
pub fn WordField(&WordFieldProps { here, ref inputs }: &WordFieldProps) -> Html {
    let root = use_node_ref();
    let reveal = use_reveal(&root);
    let problems = [Input::Moves, Input::Word].map(|input| inputs.problem_at(input).cloned());
    use_effect_with(problems, move |problems| {
        if problems.iter().any(Option::is_some) {
            reveal.emit(());
        }
    });
    let binding = inputs.bind_boxes(Input::Word, move |typed| {
        let taken = read_typed_word(&typed[0], here)?.into();
        Ok([taken]
            .into_iter()
            .chain(remark_on_word(&typed[0]))
            .collect())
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
            { inputs.notice(Input::Moves) }
            { inputs.notice(Input::Word) }
        </div>
    }
}
