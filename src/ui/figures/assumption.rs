//! The mark of a figure that rests on a hypothesis.

use yew::prelude::*;

use crate::ui::widgets::text;

pub fn assumption(is_conditional: bool) -> Html {
    html! {
        if is_conditional {
            <abbr
                class="assumption"
                title="Proved under the generalised Riemann hypothesis"
                data-testid="assumption"
                data-value="GRH"
            >
                { text("under GRH") }
            </abbr>
        }
    }
}
