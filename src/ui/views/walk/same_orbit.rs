//! Whether a second element shares α's orbit, with the proof either way.

use yew::prelude::*;

use super::parts::{linked_base, matrix};
use crate::orbits::{Matrix, Relation, Signature, relate};
use crate::text::formula;
use crate::text::write::{self, grouped};
use crate::ui::inputs::Inputs;
use crate::ui::platform::scrolling::use_reveal;
use crate::ui::state::walk::Action;
use crate::ui::state::{Input, Links};
use crate::ui::widgets::*;

#[derive(PartialEq, Properties)]
pub struct SameOrbitProps {
    pub alpha: Signature,
    pub beta: Option<Signature>,
    pub links: Links,
    pub inputs: Inputs,
}

#[component]
pub fn SameOrbit(props: &SameOrbitProps) -> Html {
    let SameOrbitProps { alpha, beta, .. } = *props;
    let node = use_node_ref();
    let reveal = use_reveal(&node);
    // A link that names β is about the verdict.
    let problem = props.inputs.problem_at(Input::Beta).cloned();
    use_effect_with((beta, problem), move |(beta, problem)| {
        if beta.is_some() || problem.is_some() {
            reveal.emit(());
        }
    });
    let compare = |beta| Action::CompareWith(Some(beta)).into();
    let by_element = props.inputs.element(Input::Beta, alpha.n(), false, compare);
    let clear = props
        .inputs
        .bind(Input::Beta, |_| Ok(Action::CompareWith(None).into()));
    let binding = clear.when(str::is_empty, by_element);
    let value = beta.map(write::element).unwrap_or_default();
    let beta = beta.filter(|_| !props.inputs.refuses(&[Input::Alpha, Input::Beta]));
    let announcement = beta.map(|beta| {
        format!(
            "$β = {}$. {}",
            formula::element(beta),
            headline(alpha, beta)
        )
    });
    html! {
        <div class={classes!("same-orbit", beta.is_none().then_some("on-screen"))} ref={node}>
            <Field
                label="Same orbit as a second number? $β =$"
                {binding}
                {value}
                placeholder={format!("e.g. 1 + sqrt(-{})", alpha.n())}
            />
            { props.inputs.notice(Input::Beta) }
            <div class="outcome">{ beta.map(|beta| verdict(&props.links, alpha, beta)) }</div>
            { spoken(announcement) }
        </div>
    }
}

fn headline(alpha: Signature, beta: Signature) -> &'static str {
    if alpha.shares_orbit_with(beta) {
        "$α$ and $β$ are in the same orbit."
    } else {
        "$α$ and $β$ are in different orbits."
    }
}

fn verdict(links: &Links, alpha: Signature, beta: Signature) -> Html {
    let relation = relate(alpha, beta);
    let value = match relation {
        Relation::Same(_) => "same",
        _ => "different",
    };
    let proof = match relation {
        Relation::Same(path) => proof_by_matrix(path.matrix()),
        Relation::OppositeSigns => proof_by_signs(alpha, beta),
        Relation::DifferentLandings(..) => proof_by_bases(links, alpha, beta),
    };
    html! {
        <>
            <p class="verdict" data-testid="verdict" data-value={value}>
                { prose(headline(alpha, beta)) }
            </p>
            { proof }
        </>
    }
}

fn proof_by_matrix(g: Matrix) -> Html {
    html! {
        <>
            { para(format!("The [word](word) ${}$ takes $α$ to $β$.", formula::word(&g.word()))) }
            <p>
                { prose("Its matrix is ") }
                <span data-testid="matrix" data-value={write::digits(&g.entries())}>
                    { matrix(g) }
                </span>
            </p>
        </>
    }
}

fn proof_by_signs(alpha: Signature, beta: Signature) -> Html {
    let [first, second] = [alpha.c(), beta.c()].map(grouped);
    para(format!(
        "Their denominators, ${first}$ and ${second}$, have opposite signs, \
         and no move changes the sign of $c$ (Lemma 3.1)."
    ))
}

fn proof_by_bases(links: &Links, alpha: Signature, beta: Signature) -> Html {
    html! {
        <p>
            { prose("The base of $α$ is ") }
            { linked_base(links, alpha) }
            { prose(", but that of $β$ is ") }
            { linked_base(links, beta) }
            { text(". An orbit has only one base (Lemma 3.10).") }
        </p>
    }
}
