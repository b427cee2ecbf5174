//! The Classes view: the orbits as class groups of quadratic forms. None of it is in the paper.

mod elsewhere;
mod genus;
mod list;
mod product;
mod sum;
mod table;
mod worked;

use list::List;
use product::Multiply;
use yew::prelude::*;

use crate::orbits::limits::{MAX_LISTED_N, MAX_N};
use crate::orbits::{ListedN, Signature};
use crate::text::write::{grouped, round_limit};
use crate::ui::figures::assumption::assumption;
use crate::ui::inputs::Inputs;
use crate::ui::platform::jobs::{Job, Status, use_job};
use crate::ui::platform::size::use_held_height;
use crate::ui::state::classes::{Action, Place};
use crate::ui::state::{Links, Subject};
use crate::ui::widgets::*;
use crate::worker::queries::{
    ClassPage, ClassesOf, LayerPage, LayerRow, LayersOf, Product, ProductOf, Total,
};

/// Of the layers, and of the orbits.
const PAGE_SIZE: usize = 12;

const ON_GRH: &str = "These figures are proved if the generalised Riemann hypothesis (GRH) holds. \
    For $n$ up to `10¹⁵`, none needs it.";

#[derive(PartialEq, Properties)]
pub struct ClassesProps {
    pub subject: Subject,
    pub total: Option<Total>,
    pub place: Place,
    /// The left factor. `None` if n is too large to have signatures.
    pub shown: Option<Signature>,
    pub links: Links,
    pub inputs: Inputs,
}

#[component]
pub fn ClassesView(props: &ClassesProps) -> Html {
    let inputs = &props.inputs;
    let small_n = props.subject.radicand().map(|radicand| radicand.n());
    let listed = props.subject.listed().map(|listed| listed.n);

    let n = props.subject.n();
    let turned = use_state_eq(|| (n, 0));
    let layers_page = if turned.0 == n { turned.1 } else { 0 };
    let layers = use_job(Some(LayersOf {
        n: props.subject.n(),
        first: layers_page * PAGE_SIZE,
        size: PAGE_SIZE,
    }));
    let product_job = use_job(props.shown.map(|left| ProductOf {
        n: left.n(),
        left,
        right: props.place.right,
    }));
    let product = product_job.answer();
    let (classes, classes_pager) = use_classes(listed, product);

    // A part that came late would push the others down. So they wait for each other, except that
    // the layers do not wait for slow work on the orbits.
    let is_due =
        |is_missing: bool, status| is_missing && matches!(status, Status::Quiet | Status::Starting);
    let is_waiting = is_due(small_n.is_some() && product.is_none(), product_job.status)
        || is_due(
            listed.is_some() && classes.answer().is_none() && product.is_some(),
            classes.status,
        );
    let ready = props.total.zip(layers.answer()).filter(|_| !is_waiting);
    // The first time, the parts are laid out unseen until they are ready. For a later n they stay,
    // as the reader may be in a field or on a button.
    let has_shown = use_mut_ref(|| false);
    *has_shown.borrow_mut() |= ready.is_some();
    let product = product.filter(|_| ready.is_some());
    let total = ready.map(|(total, _)| total);
    let (card, style) = use_held_height(ready.is_none());

    let in_table = product.and_then(|product| product.group.as_ref());
    let list = ready.map(|(total, page)| List {
        layers: &page.rows,
        classes: match (classes.answer(), in_table) {
            (Some(page), _) => &page.classes,
            (None, Some(group)) if listed.is_none() => &group.classes,
            _ => &[],
        },
        shown: product.map(|product| product.left.base),
        is_conditional: total.is_conditional,
        shows_generators: listed.is_none(),
        on_choose: inputs.dispatch.with(Action::Choose),
    });
    let layers_pager = |page: &LayerPage| {
        let turned = turned.setter();
        let turn = Callback::from(move |page| turned.set((n, page)));
        pager(
            "discriminants",
            "discriminants",
            layers_page,
            PAGE_SIZE,
            page.total,
            turn,
        )
    };
    let working = product
        .map(|product| worked::working(product, &props.links))
        .unwrap_or_default();
    let genus = ready.map(|(total, page)| genus::panel(total, page));
    let checks = ready.map(|(_, page)| checks(props, page, listed));
    html! {
        <div class={classes!("classes", (!*has_shown.borrow()).then_some("waiting"))}>
            <div class="class-sum">
                if let Some((total, page)) = ready {
                    { prose(sum::class_sum(total, page)) }
                    { assumption(total.is_conditional) }
                } else {
                    { job_notice("Finding the class groups", &[layers.status, product_job.status]) }
                }
            </div>
            <div class="card halves" ref={card} {style}>
                <section class="class-list" aria-label="The classes">
                    if let Some((list, (total, page))) = list.zip(ready) {
                        { list.draw() }
                        { classes_pager }
                        { layers_pager(page) }
                        { job_notice("Listing the orbits", &[layers.status, classes.status]) }
                        { limits(total, listed) }
                    }
                </section>
                if let Some(n) = small_n {
                    <section class="multiply" aria-label="Multiplication">
                        <Multiply
                            {n}
                            product={product.cloned()}
                            place={props.place}
                            total={total.map(|total| total.orbits / 2)}
                            inputs={inputs.clone()}
                        />
                        if ready.is_some() {
                            { job_notice("Working through the orbit", &[product_job.status]) }
                        }
                    </section>
                }
            </div>
            <div class="folds">
                if small_n.is_some() {
                    { folded("worked-orbit", "The working, and ideals", working) }
                }
                { folded("genus", "Does 4 divide the count?", genus.unwrap_or_default()) }
                { folded("elsewhere", "Check in PARI or Sage", checks.unwrap_or_default()) }
            </div>
            { elsewhere::files(n, total, listed, ready.map(|(_, page)| page.total)) }
        </div>
    }
}

