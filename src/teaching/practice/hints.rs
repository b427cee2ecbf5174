//! A hint for each mistake.

use super::mistakes::Mistake;

/// The hints for `mistakes`, or `otherwise` if there are none.
pub fn hints(mistakes: Vec<Mistake>, otherwise: &str) -> String {
    if mistakes.is_empty() {
        otherwise.to_owned()
    } else {
        mistakes.into_iter().map(hint).collect::<Vec<_>>().join(" ")
    }
}

fn hint(mistake: Mistake) -> &'static str {
    match mistake {
        Mistake::ForgotToDouble => {
            "Did you forget to double? A small divisor spoils two products: once as $b$, once as \
             $c$."
        }
        Mistake::UsedLessThan => {
            "A factor that equals $a$ is not above it, so it is struck out too."
        }
        Mistake::CountedRootTwice => {
            "Did you count the square root twice? This $b c$ is a square, and its root is one \
             divisor."
        }
        Mistake::IgnoredOrder => "Order matters: $b × c$ and $c × b$ are two signatures.",
        Mistake::DiscardedNothing => {
            "That is every product. Now discard those with a factor that is at most $a$."
        }
        Mistake::TurnedBackwards => {
            "That is the other way round the triangle, $y^2$. Under $y$, the old $b$ becomes the \
             new $c$."
        }
        Mistake::SwappedBAndC => "That only swaps $b$ and $c$. Under $y$, the new $a$ is $b − a$.",
        Mistake::ForgotTrivialDivisors => "Did you count both 1 and $n$ itself?",
        Mistake::CountedNegativeDivisors => "Count only the positive divisors.",
        Mistake::CountedSplits => "Both factors of a product $b × c = n$ are divisors.",
        Mistake::ForgotMirrors => "Each $y$-orbit has a mirror, with $c < 0$, which is a base too.",
        Mistake::ForgotThrees => {
            "Three signatures make one $y$-orbit, and it is the $y$-orbit that is a base."
        }
        Mistake::ForgotPairs => {
            "Remember the pairs with $a = 0$. With their mirrors there is one for each divisor, \
             and one more if $n$ is a square."
        }
        Mistake::ForgotFixedPoint => {
            "A signature that $x$ or $y$ fixes is a whole base by itself, and so is its mirror."
        }
    }
}
