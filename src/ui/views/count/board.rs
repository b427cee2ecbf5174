//! The written sum, the y-orbits and the term, which a reader must see together, with the controls.

use yew::prelude::*;

use super::keys::use_sum_keys;
use super::list::{List, page_query};
use super::player::{use_flights, use_play};
use super::speech::sentence;
use super::sum::{self, SumProps};
use super::theorem::use_written_sum;
use super::transport::{running_total, transport};
use crate::orbits::{Count, Signature, last_term};
use crate::teaching::theorem::listing::{WHOLE_UP_TO, page_of_survivors};
use crate::ui::figures::orbit::chip::Highlights;
use crate::ui::inputs::Inputs;
use crate::ui::platform::jobs::use_job;
use crate::ui::platform::scrolling::use_reveal;
use crate::ui::state::count::{Place, Player};
use crate::ui::state::playback::Controls;
use crate::ui::state::{Action, Listed, count};
use crate::ui::widgets::{panel, para, spoken};
use crate::worker::queries::{TermAt, WorkedTerm};

const NO_TERMS: &str =
    "The sum runs from $i = 1$ up to $n // 2$. For $n = 1$ there is no such $i$, so the sum is 0.";

#[derive(PartialEq, Properties)]
pub struct BoardProps {
    pub listed: Listed,
    pub count: Option<Count>,
    pub place: Place,
    pub player: Player,
    pub pick: Option<Signature>,
    pub has_mirrors: bool,
    pub inputs: Inputs,
    /// What is said about the chosen signature.
    pub card: Html,
}

#[component]
pub fn Board(props: &BoardProps) -> Html {
    let BoardProps {
        count,
        place,
        player,
        ..
    } = *props;
    let n = props.listed.radicand.n();
    let last = last_term(n);
    let board = use_node_ref();

    let first_page = use_job(Some(page_query(props.listed.n, 0)));
    let worked = use_job((last > 0).then_some(TermAt {
        n: props.listed.n,
        i: place.i,
    }));
    let current = worked.current();
    let motion = use_play(
        props.listed.n,
        place.i,
        player,
        &worked,
        &props.inputs.dispatch,
    );
    use_flights(&board, motion);

    let controls = Controls::new(player, place.i, last, current.map(|worked| worked.position));
    let on_control = use_on_control(&board, &props.inputs);
    use_sum_keys(n, controls, &on_control);
    let is_finished = player.is_at_ending && current.is_some();
    let written_sum = use_written_sum(&props.listed.radicand, count, worked.answer(), is_finished);
    let card = use_node_ref();
    let highlights = use_highlights(props, worked.answer(), &card);

    let survivors = worked.answer().map_or(&[][..], |worked| &worked.survivors);
    let shown_products = match first_page.answer() {
        Some(page) if page.total <= WHOLE_UP_TO => 0..survivors.len(),
        _ => page_of_survivors(survivors, player.products_page, props.pick),
    };
    let total = worked.answer().map(|worked| running_total(worked, count));
    let sum_props = SumProps {
        listed: props.listed.clone(),
        count,
        i: place.i,
        worked: worked.clone(),
        first_page: first_page.clone(),
        shown_products: shown_products.clone(),
        highlights: highlights.clone(),
        player,
        controls,
        inputs: props.inputs.clone(),
    };
    html! {
        <div
            class={classes!("board", motion.map(|_| "playing"))}
            style={motion.map(|motion| format!("--beat:{}ms", motion.ms))}
            ref={board}
        >
            { written_sum }
            <div class="list-side">
                <List
                    listed={props.listed.clone()}
                    {count}
                    page={place.page}
                    {first_page}
                    worked={worked.clone()}
                    {shown_products}
                    {highlights}
                    has_mirrors={props.has_mirrors}
                    inputs={props.inputs.clone()}
                />
                <div ref={card}>{ props.card.clone() }</div>
            </div>
            <div class="sum-side">
                if last == 0 {
                    { panel("no-sum", "No terms", para(NO_TERMS)) }
                } else {
                    { sum::sum(&sum_props) }
                    { transport(controls, player.is_playing(), &on_control, total) }
                }
                { spoken(sentence(&props.listed.radicand, player, count, current)) }
            </div>
        </div>
    }
}

/// What the buttons and keys do: each sends its action, and brings the board into sight.
#[hook]
fn use_on_control(board: &NodeRef, inputs: &Inputs) -> Callback<count::Action> {
    let reveal = use_reveal(board);
    let dispatch = inputs.dispatch.clone();
    Callback::from(move |action| {
        dispatch.send(action);
        reveal.emit(());
    })
}

/// Choosing a signature brings its `card` into sight.
#[hook]
fn use_highlights(props: &BoardProps, worked: Option<&WorkedTerm>, card: &NodeRef) -> Highlights {
    let pointed = use_state_eq(|| None);
    let on_point = use_callback(pointed.setter(), |element, pointed| pointed.set(element));
    let reveal = use_reveal(card);
    let on_choose = use_callback(props.inputs.dispatch.clone(), move |element, dispatch| {
        dispatch.send(Action::Choose(element));
        reveal.emit(());
    });
    Highlights {
        // At the ending, the last term's signatures are counted too.
        term: worked.map(|worked| worked.term.i + u64::from(props.player.is_at_ending)),
        chosen: props.pick,
        pointed: *pointed,
        on_choose: Some(on_choose),
        on_point,
    }
}
