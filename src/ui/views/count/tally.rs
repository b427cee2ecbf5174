//! All of the count in one line: the y-orbits, their mirrors and the pairs, each as a circle.

use std::rc::Rc;

use yew::prelude::*;

use crate::orbits::{Count, Descent, Landing, Radicand, Signature};
use crate::text::count_formula::Correction;
use crate::text::write::{digits, grouped};
use crate::ui::figures::orbit::chip::orbit_name;
use crate::ui::figures::orbit::cycle::{handle_value, signed};
use crate::ui::platform::jobs::Job;
use crate::ui::widgets::*;
use crate::worker::queries::Page;

/// Of more y-orbits, only the first few get a circle.
const MOST_Y_ORBITS: usize = 4;
const FIRST_FEW: usize = 2;
/// Pairs on a page, without their mirrors.
const PAIRS_PER_PAGE: usize = 8;

#[derive(PartialEq, Properties)]
pub struct TallyProps {
    pub radicand: Rc<Radicand>,
    pub count: Option<Count>,
    pub is_hidden: bool,
    pub first_page: Job<Page>,
    pub chosen: Option<Signature>,
    pub on_choose: Callback<Signature>,
}

#[component]
pub fn Tally(props: &TallyProps) -> Html {
    let count = props.count;
    let pairs = use_pair_circles(props);
    let unknown = if props.is_hidden { "?" } else { "…" };
    let written = |amount: Option<u64>| amount.map_or(unknown.to_owned(), grouped);
    let y_orbits = count.map(Count::y_orbits);
    let s = if y_orbits == Some(1) { "" } else { "s" };
    let y_orbits = written(y_orbits);
    let d = props.radicand.factors().divisor_count();
    let is_square = Correction::of(props.radicand.n()) == Correction::OneMorePair;
    let all_pairs = grouped(d + u64::from(is_square));
    let handle_value = count.map(|count| {
        digits(&[count.y_orbits(), count.y_orbits(), count.zero_pairs()].map(i128::from))
    });
    html! {
        <section
            class="tally"
            aria-label="The bases"
            data-testid={count.map(|_| "bases")}
            data-value={handle_value}
        >
            <p class="lead">{ prose("Each orbit has one base:") }</p>
            <p class="sign" data-part="count">
                <strong>{ symbols(written(count.map(Count::orbits))) }</strong>
                { prose(" [bases](base) =") }
            </p>
            <div class="kind" data-part="y-orbits">
                { para(format!("{y_orbits} [$y$-orbit{s}](y-orbit)")) }
                <span class="circles">{ y_orbit_circles(props, false) }</span>
            </div>
            <p class="sign">{ symbols("+") }</p>
            <div class="kind" data-part="mirrors">
                <p>
                    { prose(format!("{y_orbits} [mirror{s}](mirror)")) }
                    <span class="detail">{ text(" (negated)") }</span>
                </p>
                <span class="circles">{ y_orbit_circles(props, true) }</span>
            </div>
            <p class="sign">{ symbols("+") }</p>
            <div class="kind" data-part="pairs">
                <p>
                    { prose(format!("{all_pairs} [pairs](pair)")) }
                    <span class="detail">{ prose(" ($a = 0$)") }</span>
                </p>
                <span class="circles">{ pairs }</span>
            </div>
        </section>
    }
}

/// The base at `index`, as the number of its orbit.
fn circle(
    props: &TallyProps,
    (index, base): (usize, Landing),
    colour: usize,
    is_mirror: bool,
) -> Html {
    let members = signed(base.members(), is_mirror);
    let leader = members[0];
    let is_chosen = props
        .chosen
        .is_some_and(|chosen| chosen.shares_orbit_with(leader));
    let is_pair = matches!(base, Landing::Pair(_));
    let number = orbit_name(index, is_mirror);
    let class = classes!(
        "chip",
        "circle",
        palette::class(colour),
        is_mirror.then_some("mirror"),
        is_chosen.then_some("marked")
    );
    html! {
        <button
            type="button"
            {class}
            aria-label={format!("Orbit {number}")}
            aria-pressed={is_chosen.to_string()}
            data-testid={is_pair.then_some("zero-pair")}
            data-value={handle_value(&members)}
            onclick={props.on_choose.reform(move |_| leader)}
        >
            { symbols(number) }
        </button>
    }
}

fn y_orbit_circles(props: &TallyProps, is_mirror: bool) -> Html {
    let Some(page) = props.first_page.answer().filter(|_| !props.is_hidden) else {
        return Html::default();
    };
    let drawn = if page.total <= MOST_Y_ORBITS {
        page.total
    } else {
        FIRST_FEW
    };
    let y_orbit = |index: usize| {
        let base = Landing::Triple(page.orbits[index]);
        circle(props, (index, base), palette::of_y_orbit(index), is_mirror)
    };
    html! {
        <>
            { for (0..drawn).map(y_orbit) }
            if drawn < page.total {
                <span>{ symbols("…") }</span>
            }
        </>
    }
}

/// Each pair is followed by its mirror. They are numbered on from the y-orbits.
#[hook]
fn use_pair_circles(props: &TallyProps) -> Html {
    let pairs = use_memo(props.radicand.n(), |_| props.radicand.zero_pairs());
    let landing = props.chosen.map(|chosen| Descent::from(chosen).landing());
    let chosen = pairs
        .iter()
        .position(|&pair| landing == Some(Landing::Pair(pair)));
    let pages = pairs.len().div_ceil(PAIRS_PER_PAGE);
    let page = use_state_eq(|| 0);
    let shown = chosen.map_or(*page % pages, |index| index / PAIRS_PER_PAGE);
    let turn = Callback::from(move |_| page.set(shown + 1));

    let Some(count) = props.count else {
        return Html::default();
    };
    let circles = |among_pairs: usize| {
        let index = count.y_orbits() as usize + among_pairs;
        let base = Landing::Pair(pairs[among_pairs]);
        let colour = palette::of_pair_at(among_pairs);
        [false, true].map(|is_mirror| circle(props, (index, base), colour, is_mirror))
    };
    let indices = (shown * PAIRS_PER_PAGE..pairs.len()).take(PAIRS_PER_PAGE);
    html! {
        <>
            { for indices.flat_map(circles) }
            if pages > 1 {
                { button("…", turn).named("Next pairs").class("inline") }
            }
        </>
    }
}