/// A page of the orbits, with its pager. It is that of the `chosen` orbit until it is turned.
#[hook]
fn use_classes(listed: Option<ListedN>, chosen: Option<&Product>) -> (Job<ClassPage>, Html) {
    let index = chosen.and_then(|product| Some(product.left.numbering?.index()));
    let turned = use_state_eq(|| None);
    let page = match *turned {
        Some((turned_at, page)) if turned_at == (listed, index) => page,
        _ => index.unwrap_or(0) / PAGE_SIZE,
    };
    let classes = use_job(listed.map(|n| ClassesOf {
        n,
        first: page * PAGE_SIZE,
        size: PAGE_SIZE,
    }));
    let total = classes.answer().map_or(0, |page| page.total);
    let turn = Callback::from(move |page| turned.set(Some(((listed, index), page))));
    (
        classes,
        pager("orbits", "orbits", page, PAGE_SIZE, total, turn),
    )
}

/// The groups to compare with those that the lines print, where the list does not show them.
fn checks(props: &ClassesProps, page: &LayerPage, listed: Option<ListedN>) -> Html {
    let group = |layer: &LayerRow| {
        html! {
            <>
                <dt>{ symbols(grouped(layer.discriminant)) }</dt>
                <dd>{ list::generators(layer) }</dd>
            </>
        }
    };
    html! {
        <>
            if listed.is_some() {
                <dl class="facts">{ for page.rows.iter().map(group) }</dl>
            }
            { elsewhere::code_lines(props.subject.n(), &props.inputs) }
        </>
    }
}

fn limits(total: Total, listed: Option<ListedN>) -> Html {
    let limits = format!(
        "Orbits are listed for $n$ up to `{}`, and multiplied up to `{}`.",
        round_limit(MAX_LISTED_N),
        round_limit(MAX_N)
    );
    html! {
        <>
            if listed.is_none() {
                { note(limits) }
            }
            if total.is_conditional {
                { note(ON_GRH) }
            }
        </>
    }
}
