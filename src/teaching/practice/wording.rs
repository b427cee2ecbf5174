//! What a question asks, and how its answer is explained.

use super::question::Question;
use crate::arith::Factorization;
use crate::orbits::{Count, Descent, Move, Signature, YOrbit, last_term};
use crate::teaching::orbit::facts::{base_of, next_step};
use crate::teaching::theorem::statement;
use crate::teaching::walking::walks::{
    MOVES, RULE, written, written_base, written_number, written_way,
};
use crate::text::formula;
use crate::text::write::{counted, grouped, spaced};

const MOST_DIVISORS_LISTED: u64 = 16;

impl Question {
    pub fn title(&self) -> String {
        match self {
            Self::Term { n, solved, .. } => {
                let last = grouped(last_term(*n));
                format!("Term `{}` of `{last}`", grouped(solved.term.i))
            }
            Self::Turn { .. } => "Close the y-orbits".to_owned(),
            Self::Divisors(_) => "The pairs".to_owned(),
            Self::Walk { .. } => "Walk down".to_owned(),
            Self::Compare(..) => "One orbit or two?".to_owned(),
            Self::Orbits { .. } => "The count".to_owned(),
        }
    }

    pub fn task(&self) -> String {
        match self {
            Self::Term {
                solved, products, ..
            } => {
                let i = grouped(solved.term.i);
                if products.is_empty() {
                    format!("How many products $b × c$ have both factors above `{i}`?")
                } else {
                    format!("Pick each product $b × c$ with both factors above `{i}`, if any.")
                }
            }
            Self::Turn { from, .. } => format!(
                "$y$ takes $(a, b, c)$ to $(b − a, b + c − 2a, b)$. Where does it take **`{}`**?",
                written(*from)
            ),
            Self::Divisors(count) => format!(
                "Every orbit has one base: a $y$-orbit, or else a pair with $a = 0$, so that \
                 $b c = {n}$. The pairs go by the divisors. How many positive divisors has `{n}`?",
                n = grouped(count.n())
            ),
            Self::Walk { start, .. } => format!(
                "Walk {} down to its base. Where do you stop?",
                number(*start)
            ),
            Self::Compare(first, second) => format!(
                "Do {} and {} lie in the same orbit? Walk each down, and compare the bases.",
                number(*first),
                number(*second)
            ),
            Self::Orbits {
                count,
                has_closed_all,
            } => orbits_task(*count, *has_closed_all),
        }
    }

    /// What a student needs at hand, beside the task.
    pub fn reminder(&self) -> Option<String> {
        matches!(self, Self::Walk { .. } | Self::Compare(..)).then(|| format!("{MOVES} {RULE}"))
    }

    /// The question in a few words, for the sheet that is handed in.
    pub fn summary(&self) -> String {
        match self {
            Self::Term { n, solved, .. } => format!(
                "Term `{}`: $b c =$ `{}`",
                grouped(solved.term.i),
                grouped(solved.term.product(*n) as i128)
            ),
            Self::Turn { from, .. } => format!("$y$ takes `{}` to", written(*from)),
            Self::Divisors(count) => format!("Divisors of `{}`", grouped(count.n())),
            Self::Walk { start, .. } => format!("The base of `{}`", written(*start)),
            Self::Compare(first, second) => {
                format!("`{}` and `{}`", written(*first), written(*second))
            }
            Self::Orbits { .. } => "Orbits".to_owned(),
        }
    }

    /// The right answer, as the end of a sentence.
    pub(super) fn outcome(&self) -> String {
        let answer = self.answer_kind().written(self.answer());
        match self {
            Self::Term { solved, .. } => format!("the term is {}", grouped(solved.term.value())),
            Self::Turn { from, .. } => format!("$y$ takes `{}` to `{answer}`", written(*from)),
            Self::Divisors(count) => format!("$d({}) = {answer}$", grouped(count.n())),
            Self::Walk { .. } => format!("the base is `{answer}`"),
            Self::Compare(..) => format!("they lie in {}", answer.to_ascii_lowercase()),
            Self::Orbits { .. } => format!("there are {answer} orbits"),
        }
    }

