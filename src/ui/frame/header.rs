//! The top of the page: the name, the choice of n, and the ways to share it.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::orbits::Radicand;
use crate::orbits::limits::MAX_N;
use crate::text::read_n;
use crate::text::write::{grouped, round_limit};
use crate::ui::address::View;
use crate::ui::browser::{copy, set_full_screen, window};
use crate::ui::model::{Model, ModelProps};
use crate::ui::state::{Action, Problem, Spot};
use crate::ui::widgets::{Field, button, math, problem, spoken};

const EXAMPLES: [(u64, &str); 6] = [
    (3, "a fixed point"),
    (11, "in the paper"),
    (12, "a square factor"),
    (58, "no signatures"),
    (71, "many orbits"),
    (1_000_003, "a long sum"),
];
const COPIED_MS: u32 = 2500;

#[component]
pub fn Header(ModelProps { model }: &ModelProps) -> Html {
    let read = Callback::from(|typed: String| read_n(&typed).map(Action::SetN).map_err(Problem::about_n));
    let example = |(n, why): (u64, &'static str)| {
        html! {
            <button
                type="button"
                aria-current={(n == model.n()).then_some("true")}
                onclick={model.on(Action::SetN(n))}
            >
                <b>{ grouped(n) }</b>
                { " " }
                <small>{ why }</small>
            </button>
        }
    };
    html! {
        <header>
            <h1>{ "Modular Orbits" }</h1>
            <div class="row picker">
                <Field
                    model={model.clone()}
                    spot={Spot::N}
                    label={html! { <span aria-label="n" role="img">{ math("n =") }</span> }}
                    value={grouped(model.n())}
                    width=8
                    test_id="n-input"
                    {read}
                />
                { neighbour(model, "‹", "Previous square-free n", Radicand::previous_square_free) }
                { neighbour(model, "›", "Next square-free n", Radicand::next_square_free) }
            </div>
            <div class="examples" role="group" aria-label="Examples to try">
                <span>{ "Try" }</span>
                { for EXAMPLES.map(example) }
            </div>
            <div class="row sharing">
                <a
                    class="button"
                    href={model.address().with_view(View::Present).href()}
                    onclick={|_| set_full_screen(true)}
                >
                    { "Present" }
                </a>
                <CopyLink model={model.clone()} />
            </div>
            { problem(model, Spot::N) }
            { problem(model, Spot::Address) }
        </header>
    }
}

/// The search waits for the click, as it factors numbers.
fn neighbour(
    model: &Model,
    sign: &'static str,
    name: &'static str,
    find: fn(&Radicand) -> Option<u64>,
) -> Html {
    let (radicand, state) = (model.radicand.clone(), model.state.dispatcher());
    let onclick = move |_| {
        let message =
            || format!("There is no {} from 1 to {}.", name.to_ascii_lowercase(), round_limit(MAX_N));
        state.dispatch(
            find(&radicand)
                .map_or_else(|| Action::Refuse(Problem::new(Spot::Address, message())), Action::SetN),
        );
    };
    html! {
        <button type="button" class="neighbour" aria-label={name} title={name} {onclick}>{ sign }</button>
    }
}

#[component]
fn CopyLink(ModelProps { model }: &ModelProps) -> Html {
    let page = window().location().href().unwrap_or_default();
    let url = format!("{}{}", page.split('#').next().unwrap_or_default(), model.address().href());
    let is_copied = use_state_eq(|| false);
    let onclick = {
        let (is_copied, state) = (is_copied.setter(), model.state.dispatcher());
        Callback::from(move |_| {
            let (url, is_copied, state) = (url.clone(), is_copied.clone(), state.clone());
            wasm_bindgen_futures::spawn_local(async move {
                if copy(&url).await {
                    is_copied.set(true);
                    Timeout::new(COPIED_MS, move || is_copied.set(false)).forget();
                } else {
                    let message = format!(
                        "This browser keeps the page from the clipboard. Copy the link from here: {url}"
                    );
                    state.dispatch(Action::Refuse(Problem::new(Spot::Address, message)));
                }
            });
        })
    };
    html! {
        <>
            { button("copy", if *is_copied { "Copied" } else { "Copy link" }, onclick) }
            { spoken(if *is_copied { "The link is copied." } else { "" }.to_owned()) }
        </>
    }
}
