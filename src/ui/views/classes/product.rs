//! The product of two orbits, by composing their forms.

use yew::prelude::*;

use super::named;
use super::table::group_table;
use crate::orbits::{ListedN, Signature};
use crate::teaching::orbit::class_steps::{across_layers, bracketed};
use crate::text::write;
use crate::ui::figures::orbit::by_number::use_orbit_by_number;
use crate::ui::inputs::Inputs;
use crate::ui::state::classes::{Action, Place};
use crate::ui::state::{self, Input};
use crate::ui::widgets::*;
use crate::worker::queries::Product;

const ON_MIRRORS: &str = "The groups hold the orbits with $c > 0$, so one with $c < 0$ is \
    replaced by its mirror.";

#[derive(PartialEq, Properties)]
pub struct MultiplyProps {
    pub product: Product,
    pub place: Place,
    pub listed: Option<ListedN>,
    /// How many orbits have c > 0.
    pub total: u64,
    pub inputs: Inputs,
}

#[component]
pub fn Multiply(props: &MultiplyProps) -> Html {
    let MultiplyProps {
        product, inputs, ..
    } = props;
    let left = props.place.left.unwrap_or(product.element);
    let right = props.place.right.unwrap_or(left);
    let on_left = use_factor(props, Input::Left, |left| Action::SetLeft(left).into());
    let on_right = use_factor(props, Input::Right, |right| Action::SetRight(right).into());
    let what_to_type = if props.listed.is_some() {
        "Type an orbit’s number, or any of its signatures or forms."
    } else {
        "Type any signature or form of each orbit."
    };
    html! {
        <>
            { spoken(Some(announcement(product))) }
            <div class="outcome-of-product">
                if !inputs.refuses(&[Input::Left, Input::Right]) {
                    { outcome(product) }
                }
                if left.c() < 0 || right.c() < 0 {
                    { note(ON_MIRRORS) }
                }
            </div>
            <div class="row">
                { field("The orbit of", left, on_left) }
                { field("times that of", right, on_right) }
            </div>
            { inputs.notice(Input::Left) }
            { inputs.notice(Input::Right) }
            <p class="note on-screen">{ text(what_to_type) }</p>
            if let Some(group) = &product.group {
                { group_table(group, [product.left.base, product.right.base], &inputs.dispatch) }
            }
        </>
    }
}

/// Binds a field that takes an element, or an orbit's number where orbits have them.
#[hook]
fn use_factor(props: &MultiplyProps, input: Input, act: fn(Signature) -> state::Action) -> Binding {
    let inputs = &props.inputs;
    let on_number = use_orbit_by_number(props.listed, inputs.dispatch.with(act));
    let by_element = inputs.element(input, props.product.element.n(), false, act);
    let numbered = props.listed.map(|_| props.total);
    inputs.or_orbit_number(input, by_element, numbered, on_number)
}

fn field(label: &'static str, value: Signature, binding: Binding) -> Html {
    html! { <Field {label} value={write::signature(value)} width=9 {binding} /> }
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

fn outcome(
    Product {
        left,
        right,
        product,
        ..
    }: &Product,
) -> Html {
    let Some(product) = product else {
        return para(across_layers(left.discriminant, right.discriminant));
    };
    let identity = if product.order == 1 {
        " That is the identity, so the two are inverses."
    } else {
        ""
    };
    let working = format!(
        "Orbits multiply by Gauss’s **composition** of their forms, not as numbers: \
         ${}$ with ${}$ gives the class of ${}$.{identity}",
        bracketed(left.form),
        bracketed(right.form),
        bracketed(product.form),
    );
    html! {
        <>
            <p class="equation">
                { named(left) }
                { symbols(" × ") }
                { named(right) }
                { symbols(" = ") }
                { named(product) }
            </p>
            { note(working) }
        </>
    }
}
