//! The credit.

use yew::prelude::*;

use crate::ui::widgets::text;

pub fn footer() -> Html {
    html! {
        <footer>
            <p>
                { text("After M. Aslam and A. Deajim, ") }
                <cite>
                    { text("On the number of orbits arising from the action of PSL(2,Z) on \
                            imaginary quadratic number fields") }
                </cite>
                { text(". Computed in your browser; nothing is sent.") }
                { text(" Work in Practice is kept until this tab closes.") }
            </p>
        </footer>
    }
}
