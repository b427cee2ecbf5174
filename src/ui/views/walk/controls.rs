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

const WORD_HINT: &str = "$S = x$, $T = y x$; the last letter acts first.";

#[derive(PartialEq, Properties)]
pub struct MoveControlsProps {
    pub here: Signature,
    /// How many presses of Descend reach the base.
    pub descents_left: usize,
    pub can_undo: bool,
    pub inputs: Inputs,
}

#[component]
pub fn MoveControls(props: &MoveControlsProps) -> Html {
    let MoveControlsProps {
        here,
        descents_left,
        ..
    } = *props;
    let inputs = &props.inputs;
    let refusal = use_node_ref();
    let reveal = use_reveal(&refusal);
    let problems = [Input::Moves, Input::Word].map(|input| inputs.problem_at(input).cloned());
    use_effect_with(problems, move |problems| {
        if problems.iter().any(Option::is_some) {
            reveal.emit(());
        }
    });

    let take = |steps: Vec<Step>| inputs.dispatch.on(Action::Take(steps));
    let apply = |step: Move| {
        let label = format!("Apply {}", write::generator(step));
        button(label, take(vec![Step::Move(step)]))
    };
    let descend = button("Descend", take(vec![Step::Down])).primary();
    let all_the_way = button("All the way", take(vec![Step::Down; descents_left]));
    let binding = inputs.bind_boxes(Input::Word, move |typed| {
        let taken = read_typed_word(&typed[0], here)?.into();
        Ok([taken]
            .into_iter()
            .chain(remark_on_word(&typed[0]))
            .collect())
    });
    html! {
        <div class="steering">
            <div class="row buttons" role="group" aria-label="Moves">
                { for Move::ALL.map(apply) }
                { descend.enabled(descents_left > 0) }
                { all_the_way.enabled(descents_left > 0) }
                { button("Undo", inputs.dispatch.on(Action::Undo)).enabled(props.can_undo) }
            </div>
            <Field
                label="Word or matrix"
                placeholder="e.g. (y x)^3 S"
                action="Apply"
                test_id="word-input"
                {binding}
            />
            <div class="refusal" ref={refusal}>
                { inputs.notice(Input::Moves) }
                { inputs.notice(Input::Word) }
            </div>
            { note(WORD_HINT) }
        </div>
    }
}
