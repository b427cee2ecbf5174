//! Shortening a list until it fits. The browser lays it out after each try.

use std::cell::Cell;

use web_sys::Element;
use yew::prelude::*;

use super::size::SizeWatch;

/// What is being fitted.
pub struct Fitting<'a> {
    /// The search starts again when this changes size.
    pub space: &'a NodeRef,
    /// This may grow after it is drawn, as answers or fonts arrive.
    pub contents: &'a NodeRef,
    /// The length that is tried first.
    pub most: usize,
    /// Is given the space and the length on show. If that does not fit, returns one that might.
    pub shorter: fn(&Element, usize) -> Option<usize>,
}

/// The length that fits, or 0 if none does. The search starts again for a new `subject`.
#[hook]
pub fn use_fitting_length<Subject>(fitting: Fitting<'_>, subject: Subject) -> usize
where
    Subject: PartialEq + 'static,
{
    let Fitting { most, shorter, .. } = fitting;
    let resizes = use_resizes(fitting.space);
    let length = use_memo((subject, resizes), move |_| Cell::new(most));
    let redraw = use_force_update();
    let shown = length.get();
    let space = fitting.space.clone();
    let contents = fitting.contents.clone();
    use_effect(move || {
        let shorten_if_needed = move || {
            let space = space.cast().filter(|_| shown > 0);
            if let Some(next) = space.and_then(|space| shorter(&space, shown)) {
                length.set(next.min(shown - 1));
                redraw.force_update();
            }
        };
        shorten_if_needed();
        let watch = SizeWatch::new(&[&contents], shorten_if_needed);
        move || drop(watch)
    });
    shown
}

/// How often `node` has changed size. Its first size is no change, and so costs no drawing.
#[hook]
fn use_resizes(node: &NodeRef) -> u32 {
    let resizes = use_state_eq(|| 0);
    let setter = resizes.setter();
    use_effect_with(node.clone(), move |node| {
        let sizes_seen = Cell::new(0);
        let watch = SizeWatch::new(&[node], move || {
            setter.set(sizes_seen.replace(sizes_seen.get() + 1));
        });
        move || drop(watch)
    });
    *resizes
}
