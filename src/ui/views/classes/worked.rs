//! The chosen orbit, or an example, worked through from a signature to a class.

use yew::prelude::*;

use super::named;
use crate::teaching::orbit::class_steps::{WorkedLine, reason_for_inverse, steps};
use crate::ui::figures::orbit::chosen::ChosenCard;
use crate::ui::state::classes::Action;
use crate::ui::state::{Dispatch, Links, View};
use crate::ui::widgets::*;
use crate::worker::queries::Product;

const AN_EXAMPLE: &str = "How an orbit becomes a class. This one is an example.";

/// It works the left factor of `product`.
pub fn card(product: &Product, is_chosen: bool, links: &Links, dispatch: &Dispatch) -> Html {
    let element = product.element;
    let class = &product.left;
    let step = |step: WorkedLine| row(step.name, prose(step.value), step.reason);
    let choose_inverse = dispatch.on(Action::Choose(product.inverse.base));
    let inverse = html! {
        if class.order <= 2 {
            { text("itself") }
        } else {
            <button type="button" class="choose" onclick={choose_inverse}>
                { named(&product.inverse) }
            </button>
        }
    };
    html! {
        <ChosenCard
            {element}
            onward={links.onward_from(View::Classes, element)}
            on_close={is_chosen.then(|| dispatch.on(Action::Clear))}
        >
            if !is_chosen {
                { note(AN_EXAMPLE) }
            }
            <div
                class="steps"
            >
                { for steps(element, product.class_number).map(step) }
                { row("Inverse", inverse, reason_for_inverse(class.base, class.order)) }
            </div>
        </ChosenCard>
    }
}

fn row(name: &str, value: Html, reason: String) -> Html {
    html! {
        <>
            <h3>{ text(name) }</h3>
            <p>{ value }</p>
            { note(reason) }
        </>
    }
}