    /// The lines that are shown once the tries are over. A term's are those of Count.
    pub fn working(&self) -> Vec<String> {
        let way_down = |start: &Signature| written_way(*start, usize::MAX);
        match self {
            Self::Term { .. } => Vec::new(),
            Self::Turn { from, .. } => {
                let remark = turn_remark(*from).map(str::to_owned);
                [next_step(*from)].into_iter().chain(remark).collect()
            }
            Self::Divisors(count) => vec![about_divisors(count.n())],
            Self::Walk { start, .. } => vec![way_down(start), about_stop(*start)],
            Self::Compare(first, second) => {
                vec![
                    way_down(first),
                    way_down(second),
                    about_stops(*first, *second),
                ]
            }
            Self::Orbits { count, .. } => {
                let bases = statement::bases_counted(*count);
                let formula = statement::worked_count(*count);
                let orbits = grouped(count.orbits());
                vec![format!("The bases are {bases}: ${formula} = {orbits}$.")]
            }
        }
    }
}

fn about_divisors(n: u64) -> String {
    let factors = Factorization::of_positive(n.into());
    if factors.divisor_count() > MOST_DIVISORS_LISTED {
        let powers = formula::factors(&factors);
        return format!("$n = {powers}$. Add 1 to each exponent, and multiply.");
    }
    let divisors = factors.divisors_up_to(n).into_iter();
    format!(
        "Its divisors: `{}`.",
        divisors.map(spaced).collect::<Vec<_>>().join(", ")
    )
}

/// Where the rule that students follow stops.
fn stop_of(start: Signature) -> Signature {
    let next = |&here: &Signature| here.apply(Descent::from(here).first_move()?);
    std::iter::successors(Some(start), next)
        .last()
        .unwrap_or(start)
}

fn about_stop(start: Signature) -> String {
    let stop = stop_of(start);
    let kind = if stop.a() == 0 { "pair" } else { "$y$-orbit" };
    format!(
        "The walk stops at `{}`, and the base is its whole {kind}.",
        written(stop)
    )
}

fn about_stops(first: Signature, second: Signature) -> String {
    let [one, other] = [first, second].map(stop_of);
    let [base, other_base] = [one, other].map(|stop| written_base(&base_of(stop)));
    let stops = format!("`{}` and `{}`", written(one), written(other));
    if one == other {
        "Both walks stop at the same signature.".to_owned()
    } else if base != other_base {
        format!(
            "{stops} lie in two different bases, `{base}` and `{other_base}`. \
             An orbit has only one."
        )
    } else if one.a() == 0 {
        format!("{stops} are one pair, which $x$ swaps. So they are in the same base.")
    } else {
        format!("{stops} are corners of one $y$-orbit, `{base}`. So they are in the same base.")
    }
}

fn number(element: Signature) -> String {
    let number = written_number(element);
    format!("{number}, with the signature **`{}`**,", written(element))
}

fn turn_remark(from: Signature) -> Option<&'static str> {
    let leader = YOrbit::of(from)?.leader();
    if from.apply(Move::Y) == Some(from) {
        Some("So $y$ fixes it, and it is a $y$-orbit by itself.")
    } else {
        (from != leader).then_some("One more turn closes the $y$-orbit.")
    }
}

fn orbits_task(count: Count, has_closed_all: bool) -> String {
    let triangles = counted(count.y_orbits(), "y-orbit");
    let found = if has_closed_all {
        format!("You found {triangles}")
    } else {
        let signatures = counted(count.a_plus(), "signature");
        format!("The whole sum comes to {signatures}, which make {triangles}")
    };
    let reminder = match count.fixed_by_x() {
        Some(_) => " Mind that $n$ is a square, which makes one more pair.",
        None => "",
    };
    format!(
        "{found}, and $n$ has {}. Each orbit has just one base, and $c$ may be negative. \
         How many orbits are there?{reminder}",
        counted(count.d(), "divisor")
    )
}
