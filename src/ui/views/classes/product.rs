//! The product of two orbits, by composing their forms.

use yew::prelude::*;

use super::list::structure;
use super::table::group_table;
use crate::orbits::{ListedN, Signature};
use crate::teaching::orbit::class_steps::across_layers;
use crate::text::{formula, write};
use crate::ui::figures::orbit::chosen::orbit_number;
use crate::ui::inputs::Inputs;
use crate::ui::state::classes::{Action, Place};
use crate::ui::state::{self, Input};
use crate::ui::widgets::*;
use crate::worker::queries::{OrbitClass, Product};

const ON_MIRRORS: &str = "An orbit with $c < 0$ is replaced by its [mirror](mirror).";

#[derive(PartialEq, Properties)]
pub struct MultiplyProps {
    pub n: u64,
    /// `None` while a worker is finding it. The fields stay meanwhile.
    pub product: Option<Product>,
    pub place: Place,
    /// How many orbits have c > 0, once that is known.
    pub total: Option<u64>,
    pub inputs: Inputs,
}

#[component]
pub fn Multiply(props: &MultiplyProps) -> Html {
    let inputs = &props.inputs;
    let product = props.product.as_ref();
    let left = props.place.left.or(product.map(|product| product.element));
    let right = props.place.right.or(left);
    let on_left = bind_factor(props, Input::Left, |left| Action::SetLeft(left).into());
    let on_right = bind_factor(props, Input::Right, |right| Action::SetRight(right).into());
    let table = |group, product: &Product| {
        group_table(
            group,
            [product.left.base, product.right.base],
            &inputs.dispatch,
        )
    };
    html! {
        <>
            <h2>{ prose(product.map_or("The classes [multiply](multiply)".to_owned(), title)) }</h2>
            { spoken(product.map(announcement)) }
            <div class="figure-place">
                if let Some(product) = product {
                    if let Some(group) = &product.group {
                        { table(group, product) }
                    }
                    if !inputs.refuses(&[Input::Left, Input::Right]) {
                        { outcome(product) }
                    }
                }
                if left.into_iter().chain(right).any(|factor| factor.c() < 0) {
                    { note(ON_MIRRORS) }
                }
            </div>
            <div class="row factors">
                { field("The orbit of", left, on_left) }
                { field("times that of", right, on_right) }
            </div>
            { inputs.notice(Input::Left) }
            { inputs.notice(Input::Right) }
        </>
    }
}

fn title(product: &Product) -> String {
    let discriminant = write::grouped(product.left.discriminant);
    match structure(&product.invariants) {
        Some(group) => {
            format!("The classes of `{discriminant}` [multiply](multiply) as a group, `{group}`")
        }
        None => format!("The one class of `{discriminant}` is its own [product](multiply)"),
    }
}

/// Binds a field that takes an element, or an orbit's number where orbits have them.
fn bind_factor(
    props: &MultiplyProps,
    input: Input,
    act: fn(Signature) -> state::Action,
) -> Binding {
    let by_element = props.inputs.element(input, props.n, false, act);
    match ListedN::new(props.n) {
        Some(_) => props.inputs.or_orbit_number(input, by_element, props.total),
        None => by_element,
    }
}

fn field(label: &'static str, value: Option<Signature>, binding: Binding) -> Html {
    html! {
        <Field {label} value={value.map(write::signature).unwrap_or_default()} width=9 {binding} />
    }
}

fn announcement(
    Product {
        left,
        right,
        product,
        ..
    }: &Product,
) -> String {
    let Some(product) = product else {
        return across_layers(left.discriminant, right.discriminant);
    };
    let [left, right, product] = [left, right, product].map(|class| write::signature(class.base));
    format!("The orbit of `{left}`, times that of `{right}`, is that of `{product}`.")
}

/// Beside a table the orbits' numbers say it all. Without one, each has a line with its form.
fn outcome(product: &Product) -> Html {
    let Product { left, right, .. } = product;
    let Some(result) = &product.product else {
        return para(across_layers(left.discriminant, right.discriminant));
    };
    let has_forms = product.group.is_none() || left.numbering.is_none();
    // With signs between them, the orbits' numbers would read as false arithmetic.
    let terms = [
        ("", "Orbit ", left),
        (" × ", " with orbit ", right),
        (" = ", " gives orbit ", result),
    ];
    let term = |(sign, words, class): (&str, &str, &OrbitClass)| {
        html! {
            <span>
                if has_forms {
                    <span class="sign">{ symbols(sign) }</span>
                } else {
                    { text(words) }
                }
                { class.numbering.map(|numbering| orbit_number(numbering, false)) }
                if has_forms {
                    { prose(format!(" ${}$", formula::form(class.form))) }
                }
            </span>
        }
    };
    html! {
        <p class={classes!("equation", has_forms.then_some("stacked"))}>{ for terms.map(term) }</p>
    }
}
