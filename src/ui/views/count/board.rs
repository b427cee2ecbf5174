//! The y-orbits and the sum, which a reader must see together, with the controls that move the sum.

use yew::prelude::*;

use super::list::{List, page_query};
use super::player::{Motion, use_flights, use_play_timer};
use super::speech::sentence;
use super::sum::{self, SumProps};
use super::transport::{running_total, transport};
use crate::orbits::{Count, Signature, last_term};
use crate::teaching::listing::{WHOLE_UP_TO, page_of_survivors};
use crate::ui::figures::chip::Highlights;
use crate::ui::platform::browser::prefers_reduced_motion;
use crate::ui::platform::jobs::use_job;
use crate::ui::platform::keys::use_keys;
use crate::ui::platform::scrolling::use_reveal;
use crate::ui::state::count::{Place, Player};
use crate::ui::state::playback::Controls;
use crate::ui::state::{Action, Inputs, Listed, count};
use crate::ui::widgets::{panel, para, spoken};
use crate::worker::queries::{TermAt, WorkedTerm};

const NO_TERMS: &str =
    "No signature has an $a$ above $n // 2$, so for $n = 1$ the sum has no terms.";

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
    let advance = current.and_then(|worked| player.advance(worked.term, worked.position, last));
    use_play_timer(advance, &props.inputs.dispatch);
    let motion = worked.answer().and_then(|worked| motion_of(worked, player));
    use_flights(&board, motion);

    let controls = match last {
        0 => Controls::default(),
        _ => Controls::new(player, place.i, last, current.map(|worked| worked.position)),
    };
    let on_control = use_controls(&board, controls, &props.inputs);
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
                    { panel("no-sum", &sum::heading(&props.listed.radicand), para(NO_TERMS)) }
                } else {
                    { sum::sum(&sum_props) }
                    { transport(controls, player.is_playing, &on_control, total) }
                }
                { spoken(sentence(n, player, count, current)) }
            </div>
        </div>
    }
}

fn motion_of(worked: &WorkedTerm, player: Player) -> Option<Motion> {
    let has_motion = player.is_playing && worked.term.value() > 0 && !prefers_reduced_motion();
    let ms = player.speed.motion_ms().filter(|_| has_motion)?;
    Some(Motion {
        i: worked.term.i,
        ms,
    })
}

/// What the buttons and keys do: each sends its action, and brings the board into sight.
#[hook]
fn use_controls(board: &NodeRef, controls: Controls, inputs: &Inputs) -> Callback<count::Action> {
    let reveal = use_reveal(board);
    let dispatch = inputs.dispatch.clone();
    let on_control = Callback::from(move |action| {
        dispatch.send(action);
        reveal.emit(());
    });
    let on_key = on_control.filter_reform(move |key: String| controls.of_key(&key));
    use_keys(Callback::from(move |key| on_key.emit(key).is_some()));
    on_control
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
