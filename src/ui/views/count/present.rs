//! One step at a time, in type for the back row.

use std::rc::Rc;

use yew::prelude::*;

use super::player::{Playback, use_playback};
use super::transport::control;
use crate::orbits::limits::MAX_LISTED_N;
use crate::orbits::{Count, Radicand, YOrbit, last_term};
use crate::text::formula;
use crate::text::write::{counted, grouped};
use crate::ui::figures::chip::Highlights;
use crate::ui::figures::pairs::Pairs;
use crate::ui::figures::term::{product_line, term_line};
use crate::ui::figures::theorem::{count_name, remark, sum_formula};
use crate::ui::figures::y_orbits::YOrbits;
use crate::ui::platform::browser::{document, set_full_screen};
use crate::ui::platform::jobs::{Job, use_job};
use crate::ui::platform::keys::use_keys;
use crate::ui::state::{Action, Dispatch, Input, Inputs, Links, View, count};
use crate::ui::widgets::*;
use crate::worker::queries::{Page, PageOf, WorkedTerm};

/// The most that fit beside a term.
const TRIANGLES: usize = 3;

#[derive(PartialEq, Properties)]
pub struct PresentationProps {
    pub radicand: Rc<Radicand>,
    pub count: Job<Count>,
    pub place: count::Place,
    pub player: count::Player,
    pub links: Links,
    pub inputs: Inputs,
    pub on_keys: Callback<bool>,
}

#[component]
pub fn Presentation(props: &PresentationProps) -> Html {
    let PresentationProps { radicand, links, inputs, on_keys, .. } = props;
    let (n, count, dispatch) = (radicand.n(), props.count.answer().copied(), &inputs.dispatch);
    let player = use_playback(n, props.place, props.player, dispatch);
    let first_page = use_job((n <= MAX_LISTED_N).then(|| PageOf::first(n, TRIANGLES)));
    use_keys(keys(dispatch, &player));
    use_effect_with((), |()| || set_full_screen(false));

    let worked = player.worked.answer();
    let highlights = Highlights { term: worked.map(|worked| worked.term.i), ..Highlights::default() };
    let total = worked.map_or((n == 1).then_some(0), |worked| {
        (worked.term.i == last_term(n)).then_some(worked.position.running_total)
    });
    let remark = total.and(count).and_then(|count| remark(count, radicand));
    html! {
        <main class={classes!("presentation", (n >= 1000).then_some("long-numbers"))}>
            <div class="heading">
                <h1>{ unseen("Theorem 2 for ") }{ prose(format!("$n = {}$", grouped(n))) }</h1>
                { sum_formula(n) }
                if let Some(worked) = worked {
                    { para(format!("$i = {}$ of {}", grouped(worked.term.i), grouped(last_term(n)))) }
                }
            </div>
            { inputs.notice(Input::N) }
            { inputs.notice(Input::Address) }
            <div class="stage">
                <div class="working">
                    if n > MAX_LISTED_N {
                        { past_limit("The terms of the sum are worked", MAX_LISTED_N) }
                        if let Some(count) = count {
                            <p class="closing">
                                { prose(format!("By {} there are **{}**.", count_name(radicand), counted(count.orbits(), "orbit"))) }
                            </p>
                        }
                    }
                    { job_notice("Working", &[player.worked.status, first_page.status, props.count.status]) }
                    if let Some(worked) = worked {
                        { product_line(n, worked.term, Some(&worked.factors)) }
                        <Pairs
                            {n}
                            worked={player.worked.clone()}
                            highlights={highlights.clone()}
                            shown={0..12}
                        />
                        { term_line(worked.term) }
                        <p>{ text("So far ") }{ figure("running-total", worked.position.running_total) }</p>
                    }
                    if let Some(count) = total.and(count) {
                        { para(format!("${} =$**{}**", formula::worked_count(count), counted(count.orbits(), "orbit"))) }
                    }
                    if let Some(remark) = remark {
                        { note(remark) }
                    }
                </div>
                if let (Some(worked), Some(page)) = (worked, first_page.answer()) {
                    { triangles(&highlights, worked, page) }
                }
            </div>
            <div class="row controls">
                { control("Back", player.previous, dispatch) }
                { control("Next", player.next, dispatch).test_id("next-term") }
                { button("Full screen", Callback::from(|_| toggle_full_screen())) }
                { button("Keys", on_keys.reform(|_| true)) }
                <a class="button" href={links.to_view(View::Count)}>{ text("Leave") }</a>
            </div>
            { spoken(player.sentence(n, count, false)) }
        </main>
    }
}

/// All the y-orbits if they fit, and otherwise the first few that this term lights.
fn triangles(highlights: &Highlights, worked: &WorkedTerm, first_page: &Page) -> Html {
    let mut shown: Vec<(usize, YOrbit)> = if first_page.total <= TRIANGLES {
        first_page.orbits.iter().copied().enumerate().collect()
    } else {
        worked
            .survivors
            .iter()
            .filter_map(|&(survivor, index)| Some((index, YOrbit::of(survivor)?)))
            .collect()
    };
    shown.sort_unstable_by_key(|&(index, _)| index);
    shown.dedup();
    html! { <YOrbits orbits={shown} highlights={highlights.clone()} scales={(0.5, 0.8)} /> }
}

fn toggle_full_screen() {
    set_full_screen(document().fullscreen_element().is_none());
}

fn keys(dispatch: &Dispatch, player: &Playback) -> Callback<String, bool> {
    let (dispatch, player) = (dispatch.clone(), player.clone());
    Callback::from(move |key: String| {
        let action = match key.as_str() {
            " " | "ArrowRight" | "ArrowDown" | "PageDown" => player.next,
            "ArrowLeft" | "ArrowUp" | "PageUp" => player.previous,
            "Home" => player.first,
            "End" => player.last,
            "p" | "P" => player.toggle,
            "Escape" => {
                dispatch.send(Action::SetView(View::Count));
                None
            }
            "f" | "F" => {
                toggle_full_screen();
                None
            }
            _ => return false,
        };
        if let Some(action) = action {
            dispatch.send(action);
        }
        true
    })
}
