//! The Classes view: the orbits as class groups of quadratic forms. None of it is in the paper.

mod elsewhere;
mod genus;
mod layers;
mod list;
mod product;
mod table;
mod worked;

use product::Multiply;
use yew::prelude::*;

use crate::orbits::Signature;
use crate::orbits::limits::{MAX_LISTED_N, MAX_N};
use crate::text::write::{self, round_limit};
use crate::ui::figures::orbit::chosen::orbit_number;
use crate::ui::inputs::Inputs;
use crate::ui::platform::jobs::{Status, use_job};
use crate::ui::platform::scrolling::use_reveal;
use crate::ui::state::classes::{Action, Place};
use crate::ui::state::{Links, Subject};
use crate::ui::widgets::*;
use crate::worker::queries::{ClassesOf, LayersOf, OrbitClass, ProductOf, Total};

const LAYERS_HEADING: &str = "Beyond the paper: the count is a sum of class numbers";

#[derive(PartialEq, Properties)]
pub struct ClassesProps {
    pub subject: Subject,
    pub total: Option<Total>,
    pub place: Place,
    pub pick: Option<Signature>,
    pub links: Links,
    pub inputs: Inputs,
}

#[component]
pub fn ClassesView(props: &ClassesProps) -> Html {
    let inputs = &props.inputs;
    let small_n = props.subject.radicand().map(|radicand| radicand.n());
    let listed = props.subject.listed().map(|listed| listed.n);
    let chosen = props.place.left.or(props.pick);
    let layers_page = use_state_eq(|| 0);
    let list_page = use_state_eq(|| 0);
    let card = use_node_ref();
    let reveal_card = use_reveal(&card);
    let layers = use_job(Some(LayersOf {
        n: props.subject.n(),
        first: *layers_page * layers::PAGE_SIZE,
        size: layers::PAGE_SIZE,
    }));
    let product = use_job(small_n.map(|n| ProductOf {
        n,
        left: chosen,
        right: props.place.right,
    }));
    let classes = use_job(listed.map(|n| ClassesOf {
        n,
        first: *list_page * list::PAGE_SIZE,
        size: list::PAGE_SIZE,
    }));

    // A panel that came late would push the others down. So they wait for each other, except that
    // the layers do not wait for slow work on the worked orbit.
    let is_card_due = small_n.is_some()
        && product.answer().is_none()
        && matches!(product.status, Status::Quiet | Status::Starting);
    let ready = props.total.zip(layers.answer()).filter(|_| !is_card_due);
    let Some((total, page)) = ready else {
        return html! {
            // Keyed, so that its node is not reused for a column, which would count as a move.
            <div key="waiting" class="panels classes">
                { job_notice("Finding the class groups", &[layers.status, product.status]) }
            </div>
        };
    };
    let on_choose = inputs.dispatch.with(move |base| {
        reveal_card.emit(());
        Action::Choose(base)
    });
    let is_chosen = chosen.is_some();
    let shown = product.answer().map(|product| product.left.base);
    let listing = match (listed, small_n) {
        (Some(_), _) => {
            let list = list::panel(&classes, *list_page, turn(&list_page), shown, &on_choose);
            panel("class-list", "The orbits with $c > 0$", list)
        }
        (None, Some(_)) => past_limit("The orbits are numbered and listed", MAX_LISTED_N),
        (None, None) => past_both_limits(),
    };
    let layer_table = layers::panel(total, page, layers.status, *layers_page, turn(&layers_page));
    let genus = genus::panel(total, page);
    let checks = elsewhere::panel(total, listed, page.total, inputs);
    html! {
        <div class="panels classes">
            if small_n.is_some() {
                <div class="side">
                    <div class="panel worked-orbit" ref={card}>
                        if let Some(product) = product.answer() {
                            { worked::card(product, is_chosen, &props.links, &inputs.dispatch) }
                        }
                        { job_notice("Working through the orbit", &[product.status]) }
                    </div>
                    if let Some(product) = product.answer().cloned() {
                        <section class="panel multiply">
                            <h2>{ text("Multiply two orbits") }</h2>
                            <Multiply
                                {product}
                                place={props.place}
                                {listed}
                                total={total.orbits / 2}
                                inputs={inputs.clone()}
                            />
                        </section>
                    }
                </div>
            }
            <div
                class="side"
            >
                { panel("layers", LAYERS_HEADING, layer_table) }
                { listing }
                { folded("genus", "Divisibility by 4, from genus theory", genus) }
                { folded("elsewhere", "Check it in PARI or Sage, or download it", checks) }
            </div>
        </div>
    }
}

fn turn(page: &UseStateHandle<usize>) -> Callback<usize> {
    let page = page.setter();
    Callback::from(move |to| page.set(to))
}

/// A panel that shows only its title until it is opened.
fn folded(class: &'static str, title: &str, contents: Html) -> Html {
    html! {
        <details class={classes!("panel", class)}>
            <summary>{ text(title) }</summary>
            <div>{ contents }</div>
        </details>
    }
}

fn past_both_limits() -> Html {
    note(format!(
        "Orbits are listed for $n$ up to `{}`, and multiplied up to `{}`. \
         This $n$ is past both limits.",
        round_limit(MAX_LISTED_N),
        round_limit(MAX_N)
    ))
}

/// Its circled number, if n is listed, and the first signature of its base.
fn named(class: &OrbitClass) -> Html {
    html! {
        <span class="named-orbit">
            if let Some(numbering) = class.numbering {
                { orbit_number(numbering, false) }
            }
            { symbols(write::signature(class.base)) }
        </span>
    }
}
