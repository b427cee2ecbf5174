//! One question: the kind of answer that it takes, and which answer is right.

use crate::orbits::{Count, Move, Signature, SolvedTerm};
use crate::teaching::theorem::listing::products_in_order;
use crate::teaching::walking::walks::written_base;
use crate::text::write::{self, grouped, unbroken};

/// With more products than this, the student gives only their number.
const MOST_PRODUCTS: u64 = 36;

#[derive(Clone, Debug, PartialEq)]
pub enum Question {
    /// Which products survive?
    Term {
        n: u64,
        solved: SolvedTerm,
        /// Every (b, c) by increasing b, or none if they are too many to pick from.
        products: Vec<(i128, i128)>,
    },
    /// Where does y take `from`?
    Turn {
        from: Signature,
        choices: Vec<Signature>,
    },
    Divisors(Count),
    /// At which of the bases, each given by its members, does the way down from `start` end?
    Walk {
        start: Signature,
        bases: Vec<Vec<Signature>>,
    },
    /// Do they share an orbit?
    Compare(Signature, Signature),
    Orbits {
        count: Count,
        has_closed_all: bool,
    },
}

pub enum AnswerKind {
    /// A try has one bit for each choice, and the lowest for the first.
    Several(Vec<Choice>),
    /// A try is the place of its choice, counting from 1.
    One(Vec<Choice>),
    /// A try is the number typed in the field with this label.
    Number(&'static str),
}

pub struct Choice {
    pub label: String,
    /// The value of its test handle.
    pub handle: String,
}

impl AnswerKind {
    pub fn choices(&self) -> &[Choice] {
        match self {
            Self::Several(choices) | Self::One(choices) => choices,
            Self::Number(_) => &[],
        }
    }

    /// Whether the try `value` includes the choice at `index`.
    pub fn includes(&self, value: u64, index: usize) -> bool {
        match self {
            Self::Several(_) => value >> index & 1 == 1,
            Self::One(_) => value == index as u64 + 1,
            Self::Number(_) => false,
        }
    }

    /// The try `value` as a student would write it.
    pub fn written(&self, value: u64) -> String {
        let choices = self.choices().iter().enumerate();
        let included = choices.filter(|&(index, _)| self.includes(value, index));
        let labels: Vec<String> = included.map(|(_, choice)| choice.label.clone()).collect();
        match self {
            Self::Number(_) => grouped(value),
            _ if labels.is_empty() => "none".to_owned(),
            Self::One(_) => labels.concat(),
            Self::Several(_) => {
                let products: Vec<String> = labels.iter().map(|label| unbroken(label)).collect();
                products.join("; ")
            }
        }
    }
}

impl Question {
    pub(super) fn term(n: u64, solved: &SolvedTerm) -> Self {
        let product = solved.term.product(n) as i128;
        let mut products = Vec::new();
        if solved.term.d <= MOST_PRODUCTS {
            let small = solved.factors.divisors_up_to(product.isqrt() as u64);
            products = products_in_order(product, &small, &[]);
            // The root of a square comes up once each way round.
            products.dedup();
        }
        Self::Term {
            n,
            solved: solved.clone(),
            products,
        }
    }

    pub fn answer_kind(&self) -> AnswerKind {
        match self {
            Self::Term { products, .. } if products.is_empty() => AnswerKind::Number("Products"),
            Self::Term { products, .. } => {
                AnswerKind::Several(products.iter().map(product).collect())
            }
            Self::Turn { choices, .. } => {
                AnswerKind::One(choices.chunks(1).map(signatures).collect())
            }
            Self::Divisors(_) => AnswerKind::Number("Divisors"),
            Self::Walk { bases, .. } => {
                AnswerKind::One(bases.iter().map(|base| signatures(base)).collect())
            }
            Self::Compare(..) => AnswerKind::One(vec![
                words("The same orbit", "same"),
                words("Different orbits", "different"),
            ]),
            Self::Orbits { .. } => AnswerKind::Number("Orbits"),
        }
    }

    /// The right try.
    pub fn answer(&self) -> u64 {
        let place = |index: Option<usize>| index.map_or(0, |index| index as u64 + 1);
        match self {
            Self::Term {
                solved, products, ..
            } if !products.is_empty() => {
                let survives = |&(b, c): &(i128, i128)| b.min(c) > solved.term.i.into();
                let bits = products.iter().rev().map(survives);
                bits.fold(0, |higher, bit| higher << 1 | u64::from(bit))
            }
            Self::Term { solved, .. } => solved.term.value(),
            Self::Turn { from, choices } => {
                let image = from.apply(Move::Y);
                place(choices.iter().position(|&choice| Some(choice) == image))
            }
            Self::Divisors(count) => count.d(),
            Self::Walk { start, bases } => {
                let is_its_base = |base: &Vec<Signature>| start.shares_orbit_with(base[0]);
                place(bases.iter().position(is_its_base))
            }
            Self::Compare(first, second) if first.shares_orbit_with(*second) => 1,
            Self::Compare(..) => 2,
            Self::Orbits { count, .. } => count.orbits(),
        }
    }

    pub fn solved_term(&self) -> Option<&SolvedTerm> {
        match self {
            Self::Term { solved, .. } => Some(solved),
            _ => None,
        }
    }
}

fn product(&(b, c): &(i128, i128)) -> Choice {
    Choice {
        label: write::times(b, c),
        handle: write::digits(&[b, c]),
    }
}

fn signatures(members: &[Signature]) -> Choice {
    let handles = members.iter().map(|one| write::digits(&one.entries()));
    Choice {
        label: written_base(members),
        handle: handles.collect::<Vec<_>>().join(" "),
    }
}

fn words(label: &str, handle: &str) -> Choice {
    Choice {
        label: label.to_owned(),
        handle: handle.to_owned(),
    }
}
