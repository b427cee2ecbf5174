//! The orbit that is multiplied, worked through from a signature to a class and an ideal.

use yew::prelude::*;

use crate::teaching::orbit::class_steps::{WorkedLine, steps};
use crate::ui::figures::orbit::chosen::ways_onward;
use crate::ui::state::{Links, View};
use crate::ui::widgets::*;
use crate::worker::queries::Product;

/// It works the left factor of `product`.
pub fn working(product: &Product, links: &Links) -> Html {
    let element = product.element;
    let line = |line: WorkedLine| {
        html! {
            <>
                <dt>{ text(line.name) }</dt>
                <dd>
                    { prose(line.value) }
                    <span class="note">{ prose(format!(" {}", line.reason)) }</span>
                </dd>
            </>
        }
    };
    let ways = links.onward_from(View::Classes, element);
    html! {
        <>
            <dl class="facts">{ for steps(element, product.left.order).map(line) }</dl>
            <p class="onward">{ ways_onward(product.left.numbering, element, &ways) }</p>
        </>
    }
}
