//! What stands in for an answer that a room is guessing.

use yew::prelude::*;

use crate::ui::widgets::*;

/// For a view or a slide that is nothing but the answer.
pub fn hidden(on_show: Callback<MouseEvent>) -> Html {
    html! {
        <section class="card withheld">
            { para("The answer is hidden, and this would give it away.") }
            <div class="row">{ button("Show the answer", on_show) }</div>
        </section>
    }
}

/// For the line under a view's headline, after any `question`.
pub fn way_to_answer(question: &str, on_show: Callback<MouseEvent>) -> Html {
    html! {
        <p class="note">{ text(question) }{ button("Show the answer", on_show).class("inline") }</p>
    }
}
