//! What follows the last term: why the sum leads to the number of orbits.

use yew::prelude::*;

use crate::orbits::{Count, Term};
use crate::text::write::{counted, grouped};
use crate::ui::figures::theorem::bases::bases_as_blocks;
use crate::ui::figures::theorem::term::handle_value;
use crate::ui::widgets::{para, prose, text};

pub const HEADING: &str = "Why ⅔, and why $d(n)$";

pub fn ending(count: Count, last_term: Term) -> Html {
    let last = format!("The last term was {}. ", grouped(last_term.value()));
    let result = format!(
        "Every orbit holds exactly one $y$-orbit, mirror or pair: one column below. So there are \
         **{}**.",
        counted(count.orbits(), "orbit")
    );
    html! {
        <div class="ending" data-testid="ending" data-value={count.orbits().to_string()}>
            <p class="result">{ prose(result) }</p>
            <p>
                <span data-testid="term" data-value={handle_value(last_term)}>{ text(last) }</span>
                { prose(about_y_orbits(count)) }
            </p>
            { para(about_pairs(count)) }
            { bases_as_blocks(count, "$y$-orbit") }
        </div>
    }
}

fn about_y_orbits(count: Count) -> String {
    if count.a_plus() == 0 {
        return "So was every term: there are no $y$-orbits.".to_owned();
    }
    let signatures = counted(count.a_plus(), "signature");
    let in_threes = match count.fixed_by_y() {
        Some(_) => "One is a $y$-orbit by itself, so add 2 and **divide by 3**",
        None => "**Divide by 3**",
    };
    format!(
        "The sum is {signatures}. {in_threes} to count the $y$-orbits. Then **double**, as \
         each has a mirror, with every entry negated."
    )
}

fn about_pairs(count: Count) -> String {
    let exception = match count.fixed_by_x() {
        Some(_) => ", and one more as $n$ is a square",
        None => "",
    };
    format!(
        "**Add the pairs** with $a = 0$, which $x$ swaps. With their mirrors, there is one for \
         each divisor of $n${exception}."
    )
}
