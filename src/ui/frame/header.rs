//! The top of the page: the name, the choice of n, and the ways to share it.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::orbits::Radicand;
use crate::orbits::limits::MAX_N;
use crate::text::read_n;
use crate::text::write::{grouped, round_limit};
use crate::ui::platform::browser::{copy, set_full_screen, window};
use crate::ui::state::{Action, Dispatch, Input, Inputs, Links, Problem, View};
use crate::ui::widgets::*;

const EXAMPLES: [(u64, &str); 6] = [
    (3, "a fixed point"),
    (11, "in the paper"),
    (12, "a square factor"),
    (58, "no signatures"),
    (71, "many orbits"),
    (1_000_003, "a long sum"),
];
const COPIED_MS: u32 = 2500;

#[derive(PartialEq, Properties)]
pub struct HeaderProps {
    pub radicand: Rc<Radicand>,
    pub links: Links,
    pub inputs: Inputs,
}

#[component]
pub fn Header(HeaderProps { radicand, links, inputs }: &HeaderProps) -> Html {
    let dispatch = &inputs.dispatch;
    let binding = inputs.bind(Input::N, |typed| read_n(typed).map(Action::SetN).map_err(Problem::about_n));
    let example = |(n, why): (u64, &'static str)| {
        html! {
            <button
                type="button"
                aria-current={(n == radicand.n()).then_some("true")}
                onclick={dispatch.on(Action::SetN(n))}
            >
                <b>{ symbols(grouped(n)) }</b>
                { text(" ") }
                <small>{ text(why) }</small>
            </button>
        }
    };
    html! {
        <header>
            <h1>{ text("Modular Orbits") }</h1>
            <div class="row picker">
                <Field
                    label={html! { <span aria-label="n" role="img">{ prose("$n =$") }</span> }}
                    value={grouped(radicand.n())}
                    width=8
                    test_id="n-input"
                    {binding}
                />
                { neighbour(radicand, dispatch, "‹", "Previous square-free n", Radicand::previous_square_free) }
                { neighbour(radicand, dispatch, "›", "Next square-free n", Radicand::next_square_free) }
            </div>
            <div class="examples" role="group" aria-label="Examples to try">
                <span>{ text("Try") }</span>
                { for EXAMPLES.map(example) }
            </div>
            <div class="row sharing">
                <a class="button" href={links.to_view(View::Present)} onclick={|_| set_full_screen(true)}>
                    { text("Present") }
                </a>
                <CopyLink
                    href={links.here()}
                    on_refused={dispatch.with(|message| Action::Refuse(Problem::new(Input::Address, message)))}
                />
            </div>
            { inputs.notice(Input::N) }
            { inputs.notice(Input::Address) }
        </header>
    }
}

/// The search waits for the click, as it factors numbers.
fn neighbour(
    radicand: &Rc<Radicand>,
    dispatch: &Dispatch,
    sign: &'static str,
    name: &'static str,
    find: fn(&Radicand) -> Option<u64>,
) -> Html {
    let radicand = radicand.clone();
    let onclick = dispatch.with(move |_| match find(&radicand) {
        Some(n) => Action::SetN(n),
        None => {
            let message = format!("There is no such square-free n from 1 to {}.", round_limit(MAX_N));
            Action::Refuse(Problem::new(Input::Address, message))
        }
    });
    html! {
        <button type="button" class="neighbour" aria-label={name} title={name} {onclick}>
            { symbols(sign) }
        </button>
    }
}

#[derive(PartialEq, Properties)]
struct CopyLinkProps {
    href: String,
    on_refused: Callback<String>,
}

#[component]
fn CopyLink(CopyLinkProps { href, on_refused }: &CopyLinkProps) -> Html {
    let page = window().location().href().unwrap_or_default();
    let url = format!("{}{href}", page.split('#').next().unwrap_or_default());
    let is_copied = use_state_eq(|| false);
    let onclick = {
        let (is_copied, on_refused) = (is_copied.setter(), on_refused.clone());
        Callback::from(move |_| {
            let (url, is_copied, on_refused) = (url.clone(), is_copied.clone(), on_refused.clone());
            wasm_bindgen_futures::spawn_local(async move {
                if copy(&url).await {
                    is_copied.set(true);
                    Timeout::new(COPIED_MS, move || is_copied.set(false)).forget();
                } else {
                    let message = format!(
                        "This browser keeps the page from the clipboard. Copy the link from here: {url}"
                    );
                    on_refused.emit(message);
                }
            });
        })
    };
    html! {
        <>
            { button(if *is_copied { "Copied" } else { "Copy link" }, onclick).class("copy") }
            { spoken(is_copied.then(|| "The link is copied.".to_owned())) }
        </>
    }
}
