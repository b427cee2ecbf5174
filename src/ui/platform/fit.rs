//! Shortening something until it fits. The browser lays it out after each cut.

use std::cell::Cell;

use web_sys::Element;
use yew::prelude::*;

use super::size::{SizeWatch, use_size};

/// What is being fitted.
pub struct Fitting<'a> {
    /// The search starts again when this changes size.
    pub space: &'a NodeRef,
    /// This may grow after it is drawn, as answers or fonts arrive.
    pub contents: &'a NodeRef,
    /// Is given the space.
    pub overflows: fn(&Element) -> bool,
    pub most_cuts: usize,
}

/// The fewest cuts after which nothing overflows, or else the most. The search starts again for a
/// new `subject`, and ends before the browser paints.
#[hook]
pub fn use_cuts<Subject>(fitting: Fitting<'_>, subject: Subject) -> usize
where
    Subject: PartialEq + 'static,
{
    let Fitting {
        overflows,
        most_cuts,
        ..
    } = fitting;
    let size = use_size(fitting.space);
    let cuts = use_memo((subject, size), |_| Cell::new(0));
    let redraw = use_force_update();
    let made = cuts.get();
    let space = fitting.space.clone();
    let contents = fitting.contents.clone();
    use_effect(move || {
        let cut_if_needed = move || {
            if made < most_cuts && space.cast().is_some_and(|space| overflows(&space)) {
                cuts.set(made + 1);
                redraw.force_update();
            }
        };
        cut_if_needed();
        let watch = SizeWatch::new(&[&contents], cut_if_needed);
        move || drop(watch)
    });
    made
}
