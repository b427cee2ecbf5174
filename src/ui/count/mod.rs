//! The Count view: the sum of Theorem 2 beside the y-orbits that it lights up.

mod cards;
mod chart;
mod chosen;
mod closing;
mod player;
mod practice;
mod term;
mod transport;
mod y_orbits;
mod zero_pairs;

pub use chosen::chosen_card;
pub use closing::closing;
pub use player::{Player, sum_formula, use_player};
pub use term::{Pairs, product_line, running_line, term_line};
pub use transport::control;
use yew::prelude::*;

use super::hooks::use_keys;
use super::model::{Model, ModelProps};
use super::state::Action;
use super::widgets::{Downloads, Look, Offer, job_notice, panel, para, past_limit, spoken};
use crate::orbits::last_term;
use crate::orbits::limits::{MAX_LISTED_N, MAX_WORKED_N};
use crate::text::export::Format;
use crate::worker::queries::Export;

#[component]
pub fn CountView(ModelProps { model }: &ModelProps) -> Html {
    let player = use_player(model);
    use_keys(model.state.letter_keys, {
        let (model, player) = (model.clone(), player.clone());
        Callback::from(move |key: String| {
            let action = match key.as_str() {
                " " => player.toggle.clone(),
                "ArrowRight" => player.next.clone(),
                "ArrowLeft" => player.previous.clone(),
                _ => None,
            };
            action.map(|action| model.dispatch(action)).is_some()
        })
    });
    let pointed = use_state_eq(|| None);
    let on_choose =
        use_callback(model.state.dispatcher(), |element, state| state.dispatch(Action::Choose(element)));
    let on_point = use_callback(pointed.setter(), |element, pointed| pointed.set(element));
    let look = Look {
        term: player.sheet.answer().map(|sheet| sheet.term.i),
        is_secret: model.state.hides_term(),
        chosen: model.address().pick,
        pointed: *pointed,
        on_choose: Some(on_choose),
        on_point,
    };
    html! {
        <>
            <div class="panels count">
                { panel("player", "Theorem 2, term by term", sum(model, &player, &look)) }
                <y_orbits::YOrbits model={model.clone()} sheet={player.sheet.clone()} {look} />
            </div>
            <div class="downloads" role="group" aria-label="Downloads">
                <Downloads offers={offers(model)} />
            </div>
        </>
    }
}

fn sum(model: &Model, player: &Player, look: &Look) -> Html {
    if model.listed_n().is_none() {
        return past_limit("The terms of the sum are worked", MAX_LISTED_N);
    }
    let n = model.n();
    if last_term(n) == 0 {
        let note = "The sum runs from $i = 1$ to $⌊1 // 2⌋ = 0$, so it has no terms to play.";
        return html! {
            <>{ sum_formula(n) }{ para("note", note) }{ closing(model, 0) }{ closing::whole_sum(model) }</>
        };
    }
    let (sheet, is_hidden) = (player.sheet.answer(), model.state.hides_term());
    let working = sheet.map(|sheet| {
        html! {
            <>
                { product_line(n, sheet) }
                if model.address().practice {
                    <practice::Question
                        model={model.clone()}
                        term={player.sheet.current().map(|sheet| sheet.term)}
                        next={player.next.clone()}
                    />
                }
                if !is_hidden {
                    <Pairs
                        {n}
                        sheet={player.sheet.clone()}
                        look={look.clone()}
                        size={if n < 1000 { 24 } else { 10 }}
                    />
                    { term_line(n, sheet.term) }
                    { running_line(model, sheet, &player.opening) }
                    if sheet.term.i == last_term(n) { { closing(model, sheet.position.running_total) } }
                }
            </>
        }
    });
    html! {
        <>
            { sum_formula(n) }
            { transport::transport(model, player) }
            <chart::Chart
                model={model.clone()}
                total={sheet.filter(|_| !is_hidden).map(|sheet| sheet.position.running_total)}
            />
            { job_notice("Working the term", &[player.sheet.status]) }
            <div class="working">{ working }</div>
            { transport::options(model) }
            { closing::whole_sum(model) }
            { spoken(player.sentence(model)) }
        </>
    }
}

fn offers(model: &Model) -> Vec<Offer> {
    let (Some(n), Some(count)) = (model.listed_n(), model.count()) else { return Vec::new() };
    let formats = [Format::Csv, Format::Json, Format::Latex];
    let mut offers = vec![
        Offer {
            name: "Download $y$-orbits",
            rows: count.a_plus(),
            exports: formats.map(|format| Export::YOrbits(n, format)).into(),
        },
        Offer {
            name: "Download terms",
            rows: last_term(n),
            exports: formats.map(|format| Export::Terms(n, format)).into(),
        },
    ];
    if n <= MAX_WORKED_N {
        offers.push(Offer {
            name: "Download worked solution",
            rows: last_term(n),
            exports: vec![Export::WorkedSolution(n)],
        });
    }
    offers
}
