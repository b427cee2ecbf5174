//! One step at a time, in type for the back row.

use yew::prelude::*;

use crate::orbits::limits::MAX_LISTED_N;
use crate::orbits::{YOrbit, last_term};
use crate::text::write::{counted, grouped};
use crate::ui::address::View;
use crate::ui::browser::{document, set_full_screen};
use crate::ui::count::{
    Pairs, Player, closing, control, product_line, running_line, sum_formula, term_line, use_player,
};
use crate::ui::frame::lesson;
use crate::ui::hooks::use_keys;
use crate::ui::jobs::use_job;
use crate::ui::model::Model;
use crate::ui::state::{Action, Spot};
use crate::ui::widgets::*;
use crate::worker::queries::{Page, PageOf, TermSheet};

/// The most that fit beside a term.
const TRIANGLES: usize = 3;

#[derive(PartialEq, Properties)]
pub struct PresentationProps {
    pub model: Model,
    pub on_keys: Callback<bool>,
}

#[component]
pub fn Presentation(PresentationProps { model, on_keys }: &PresentationProps) -> Html {
    let (n, player) = (model.n(), use_player(model));
    let first_page = use_job(model.listed_n().map(|n| PageOf::first(n, TRIANGLES)));
    use_keys(model.state.letter_keys, keys(model, &player));
    use_effect_with((), |()| || set_full_screen(false));

    let sheet = player.sheet.answer();
    let look = Look { term: sheet.map(|sheet| sheet.term.i), ..Look::default() };
    let total = sheet.map_or((n == 1).then_some(0), |sheet| {
        (sheet.term.i == last_term(n)).then_some(sheet.position.running_total)
    });
    let remark = total.and(model.count()).and_then(|count| lesson(count, &model.radicand));
    html! {
        <main class={classes!("presentation", (n >= 1000).then_some("long-numbers"))}>
            <div class="heading">
                <h1>
                    <span class="unseen">{ "Theorem 2 for " }</span>
                    { math(&format!("n = {}", grouped(n))) }
                </h1>
                { sum_formula(n) }
                if let Some(sheet) = sheet {
                    { para("place", &format!("$i = {}$ of {}", grouped(sheet.term.i), grouped(last_term(n)))) }
                }
            </div>
            { problem(model, Spot::N) }
            { problem(model, Spot::Address) }
            <div class="stage">
                <div class="working">
                    if model.listed_n().is_none() {
                        { past_limit("The terms of the sum are worked", MAX_LISTED_N) }
                        if let Some(count) = model.count() {
                            { para("closing", &format!("By Theorem 1 there are **{}**.", counted(count.orbits(), "orbit"))) }
                        }
                    }
                    { job_notice("Working", &[player.sheet.status, first_page.status, model.count.status]) }
                    if let Some(sheet) = sheet {
                        { product_line(n, sheet) }
                        <Pairs {n} sheet={player.sheet.clone()} look={look.clone()} size={pairs_that_fit(n)} />
                        { term_line(n, sheet.term) }
                        { running_line(model, sheet, &player.opening) }
                    }
                    if let Some(total) = total { { closing(model, total) } }
                    if let Some(remark) = remark { { para("note", &remark) } }
                </div>
                if let (Some(sheet), Some(page)) = (sheet, first_page.answer()) {
                    { triangles(&look, sheet, page) }
                }
            </div>
            <div class="row controls">
                { control(model, "Back", &player.previous) }
                { control(model, "Next", &player.next) }
                { button("", "Full screen", Callback::from(|_| toggle_full_screen())) }
                { button("", "Keys", on_keys.reform(|_| true)) }
                <a class="button" href={model.address().with_view(View::Count).href()}>{ "Leave" }</a>
            </div>
            { spoken(player.sentence(model)) }
        </main>
    }
}

fn pairs_that_fit(n: u64) -> usize {
    if n < 10_000_000 { 12 } else { 6 }
}

/// All the y-orbits if they fit, and otherwise the first few that this term lights.
fn triangles(look: &Look, sheet: &TermSheet, first_page: &Page) -> Html {
    let mut shown: Vec<(usize, YOrbit)> = if first_page.total <= TRIANGLES {
        first_page.orbits.iter().copied().enumerate().collect()
    } else {
        sheet.survivors.iter().filter_map(|&(survivor, index)| Some((index, YOrbit::of(survivor)?))).collect()
    };
    shown.sort_unstable_by_key(|&(index, _)| index);
    shown.dedup();
    html! {
        <div class="triangles">
            { for shown.iter().take(TRIANGLES).map(|&(index, orbit)| triangle(look, orbit, palette::of_y_orbit(index), false)) }
            if shown.len() > TRIANGLES {
                { para("note", &format!("and {} more", grouped((shown.len() - TRIANGLES) as u64))) }
            }
        </div>
    }
}

fn toggle_full_screen() {
    set_full_screen(document().fullscreen_element().is_none());
}

fn keys(model: &Model, player: &Player) -> Callback<String, bool> {
    let (model, player) = (model.clone(), player.clone());
    Callback::from(move |key: String| {
        let action: Option<Action> = match key.as_str() {
            " " | "ArrowRight" | "ArrowDown" | "PageDown" => player.next.clone(),
            "ArrowLeft" | "ArrowUp" | "PageUp" => player.previous.clone(),
            "Home" => player.first.clone(),
            "End" => player.last.clone(),
            "p" | "P" => player.toggle.clone(),
            "Escape" => Some(model.address().with_view(View::Count).into()),
            "f" | "F" => {
                toggle_full_screen();
                None
            }
            _ => return false,
        };
        action.into_iter().for_each(|action| model.dispatch(action));
        true
    })
}
