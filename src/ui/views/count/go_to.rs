//! The menu that leads to any term, and to the y-orbits and products that are not on show.

use yew::prelude::*;

use super::shown::{Paging, Shown};
use crate::orbits::last_term;
use crate::teaching::theorem::listing::PAGE_SIZE;
use crate::text::read::quantity::Quantity;
use crate::text::write::grouped;
use crate::ui::inputs::Inputs;
use crate::ui::state::count::{Action, Place, term_index};
use crate::ui::state::playback::Controls;
use crate::ui::state::{self, Input};
use crate::ui::widgets::*;

pub struct GoTo<'a> {
    pub n: u64,
    pub place: Place,
    pub controls: Controls,
    pub shown: &'a Shown,
    /// How many products the term keeps.
    pub survivors: usize,
    pub inputs: &'a Inputs,
}

impl GoTo<'_> {
    pub fn menu(&self) -> Html {
        let Self {
            n,
            controls,
            inputs,
            ..
        } = *self;
        let dispatch = &inputs.dispatch;
        let jump = |label: &str, action: Option<Action>| {
            button(label, action.map(|action| dispatch.on(action)))
        };
        let paging = self.shown.paging.as_ref();
        html! {
            <Menu label="Go to" class="go-to">
                // Play would overwrite what is being typed.
                <div class="row" onfocusin={dispatch.on(Action::SetPlaying(false))}>
                    <Field
                        binding={inputs.number(Input::Term, term_index(n), Action::Seek)}
                        value={grouped(self.place.i)}
                        label="Term"
                    />
                    { prose(format!("of `{}`", grouped(last_term(n)))) }
                </div>
                <div class="row">
                    { jump("First", controls.first).class("closes") }
                    { jump("Last", controls.last).class("closes") }
                    { jump("Next non-zero term", controls.next_nonzero) }
                </div>
                if let Some(paging) = paging.filter(|_| !self.place.hides_totals()) {
                    { self.pages(paging) }
                }
            </Menu>
        }
    }

    fn pages(&self, paging: &Paging) -> Html {
        let inputs = self.inputs;
        let pages = paging.total.div_ceil(PAGE_SIZE) as u64;
        let turn = inputs
            .dispatch
            .with(|page: usize| Action::SetPage(page as u64 + 1));
        let page_number = Quantity::counting("the page", pages);
        let products_page = self.shown.products.start / PAGE_SIZE;
        let turn_products = inputs.dispatch.with(Action::SetProductsPage);
        let products = pager(
            "products",
            "products",
            products_page,
            PAGE_SIZE,
            self.survivors,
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
                    binding={inputs.element(Input::Find, self.n, true, state::Action::Find)}
                />
            </>
        }
    }
}
