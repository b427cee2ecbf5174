//! The theorems in words and formulas, for one n.

use yew::prelude::*;

use crate::orbits::{Count, Radicand, last_term};
use crate::text::formula;
use crate::text::write::{grouped, signature};
use crate::ui::widgets::prose;

pub const QUESTION: &str = "The modular group, made of $x(z) = −1 // z$ and $y(z) = 1 − 1 // z$, splits $M_(−n)$, the numbers \
    $(a + √(−n)) // c$ with $c$ dividing $a^2 + n$, into orbits. How many?";
pub const SIGNATURES: &str = "The signature $(a, b, c)$ stands for $(a + √(−n)) // c$, with $b c = a^2 + n$. It is in $A^+$ if $0 < a < b, c$.";

pub fn sum_formula(n: u64) -> Html {
    let (name, last) = (if n < 1000 { grouped(n) } else { "n".to_owned() }, grouped(last_term(n)));
    html! {
        <p class="sum-formula">
            { prose(format!("$$|A^+| = ∑_(i=1)^({last}) [d(i^2 + {name}) − 2 d_(≤i)(i^2 + {name})]$$")) }
        </p>
    }
}

/// What is special about an n, in a sentence or two.
pub fn remark(count: Count, radicand: &Radicand) -> Option<String> {
    let n = grouped(count.n());
    Some(match count.n() {
        1 => "The sum has no terms. And $x$ fixes $√(−1) = i$, which makes a norm-zero pair all by itself: \
              that is the $+ 1$. One orbit holds $i$, the other $−i$."
            .to_owned(),
        2 => "$A^+$ is empty, so two norm-zero pairs are all there is. Among square-free $n$, only 1 and 2 \
              have a count that 4 does not divide."
            .to_owned(),
        3 => "$y$ fixes the one signature $(1, 2, 2)$, so its $y$-orbit is two signatures short: that is the $+ 2$. \
              Without it Theorem 2 would give $2 + 2/3 · 1 =$2⅔, which is why it asks for $n > 3$."
            .to_owned(),
        _ if !radicand.factors().is_square_free() => format!(
            "The paper covers square-free $n$ only, and ${n} = {}$ is not. The count above is by the general formula. {}",
            formula::factors(radicand.factors()),
            correction(count)
        ),
        _ if count.a_plus() == 0 => format!(
            "$A^+(−{n})$ is empty: no $i^2 + {n}$ splits into two factors that both exceed $i$. Every term is 0, \
             and each orbit holds a norm-zero pair."
        ),
        _ => return None,
    })
}

fn correction(count: Count) -> String {
    match (count.fixed_by_x(), count.fixed_by_y()) {
        (Some(fixed), _) => format!(
            "As $n = {}^2$, $x$ fixes ${}$, which adds the $+ 1$.",
            grouped(fixed.c()),
            signature(fixed)
        ),
        (_, Some(fixed)) => format!(
            "As $n = 3 · {}^2$, $y$ fixes ${}$, which adds the $+ 2$.",
            grouped(fixed.a()),
            signature(fixed)
        ),
        _ => "Its corrections, for $n = k^2$ and $n = 3k^2$, are both 0 here.".to_owned(),
    }
}
