//! Which y-orbits and products are on show, of a list that may be long.

use std::ops::Range;

use yew::prelude::*;

use crate::orbits::{Descent, Landing, ListedN, Signature, YOrbit};
use crate::teaching::theorem::listing::{
    Numbered, PAGE_SIZE, WHOLE_UP_TO, lit_first, page_of_survivors, which_are_shown,
};
use crate::text::write::grouped;
use crate::ui::platform::jobs::{Job, use_job};
use crate::worker::queries::{IndexOf, Page, PageOf};

/// Counting from 0.
pub fn page_query(n: ListedN, page: usize) -> PageOf {
    PageOf {
        n,
        size: PAGE_SIZE,
        whole_up_to: WHOLE_UP_TO,
        page,
    }
}

/// What the reader has asked to see.
pub struct Wanted<'a> {
    pub n: ListedN,
    /// Of y-orbits, from 1.
    pub page: Option<u64>,
    pub products_page: Option<usize>,
    pub survivors: &'a [(Signature, usize)],
    /// Not while the term is only asked, and not at the ending.
    pub are_survivors_lit: bool,
    pub chosen: Option<Signature>,
}

pub struct Shown {
    /// `None` until the list has come.
    pub orbits: Option<Vec<Numbered>>,
    /// Of the term's survivors.
    pub products: Range<usize>,
    /// `None` if the whole list is on show.
    pub paging: Option<Paging>,
}

#[derive(Clone, PartialEq)]
pub struct Paging {
    /// From 0.
    pub page: usize,
    pub total: usize,
    /// Says which y-orbits are on show, and why.
    pub caption: String,
}

#[hook]
pub fn use_shown(first_page: &Job<Page>, wanted: Wanted<'_>) -> Shown {
    let Wanted { n, survivors, .. } = wanted;
    let first_page = first_page.answer();
    let is_paged = first_page.is_some_and(|page| page.total > WHOLE_UP_TO);
    let asked = wanted.page.filter(|_| is_paged);
    let asked = asked.map(|page| usize::try_from(page - 1).unwrap_or(usize::MAX));
    let asked_page = use_job(asked.map(|page| page_query(n, page)));
    let chosen = wanted.chosen.filter(|_| is_paged).and_then(triangle_of);
    let chosen_index = use_job(chosen.map(|orbit| IndexOf { orbit }));

    let Some(first_page) = first_page.filter(|_| is_paged) else {
        return Shown {
            orbits: first_page.map(numbered),
            products: 0..survivors.len().min(3 * WHOLE_UP_TO),
            paging: None,
        };
    };
    let total = first_page.total;
    let products = page_of_survivors(survivors, wanted.products_page, wanted.chosen);
    let (page, orbits, caption) = match asked_page.answer().filter(|_| asked.is_some()) {
        Some(page) => {
            let [from, to] = [page.first + 1, page.first + page.orbits.len()];
            let [from, to, total] = [from, to, total].map(|number| grouped(number as u64));
            let caption = format!("On show: numbers {from} to {to}, of {total}.");
            (page.first / PAGE_SIZE, numbered(page), caption)
        }
        None => {
            let lit = if wanted.are_survivors_lit {
                &survivors[products.clone()]
            } else {
                &[]
            };
            let chosen = chosen_index.current().copied().zip(chosen);
            let orbits = lit_first(chosen, lit, &numbered(first_page), PAGE_SIZE);
            let caption = which_are_shown(&orbits, lit);
            (0, orbits, caption)
        }
    };
    Shown {
        orbits: Some(orbits),
        products,
        paging: Some(Paging {
            page,
            total,
            caption,
        }),
    }
}

fn numbered(page: &Page) -> Vec<Numbered> {
    (page.first..).zip(page.orbits.iter().copied()).collect()
}

fn triangle_of(element: Signature) -> Option<YOrbit> {
    match Descent::from(element).landing() {
        Landing::Triple(orbit) => Some(orbit),
        Landing::Pair(_) => None,
    }
}
