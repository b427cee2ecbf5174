//! The menu that leads to any term, and to the y-orbits and products that are not on show.

use yew::prelude::*;

use super::shown::Paging;
use crate::orbits::last_term;
use crate::teaching::theorem::listing::PAGE_SIZE;
use crate::text::read::quantity::Quantity;
use crate::text::write::grouped;
use crate::ui::inputs::Inputs;
use crate::ui::state::count::{Action, Place, term_index};
use crate::ui::state::playback::Controls;
use crate::ui::state::{self, Input};
use crate::ui::widgets::*;

#[derive(Clone, PartialEq, Properties)]
pub struct GoToProps {
    pub n: u64,
    pub place: Place,
    pub controls: Controls,
    pub paging: Option<Paging>,
    /// Of the products on show, from 0.
    pub products_page: usize,
    /// How many products the term keeps.
    pub survivors: usize,
    pub inputs: Inputs,
}

pub fn go_to(props: GoToProps) -> Html {
    html! {
        <Menu label="Go to" class="go-to">
            <Entries ..props />
        </Menu>
    }
}

/// A component, so that it costs nothing until the menu is opened.
#[component]
fn Entries(props: &GoToProps) -> Html {
    let GoToProps {
        n,
        place,
        controls,
        ref inputs,
        ..
    } = *props;
    let dispatch = &inputs.dispatch;
    let jump = |label: &str, action: Option<Action>| {
        button(label, action.map(|action| dispatch.on(action)))
    };
    html! {
        <>
            // Play would overwrite what is being typed.
            <div class="row" onfocusin={dispatch.on(Action::SetPlaying(false))}>
                <Field
                    binding={inputs.number(Input::Term, term_index(n), Action::Seek)}
                    value={grouped(place.i)}
                    label="Term"
                />
                { prose(format!("of `{}`", grouped(last_term(n)))) }
            </div>
            <div class="row">
                { jump("First", controls.first).class("closes") }
                { jump("Last", controls.last).class("closes") }
                { jump("Next non-zero term", controls.next_nonzero) }
            </div>
            if let Some(paging) = props.paging.as_ref().filter(|_| !place.hides_totals()) {
                { pages(props, paging) }
            }
        </>
    }
}

fn pages(props: &GoToProps, paging: &Paging) -> Html {
    let inputs = &props.inputs;
    let pages = paging.total.div_ceil(PAGE_SIZE) as u64;
    let turn = inputs
        .dispatch
        .with(|page: usize| Action::SetPage(page as u64 + 1));
    let page_number = Quantity::counting("the page", pages);
    let turn_products = inputs.dispatch.with(Action::SetProductsPage);
    let products = pager(
        "products",
        "products",
        props.products_page,
        PAGE_SIZE,
        props.survivors,
        turn_products,
    );
    html! {
        <>
            { products }
            { pager("y-orbits", "page", paging.page, PAGE_SIZE, paging.total, turn) }
            <div class="row">
                <Field
                    label="Page"
                    value={grouped(paging.page as u64 + 1)}
                    binding={inputs.number(Input::Page, page_number, Action::SetPage)}
                />
                { prose(format!("of `{}`", grouped(pages))) }
            </div>
            <Field
                label="Find a signature"
                placeholder="type a, b, c"
                width=11
                binding={inputs.element(Input::Find, props.n, true, state::Action::Find)}
            />
        </>
    }
}
