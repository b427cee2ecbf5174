//! Whether a second element shares α's orbit, with the proof either way.

use yew::prelude::*;

use super::{landing_place, matrix};
use crate::orbits::{Descent, Relation, Signature, relate};
use crate::text::write::{self, formula, grouped};
use crate::ui::address::Address;
use crate::ui::model::Model;
use crate::ui::state::Spot;
use crate::ui::widgets::{Field, element_reader, math, para, problem, prose};

pub fn comparison(model: &Model, alpha: Signature) -> Html {
    let address = Address { alpha: Some(alpha), ..model.address().clone() };
    let beta = address.beta;
    let read = element_reader(Spot::Beta, model.n(), move |beta| {
        (beta.n() == address.n).then(|| Address { beta: Some(beta), ..address.clone() }.into())
    });
    html! {
        <>
            { para("note", &format!("Compare the start, $α = {}$, with a second element.", write::signature(alpha))) }
            <Field
                model={model.clone()}
                spot={Spot::Beta}
                label={prose("Second element $β =$")}
                width=16
                submit="Compare"
                {read}
                value={beta.map(write::element).unwrap_or_default()}
                placeholder="a,c"
            />
            { problem(model, Spot::Beta) }
            <div aria-live="polite">{ beta.map(|beta| verdict(model, alpha, beta)) }</div>
        </>
    }
}

fn verdict(model: &Model, alpha: Signature, beta: Signature) -> Html {
    let lands = |element: Signature| landing_place(model, Descent::from(element).path().end());
    let (value, headline, proof) = match relate(alpha, beta) {
        Relation::Same(path) => {
            let proof = html! {
                <>
                    { para("", &format!("The word $g = {}$ takes $α$ to $β$.", formula::word(&path.matrix().word()))) }
                    <p>
                        { prose("That is, $β = (p α + q) // (r α + s)$ with $mat(p; q; r; s) =$") }
                        <span data-testid="matrix" data-value={write::digits(&path.matrix().entries())}>
                            { matrix(path.matrix()) }
                        </span>
                    </p>
                </>
            };
            ("same", "The same orbit.", proof)
        }
        Relation::OppositeSigns => {
            let [first, second] = [alpha.c(), beta.c()].map(grouped);
            let reason = format!(
                "Their denominators, ${first}$ and ${second}$, have opposite signs, and no move changes the sign of $c$ (Lemma 3.1)."
            );
            ("different", "Different orbits.", para("", &reason))
        }
        Relation::DifferentLandings(..) => {
            let proof = html! {
                <p>
                    { math("α") }
                    { " lands in " }
                    { lands(alpha) }
                    { ", but " }
                    { math("β") }
                    { " lands in " }
                    { lands(beta) }
                    { ". An orbit has only one landing place (Lemma 3.10)." }
                </p>
            };
            ("different", "Different orbits.", proof)
        }
    };
    html! { <><p class="verdict" data-testid="verdict" data-value={value}>{ headline }</p>{ proof }</> }
}
