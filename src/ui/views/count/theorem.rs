//! Theorem 2 in letters, and under it the same line for this n, which fills in as the sum moves.

use web_sys::Element;
use yew::prelude::*;

use super::speech::equation;
use crate::orbits::{Count, Radicand, last_term};
use crate::teaching::theorem::statement::Statement;
use crate::text::formula;
use crate::text::write::{digits, grouped};
use crate::ui::figures::theorem::summands::{summands, written_sum};
use crate::ui::platform::browser::all_in;
use crate::ui::platform::fit::{Fitting, use_fitting_length};
use crate::ui::widgets::*;
use crate::worker::queries::{MOST_SUMMANDS, WorkedTerm};

const SYMBOLS: &str = "$d$ counts positive divisors, and $d_(≤i)$ only those up to $i$.";
/// A subtotal and the current term. If even they do not fit, the line wraps.
const LEAST_SUMMANDS: usize = 2;

pub fn in_letters(radicand: &Radicand) -> Html {
    let statement = Statement::of(radicand);
    let formula = format!("$$\"orbits\" = {}$$", statement.in_letters());
    html! {
        <section class="panel theorem">
            <div class="about">
                <h2>{ prose(statement.name()) }</h2>
                { note(SYMBOLS) }
            </div>
            if let Some(difference) = statement.difference() {
                <p class="note difference">{ prose(difference) }</p>
            }
            <p
                class="formula-line"
                data-testid="theorem"
            >
                { prose(formula) }
            </p>
        </section>
    }
}

/// The second line where there are no terms to write.
pub fn result_alone(count: Option<Count>) -> Html {
    html! {
        <div class="panel written-sum">
            <p class="formula-line">{ indent() }{ result(count, true) }</p>
        </div>
    }
}

/// A hook, not a component, so that it is drawn in the same step as the running total.
#[hook]
pub fn use_written_sum(
    radicand: &Radicand,
    count: Option<Count>,
    worked: Option<&WorkedTerm>,
    is_finished: bool,
) -> Html {
    let n = radicand.n();
    let space = use_node_ref();
    let contents = use_node_ref();
    let fitting = Fitting {
        space: &space,
        contents: &contents,
        most: MOST_SUMMANDS,
        shorter: fewer_summands,
    };
    let i = worked.map(|worked| worked.term.i);
    // While the sum goes forwards, what was folded stays folded, so the line keeps still.
    let moves_back = use_moves_back(i);
    let most = use_fitting_length(fitting, (n, moves_back));
    let sum = worked.map(|worked| written_sum(n, worked, most.max(LEAST_SUMMANDS)));

    if last_term(n) == 0 {
        return result_alone(count);
    }
    let d = grouped(radicand.factors().divisor_count());
    let (before, after) = Statement::of(radicand).around_the_sum(&d);
    let handle_value = sum.as_ref().map(|sum| {
        let values: Vec<i128> = sum.summands.iter().map(|one| one.value.into()).collect();
        digits(&values)
    });
    html! {
        <div class="panel written-sum" ref={space}>
            // Its boxes and its subtotal's label make no sense by ear.
            <p class="unseen">{ worked.map(|worked| text(speech(equation(radicand, worked)))) }</p>
            <p
                class={classes!("formula-line", (most < LEAST_SUMMANDS).then_some("wraps"))}
                data-testid={sum.is_some().then_some("written-sum")}
                data-value={handle_value}
            >
                { indent() }
                <span class="line" aria-hidden="true">
                    <span class="summands" ref={contents}>
                        if let Some(sum) = &sum {
                            <span>{ symbols(format!("= {before}(")) }</span>
                            { summands(sum, i.filter(|_| !is_finished)) }
                            <span>{ symbols(format!("){after}")) }</span>
                        }
                    </span>
                </span>
                { result(count, is_finished) }
            </p>
        </div>
    }
}

/// How often `i` has gone down.
#[hook]
fn use_moves_back(i: Option<u64>) -> u32 {
    let previous = use_mut_ref(|| i);
    let moves = use_mut_ref(|| 0);
    *moves.borrow_mut() += u32::from(i < previous.replace(i));
    *moves.borrow()
}

/// If the line is too long: a subtotal, and the summands after those that take up the excess.
fn fewer_summands(space: &Element, _: usize) -> Option<usize> {
    let line = space.query_selector(".line").ok()??;
    let excess = f64::from(line.scroll_width() - line.client_width());
    let left_of = |summand: &Element| summand.get_bounding_client_rect().left();
    let lefts: Vec<f64> = all_in(&line, ".summand").iter().map(left_of).collect();
    let kept = lefts.iter().filter(|&left| left - lefts[0] > excess);
    (excess > 1.0).then(|| 1 + kept.count())
}

/// Takes the width of the first line's left side, so that the two = signs line up.
fn indent() -> Html {
    html! { <span class="indent" aria-hidden="true" /> }
}

/// Its place is kept until it `is_reached`, so that the line does not change when it comes.
fn result(count: Option<Count>, is_reached: bool) -> Html {
    let Some(count) = count else {
        return Html::default();
    };
    let working = format!(" = {} = ", formula::worked_count(count));
    let orbits = grouped(count.orbits());
    html! {
        if is_reached {
            <span class="result">
                { symbols(working) }
                <strong>{ symbols(orbits) }</strong>
            </span>
        } else {
            <span class="result" data-to-come={working + &orbits} />
        }
    }
}
