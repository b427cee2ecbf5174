//! The card that says what the chosen orbit is, in every view.

use yew::prelude::*;

use super::chip::badge_of;
use crate::orbits::Signature;
use crate::teaching::orbit::facts::{base_of, factored_form, ideal, reduced_point, ring};
use crate::text::write::{self, grouped};
use crate::ui::platform::jobs::use_job;
use crate::ui::widgets::*;
use crate::worker::queries::{ClassOf, Numbering, OrbitClass};

#[derive(PartialEq, Properties)]
pub struct ChosenCardProps {
    /// Any element of the orbit.
    pub element: Signature,
    /// The name of each other view, and the address of this orbit in it.
    pub onward: Vec<(&'static str, String)>,
    /// Without it there is no Close button.
    #[prop_or_default]
    pub on_close: Option<Callback<MouseEvent>>,
    /// What the view has to add, under the heading.
    #[prop_or_default]
    pub children: Html,
}

/// Its facts run on in lines. Inside an element of the class `tall-card`, each has a row.
#[component]
pub fn ChosenCard(props: &ChosenCardProps) -> Html {
    let element = props.element;
    let job = use_job(Some(ClassOf { element }));
    let class = job.current();
    let numbering = class.and_then(|class| class.numbering);
    let is_mirror = element.c() < 0;
    html! {
        <section class="chosen-card" aria-label="The chosen orbit">
            <h2>
                { text("Orbit") }
                <span class="number">
                    if let Some(numbering) = numbering {
                        { orbit_number(numbering, is_mirror) }
                    }
                </span>
            </h2>
            <p class="onward">
                <span>{ text("See it in") }</span>
                { for props.onward.iter().map(way_onward) }
            </p>
            if let Some(on_close) = props.on_close.clone() {
                { button("Close", on_close).class("close") }
            }
            <div
                class="remarks"
            >
                { props.children.clone() }
            </div>
            { facts(element, class) }
        </section>
    }
}

pub fn way_onward((view, href): &(&str, String)) -> Html {
    html! { <a href={href.clone()} aria-label={format!("In {view}")}>{ text(view) }</a> }
}

/// An orbit's circled number, in its colour.
pub fn orbit_number(numbering: Numbering, is_mirror: bool) -> Html {
    html! {
        <span class={palette::class(numbering.colour())}>
            { badge_of(numbering.index(), is_mirror) }
        </span>
    }
}

/// `class` is `None` until the worker has answered.
fn facts(element: Signature, class: Option<&OrbitClass>) -> Html {
    let reduced = reduced_point(element);
    // Only the orbits with c > 0 are classes of ideals.
    let [ideal_name, order_name] = if element.c() < 0 {
        ["Mirror’s ideal", "Mirror’s order"]
    } else {
        ["Ideal", "Order"]
    };
    let order = class.map_or("…".to_owned(), |class| grouped(class.order));
    let discriminant = grouped(element.class().discriminant());
    let ideal = html! {
        <>
            { symbols(ideal(reduced.upper())) }
            <span class="where">{ prose(format!(" in `{}`", ring(element))) }</span>
        </>
    };
    let order = html! {
        <>
            { symbols(order) }
            <span class="where">{ prose(format!(" in the class group of `{discriminant}`")) }</span>
        </>
    };
    html! {
        <dl>
            { fact("Base", base(element)) }
            { fact("Reduced point", symbols(write::element(reduced))) }
            { fact("Reduced form", prose(format!("${}$", factored_form(reduced)))) }
            { fact(ideal_name, ideal) }
            { fact(order_name, order) }
        </dl>
    }
}

fn base(element: Signature) -> Html {
    let members = base_of(element);
    // x swaps the two members of a pair, and y takes each corner of a triangle to the next.
    let arrow = if members.len() == 2 { " ↔ " } else { " → " };
    let member = |(place, member): (usize, Signature)| {
        html! {
            <>
                if place > 0 {
                    { symbols(arrow) }
                }
                <span
                    class="member"
                >
                    { symbols(write::signature(member)) }
                </span>
            </>
        }
    };
    members.into_iter().enumerate().map(member).collect()
}

fn fact(name: &str, value: Html) -> Html {
    html! {
        <div>
            <dt>{ text(name) }</dt>
            <dd>{ value }</dd>
        </div>
    }
}
