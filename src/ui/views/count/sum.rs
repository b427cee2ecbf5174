//! The sum's panel: the current term and the strip that it joins, or else the ending.

use std::ops::Range;

use yew::prelude::*;

use super::{ending, go_to};
use crate::orbits::{Count, last_term};
use crate::text::write::grouped;
use crate::ui::figures::orbit::chip::Highlights;
use crate::ui::figures::theorem::products::Products;
use crate::ui::figures::theorem::strip::Strip;
use crate::ui::figures::theorem::term::{divisors_line, product_line, term_line};
use crate::ui::inputs::Inputs;
use crate::ui::platform::jobs::Job;
use crate::ui::state::count::{Action, Player};
use crate::ui::state::playback::Controls;
use crate::ui::state::{Input, Listed};
use crate::ui::widgets::*;
use crate::worker::queries::{Page, WorkedTerm};

pub struct SumProps {
    pub listed: Listed,
    pub count: Option<Count>,
    /// The term that was asked for. `worked` may still be the one before.
    pub i: u64,
    pub worked: Job<WorkedTerm>,
    pub first_page: Job<Page>,
    pub shown_products: Range<usize>,
    pub highlights: Highlights,
    pub player: Player,
    pub controls: Controls,
    pub inputs: Inputs,
}

pub fn sum(props: &SumProps) -> Html {
    let n = props.listed.radicand.n();
    let ended = props.count.filter(|_| props.player.is_at_ending);
    let title = match ended {
        Some(_) => ending::HEADING.to_owned(),
        None => heading(props),
    };
    html! {
        <section class="panel sum">
            <div class="heading">
                <h2>{ prose(title) }</h2>
                { go_to::menu(n, props.i, props.controls, &props.inputs) }
            </div>
            { props.inputs.notice(Input::Term) }
            { job_notice("Working the term", &[props.worked.status]) }
            if let (Some(count), Some(worked)) = (ended, props.worked.current()) {
                { ending::ending(count, worked.term) }
            } else if let Some(worked) = props.worked.answer() {
                { term_and_strip(props, worked) }
            }
        </section>
    }
}

/// Names the term that is on show, which may be the one before `props.i`.
fn heading(props: &SumProps) -> String {
    let i = props
        .worked
        .answer()
        .map_or(props.i, |worked| worked.term.i);
    let last = last_term(props.listed.n.get());
    format!("Term $i = {}$ of `{}`", grouped(i), grouped(last))
}

fn term_and_strip(props: &SumProps, worked: &WorkedTerm) -> Html {
    let n = props.listed.radicand.n();
    html! {
        <>
            // Keyed, so that each term's motion starts afresh.
            <div class="working" key={worked.term.i}>
                { product_line(n, worked.term, &worked.factors) }
                <Products
                    {n}
                    worked={props.worked.clone()}
                    shown={props.shown_products.clone()}
                    highlights={props.highlights.clone()}
                />
                <div class="counting">{ divisors_line(worked.term) }{ term_line(worked.term) }</div>
            </div>
            <Strip
                key="strip"
                n={props.listed.n}
                i={worked.term.i}
                total={worked.position.running_total}
                first_page={props.first_page.clone()}
                on_seek={props.inputs.dispatch.with(Action::Seek)}
            />
        </>
    }
}
