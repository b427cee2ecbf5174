//! What exists only on paper. It is added as printing starts, so the screen's document stays small.
//!
//! A browser lays the page out for print and takes the result at once, with nothing measured or
//! painted in between. So a figure on paper must not depend on the size of its box.

use yew::prelude::*;

use super::listeners::use_window_listener;

/// Calls `on_change` with `true` just before the page is laid out for print, and `false` after.
#[hook]
pub fn use_printing(on_change: Callback<bool>) {
    use_window_listener("beforeprint", on_change.reform(|_| true));
    use_window_listener("afterprint", on_change.reform(|_| false));
}
