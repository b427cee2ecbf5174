//! The one label under a long sum.

use yew::prelude::*;

use crate::text::write::grouped;
use crate::ui::widgets::prose;

/// "i = 12 of 35", as near under column `here` of `columns` as the strip's ends allow.
pub fn moving_label(here: usize, columns: usize, i: u64, last: u64) -> Html {
    let after = columns.saturating_sub(here + 1);
    html! {
        <p class="moving-label" style={format!("--before:{here};--after:{after}")}>
            { prose(format!("$i = {}$ of `{}`", grouped(i), grouped(last))) }
        </p>
    }
}
