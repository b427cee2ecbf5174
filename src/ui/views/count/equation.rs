//! Theorem 2 in letters, and under it the same line for this n, which fills in as the sum moves.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::speech::equation;
use crate::orbits::{Count, Radicand, last_term};
use crate::teaching::theorem::statement::{in_letters, name_and_scope, worked_count};
use crate::teaching::theorem::written_sum::WrittenSum;
use crate::text::count_formula::Correction;
use crate::text::write::{digits, grouped};
use crate::ui::figures::theorem::summands::{Stage, progress, summands};
use crate::ui::platform::fit::{Fitting, use_fitting_length};
use crate::ui::state::Dispatch;
use crate::ui::state::count::Action;
use crate::ui::widgets::*;
use crate::worker::queries::WorkedTerm;

/// No window has space for a longer sum.
const MOST_CHARACTERS: usize = 120;

#[derive(PartialEq, Properties)]
pub struct InLettersProps {
    pub radicand: Rc<Radicand>,
    pub hides_answer: bool,
    pub dispatch: Dispatch,
}

#[component]
pub fn InLetters(props: &InLettersProps) -> Html {
    let [name, scope] = name_and_scope(&props.radicand);
    let label = if props.hides_answer {
        "Show the answer"
    } else {
        "Hide the answer"
    };
    let toggle = props.dispatch.on(Action::HideAnswer(!props.hides_answer));
    html! {
        <section class="theorem">
            <h2>
                <strong>{ prose(name) }</strong>
                <span>{ prose(format!(" {scope}")) }</span>
            </h2>
            <p class="formula-line" data-testid="theorem" data-part="theorem">
                { prose(in_letters(props.radicand.n())) }
            </p>
            { button(label, toggle).class("inline") }
        </section>
    }
}

/// The second line where there are no terms to write.
pub fn result_alone(count: Option<Count>) -> Html {
    html! {
        <div class="written-sum">
            <p class="formula-line alone">{ indent() }{ count.map(result) }</p>
        </div>
    }
}

/// A hook, not a component, so that it is drawn in the same step as the running total.
#[hook]
pub fn use_written_sum(
    radicand: &Radicand,
    count: Option<Count>,
    worked: Option<&WorkedTerm>,
    stage: Stage,
) -> Html {
    let n = radicand.n();
    let is_finished = stage == Stage::Finished;
    let space = use_node_ref();
    let contents = use_node_ref();
    let fitting = Fitting {
        space: &space,
        contents: &contents,
        most: MOST_CHARACTERS,
        shorter: fewer_characters,
    };
    let most = use_fitting_length(fitting, (n, is_finished));
    if last_term(n) == 0 {
        return result_alone(count);
    }
    let sum = worked.map(|worked| WrittenSum::new(progress(n, worked, stage), most));
    let handle_value = sum.as_ref().map(|sum| {
        let values: Vec<i128> = sum.summands.iter().map(|one| one.value.into()).collect();
        digits(&values)
    });
    let said = worked.map(|worked| speech(equation(radicand, worked, stage)));
    html! {
        <div class="written-sum" ref={space}>
            // Its boxes and its subtotal's label make no sense by ear.
            <p class="unseen">{ said.map(text) }</p>
            <p
                class={classes!("formula-line", (most == 0).then_some("wraps"))}
                data-testid={sum.is_some().then_some("written-sum")}
                data-value={handle_value}
                data-characters={sum.as_ref().map(|sum| sum.characters().to_string())}
            >
                { indent() }
                <span class="line" aria-hidden="true" ref={contents}>
                    if let Some((sum, worked)) = sum.as_ref().zip(worked) {
                        { around(radicand, summands(sum, worked.term.i, stage)) }
                    }
                    if let Some(count) = count.filter(|_| is_finished) {
                        { result(count) }
                    }
                </span>
            </p>
        </div>
    }
}

/// The rest of the formula. What a special n adds to the sum shares its brackets.
fn around(radicand: &Radicand, summands: Html) -> Html {
    let correction = Correction::of(radicand.n());
    let pairs = correction.pairs(&grouped(radicand.factors().divisor_count()));
    html! {
        <>
            { symbols("= ") }
            { part("d-of-n", symbols(pairs)) }
            { symbols(" + ⅔ (") }
            <span class="summands" data-part="summands">{ summands }</span>
            if correction == Correction::TwoMoreSignatures {
                { symbols(" + ") }
                <span class="summand">
                    <span>{ symbols("2") }</span>
                    <small class="under-bracket">{ text("added") }</small>
                </span>
            }
            { symbols(")") }
        </>
    }
}

/// If the line is too long, takes that share from the summands.
fn fewer_characters(space: &Element, _: usize) -> Option<usize> {
    let line = space.query_selector("[data-characters]").ok()??;
    let excess = f64::from(line.scroll_width() - line.client_width());
    if excess <= 1.0 {
        return None;
    }
    let characters: u32 = line.get_attribute("data-characters")?.parse().ok()?;
    let width = line
        .query_selector(".summands")
        .ok()??
        .get_bounding_client_rect()
        .width();
    Some((f64::from(characters) * (1.0 - excess / width)) as usize)
}

/// Takes the width of the first line's left side, so that the two = signs line up.
fn indent() -> Html {
    html! { <span class="indent" aria-hidden="true" /> }
}

fn result(count: Count) -> Html {
    html! {
        <span class="result">
            <span class="working">{ symbols(format!(" = {}", worked_count(count))) }</span>
            { symbols(" = ") }
            <strong>{ symbols(grouped(count.orbits())) }</strong>
        </span>
    }
}
