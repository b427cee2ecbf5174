//! The buttons that move a number, and what is said of where it has got to.

use yew::prelude::*;

use crate::orbits::{Descent, Move, Signature};
use crate::teaching::prose::values::signature;
use crate::teaching::walking::walk::{Step, moves_in};
use crate::text::write::{self, grouped};
use crate::ui::widgets::*;

/// "is 2 moves from its base", as prose.
pub fn distance_from_base(number: Signature) -> String {
    match moves_in(Descent::from(number).path().matrix()) {
        0 => "is in its [base](base)".to_owned(),
        1 => "is 1 move from its [base](base)".to_owned(),
        moves => format!("is {} moves from its [base](base)", grouped(moves as i128)),
    }
}

pub fn move_button(step: Move, on_steps: &Callback<Vec<Step>>) -> Button {
    let label = format!("Apply {}", write::generator(step));
    button(label, on_steps.reform(move |_| vec![Step::Move(step)]))
}

#[derive(PartialEq, Properties)]
pub struct MovesProps {
    pub number: Signature,
    pub on_steps: Callback<Vec<Step>>,
    /// A button to stand before Descend.
    #[prop_or_default]
    pub other_move: Html,
    /// What stands after Descend.
    #[prop_or_default]
    pub children: Html,
}

/// It announces each move, but not the start, which the screen's own words tell.
#[component]
pub fn Moves(props: &MovesProps) -> Html {
    let MovesProps {
        number,
        ref on_steps,
        ..
    } = *props;
    let first = use_mut_ref(|| Some(number));
    first.borrow_mut().take_if(|first| *first != number);
    let said = first.borrow().is_none().then(|| {
        format!(
            "Now at {}, which {}.",
            signature(number),
            distance_from_base(number)
        )
    });
    let descend = button("Descend", on_steps.reform(|_| vec![Step::Down]));
    let is_above_base = Descent::from(number).first_move().is_some();
    html! {
        <div class="steering" role="group" aria-label="Moves">
            { move_button(Move::X, on_steps).test_id("move-x") }
            { move_button(Move::Y, on_steps).test_id("move-y") }
            { props.other_move.clone() }
            { descend.primary().test_id("descend").enabled(is_above_base) }
            { props.children.clone() }
            { spoken(said) }
        </div>
    }
}
