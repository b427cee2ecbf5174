//! The count from the size of A⁺, in one line.

use yew::prelude::*;

use crate::teaching::theorem::statement::{around_a_plus, count_name};
use crate::text::write::grouped;
use crate::ui::figures::assumption::assumption;
use crate::ui::widgets::*;
use crate::worker::queries::Total;

pub fn count_line(total: Total) -> Html {
    let (before, after) = around_a_plus(total.n, &grouped(total.d));
    html! {
        <>
            { prose(format!("By {}: ", count_name(total.is_square_free))) }
            <span dir="ltr">
                { symbols(before) }
                { figure("a-plus-count", total.a_plus) }
                { symbols(format!("{after} = {}", grouped(total.orbits))) }
            </span>
            { assumption(total.is_conditional) }
        </>
    }
}
