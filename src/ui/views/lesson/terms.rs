//! The slides that work the terms of Theorem 2.

use yew::prelude::*;

use super::lists::triangles;
use super::material::Material;
use crate::orbits::Term;
use crate::teaching::lesson::sum::term_at;
use crate::teaching::theorem::term::{arithmetic, product};
use crate::ui::figures::orbit::chip::Highlights;
use crate::ui::figures::theorem::products::Products;
use crate::ui::figures::theorem::term::result;
use crate::ui::widgets::*;

/// Term `i`: its products, over the triangles with the corners that have been found so far.
pub fn term(material: &Material, i: u64, is_answered: bool) -> Html {
    let has_triangles = material
        .first_page
        .answer()
        .is_some_and(|page| page.total > 0);
    html! {
        <>
            { products(material, i, is_answered) }
            if has_triangles {
                <div class={classes!("corners-found", (!is_answered).then_some("unanswered"))}>
                    { triangles(material, Some(i), false) }
                </div>
            }
        </>
    }
}

pub fn products(material: &Material, i: u64, is_answered: bool) -> Html {
    let worked = material.worked.current();
    let highlights = Highlights {
        term: Some(i),
        ..Highlights::default()
    };
    html! {
        <>
            if worked.is_some() {
                <Products
                    n={material.n.get()}
                    worked={material.worked.clone()}
                    shown={0..2 * material.most_listed}
                    {highlights}
                    is_open={!is_answered}
                />
            }
            <div
                class="term-result"
            >
                if let Some(worked) = worked.filter(|_| is_answered) {
                    { result(material.n.get(), worked.term) }
                    { so_far(worked.position.running_total) }
                }
            </div>
        </>
    }
}

/// The terms from `first` to `last`, which are all 0.
pub fn zeros(material: &Material, first: u64, last: u64) -> Html {
    let n = material.n.get();
    let card = |term: Term| {
        html! {
            <li>
                <strong>{ text(format!("Term {}", term.i)) }</strong>
                { para(format!("$b c = {}$", product(n, term))) }
                { para(format!("${}$", arithmetic(term))) }
            </li>
        }
    };
    html! {
        <>
            <ul class="zeros">{ for (first..=last).filter_map(|i| term_at(n, i)).map(card) }</ul>
            <div class="term-result">
                if let Some(worked) = material.worked.current() {
                    { so_far(worked.position.running_total) }
                }
            </div>
        </>
    }
}

fn so_far(total: u64) -> Html {
    html! {
        <p class="so-far">
            <strong>{ figure("running-total", total) }</strong>
            { text(" so far") }
        </p>
    }
}
