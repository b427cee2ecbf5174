//! How long a list on a slide may be. The browser lays it out, and it is cut until nothing scrolls.

use web_sys::Element;
use yew::prelude::*;

use crate::ui::platform::browser::all_in;
use crate::ui::platform::fit::{Fitting, use_fitting_length};

/// A longer list is too much to take in.
const MOST_LISTED: usize = 8;
/// For a slide that would scroll even with one item.
const LISTED_IF_SCROLLING: usize = 3;

/// The most items of `subject` that fit in the `stage`, within the window's `root`.
#[hook]
pub fn use_most_listed<Subject>(root: &NodeRef, stage: &NodeRef, subject: Subject) -> usize
where
    Subject: PartialEq + 'static,
{
    let fitting = Fitting {
        space: root,
        contents: stage,
        most: MOST_LISTED,
        shorter: |root, shown| has_scrolling(root).then(|| shown - 1),
    };
    let most = use_fitting_length(fitting, subject);
    if most > 0 { most } else { LISTED_IF_SCROLLING }
}

fn has_scrolling(root: &Element) -> bool {
    let scrolls = |part: &Element| part.scroll_height() > part.client_height() + 1;
    all_in(root, ".slide, .scrolled").iter().any(scrolls)
}
