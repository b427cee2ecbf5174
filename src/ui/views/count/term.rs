//! The current term: its products, and either its question or its value.

use std::ops::Range;

use yew::prelude::*;

use crate::orbits::last_term;
use crate::teaching::theorem::term::{is_short, product_equation, product_with_factors, question};
use crate::text::write::grouped;
use crate::ui::figures::orbit::chip::Highlights;
use crate::ui::figures::theorem::products::Products;
use crate::ui::figures::theorem::term::{product_line, result};
use crate::ui::platform::jobs::Job;
use crate::ui::widgets::*;
use crate::worker::queries::WorkedTerm;

/// From here on, a heading has no space to say i twice.
const LONG_I: u64 = 1000;

pub fn heading(n: u64, i: u64) -> Html {
    let last = grouped(last_term(n));
    let a = if i < LONG_I {
        grouped(i)
    } else {
        "i".to_owned()
    };
    html! {
        <h2>
            { part("this-term", prose(format!("[Term](term) $i = {}$ of `{last}`", grouped(i)))) }
            <span class="note">{ prose(format!(" counts signatures with $a = {a}$")) }</span>
        </h2>
    }
}

pub fn working(
    n: u64,
    job: &Job<WorkedTerm>,
    shown: Range<usize>,
    highlights: &Highlights,
    is_asking: bool,
) -> Html {
    let Some(worked) = job.answer() else {
        return Html::default();
    };
    let term = worked.term;
    // A room can find the products of a long number only from its factors.
    let equation = if is_asking && !is_short(n, term) {
        product_with_factors(n, term, &worked.factors)
    } else {
        format!("${}$", product_equation(n, term))
    };
    html! {
        <div class="working">
            { product_line(equation) }
            <Products
                {n}
                worked={job.clone()}
                {shown}
                highlights={highlights.clone()}
                is_open={is_asking}
            />
            if is_asking {
                <p class="question">{ prose(question(n, term)) }</p>
            } else {
                // The key restarts the animation for each term.
                <div key={term.i}>{ result(n, term) }</div>
            }
        </div>
    }
}
