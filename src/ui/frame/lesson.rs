//! What is special about an n, in a sentence or two.

use crate::orbits::{Count, Radicand};
use crate::text::write::{formula, grouped, signature};

pub fn lesson(count: Count, radicand: &Radicand) -> Option<String> {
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
