//! Telling scripts when the page has no work left: `#app` then has the attribute `data-idle`.

use std::cell::Cell;

use yew::prelude::*;

use super::browser::document;

thread_local! {
    static UNFINISHED: Cell<usize> = const { Cell::new(0) };
}

/// The page is not idle while one of these exists.
pub struct Busy(());

impl Busy {
    pub fn new() -> Self {
        set_unfinished(UNFINISHED.get() + 1);
        Self(())
    }
}

impl Drop for Busy {
    fn drop(&mut self) {
        set_unfinished(UNFINISHED.get() - 1);
    }
}

fn set_unfinished(count: usize) {
    UNFINISHED.set(count);
    if let Some(root) = document().get_element_by_id("app") {
        drop(root.toggle_attribute_with_force("data-idle", count == 0));
    }
}

#[hook]
pub fn use_busy(is_busy: bool) {
    use_memo(is_busy, |is_busy| is_busy.then(Busy::new));
}

/// For the root: the page is busy until it has been drawn once.
#[hook]
pub fn use_busy_until_drawn() {
    let busy = use_mut_ref(|| Some(Busy::new()));
    use_effect_with((), move |()| drop(busy.take()));
}
