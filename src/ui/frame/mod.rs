//! What surrounds every view: choosing n, the answer, the tabs and the footer.

mod answer;
mod footer;
mod header;
mod key_list;
mod lesson;

pub use answer::{answer, count_formula};
pub use footer::Footer;
pub use header::Header;
pub use key_list::KeyList;
pub use lesson::lesson;
use yew::prelude::*;

use super::address::View;
use super::jobs::{resume, use_failure};
use super::model::Model;
use super::teach::tour_stop;
use super::widgets::{button, link, placeholder, prose};

pub const QUESTION: &str = "The modular group, made of $x(z) = −1 // z$ and $y(z) = 1 − 1 // z$, splits $M_(−n)$, the numbers \
    $(a + √(−n)) // c$ with $c$ dividing $a^2 + n$, into orbits. How many?";
pub const SIGNATURES: &str = "The signature $(a, b, c)$ stands for $(a + √(−n)) // c$, with $b c = a^2 + n$. It is in $A^+$ if $0 < a < b, c$.";

pub fn introduction() -> Html {
    html! { <p class="introduction">{ prose(QUESTION) }{ " " }{ link("Take the tour", &tour_stop(1)) }</p> }
}

pub fn tabs(model: &Model) -> Html {
    let tab = |view: View| {
        let current = (view == model.address().view).then_some("page");
        html! { <a href={model.address().with_view(view).href()} aria-current={current}>{ view.name() }</a> }
    };
    html! { <nav class="tabs" aria-label="Views">{ for View::TABS.map(tab) }</nav> }
}

#[component]
pub fn WorkerFailure() -> Html {
    let Some(cause) = use_failure() else { return placeholder() };
    html! {
        <div class="problem failure row" role="alert">
            <span>{ format!("The background worker that does the computing {cause}.") }</span>
            { button("", "Retry", Callback::from(|_| resume(None))) }
        </div>
    }
}
