//! Theorem 2 in letters, and then the same for this n, which fills in as the sum moves.

use std::rc::Rc;

use yew::prelude::*;

use super::speech::equation;
use crate::orbits::{Count, Radicand, last_term};
use crate::teaching::theorem::statement::{in_letters, name_and_scope, worked_count};
use crate::teaching::theorem::written_sum::WrittenSum;
use crate::text::count_formula::Correction;
use crate::text::write::{digits, grouped};
use crate::ui::figures::theorem::summands::{Stage, cell, progress, summands};
use crate::ui::platform::size::use_size;
use crate::ui::state::Dispatch;
use crate::ui::state::count::Action;
use crate::ui::widgets::*;
use crate::worker::queries::WorkedTerm;

/// The width of a digit in em, which the signs and spaces of a sum do not exceed on average.
const CHARACTER_WIDTH: f64 = 0.5;
/// The characters of "= ", " + ⅔ (" and ")".
const AROUND_THE_SUM: usize = 8;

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
        <>
            <h2 class="theorem">
                <strong>{ prose(name) }</strong>
                <span>{ prose(format!(" {scope}")) }</span>
            </h2>
            <p class="formula-line" data-testid="theorem" data-part="theorem">
                { prose(in_letters(props.radicand.n())) }
            </p>
            { button(label, toggle).class("inline hide") }
        </>
    }
}

/// What follows the letters where there are no terms to write.
pub fn result_alone(count: Option<Count>) -> Html {
    html! {
        <div class="written-sum">
            <p class="formula-line">{ count.map(|count| result(count, true)) }</p>
        </div>
    }
}

/// This is a hook and not a component, so that it is drawn in the same step as the running total.
#[hook]
pub fn use_written_sum(
    radicand: &Radicand,
    count: Option<Count>,
    worked: Option<&WorkedTerm>,
    stage: Stage,
) -> Html {
    let n = radicand.n();
    let space = use_node_ref();
    let in_line =
        use_size(&space).map_or(0, |size| (size.width / size.em / CHARACTER_WIDTH) as usize);
    let finished = count.filter(|_| stage == Stage::Finished || last_term(n) == 0);
    let correction = Correction::of(n);
    let pairs = correction.pairs(&grouped(radicand.factors().divisor_count()));
    let added = if correction == Correction::TwoMoreSignatures {
        " + added"
    } else {
        ""
    };
    let outcome = finished.map_or(0, |count| " = ".len() + grouped(count.orbits()).len());
    let for_summands = in_line.saturating_sub(AROUND_THE_SUM + pairs.len() + added.len() + outcome);

    let sum = worked.map(|worked| WrittenSum::new(progress(n, worked, stage), for_summands));
    let spare = for_summands.saturating_sub(sum.as_ref().map_or(0, WrittenSum::characters));
    let handle_value = sum.as_ref().map(|sum| {
        let values: Vec<i128> = sum.summands.iter().map(|one| one.value.into()).collect();
        digits(&values)
    });
    let said = worked.map(|worked| speech(equation(radicand, worked, stage)));
    html! {
        <div class="written-sum" ref={space}>
            // A screen reader gets this instead, as the boxes and labels make no sense by ear.
            <p class="unseen">{ said.map(text) }</p>
            <p
                class="formula-line"
                aria-hidden={sum.is_some().then_some("true")}
                data-testid={sum.is_some().then_some("written-sum")}
                data-value={handle_value}
            >
                if let Some((sum, worked)) = sum.as_ref().zip(worked) {
                    { symbols("= ") }
                    { part("d-of-n", symbols(pairs)) }
                    { prose("` + `$$2/3$$` (`") }
                    <span class="summands" data-part="summands">
                        { summands(sum, worked.term.i, stage) }
                    </span>
                    if !added.is_empty() {
                        { symbols(" + ") }
                        { cell(0, "2".to_owned(), false, Some("added".to_owned())) }
                    }
                    { symbols(")") }
                }
                if let Some(count) = finished {
                    { result(count, worked_count(count).chars().count() <= spare) }
                }
            </p>
        </div>
    }
}

fn result(count: Count, has_working: bool) -> Html {
    let working = has_working.then(|| {
        let parts = format!(" = {}", worked_count(count));
        let parts: Vec<_> = parts.split('⅔').map(|part| format!("`{part}`")).collect();
        prose(parts.join("$$2/3$$"))
    });
    html! {
        <span class="result">
            { working }
            { symbols(" = ") }
            <strong>{ symbols(grouped(count.orbits())) }</strong>
        </span>
    }
}
