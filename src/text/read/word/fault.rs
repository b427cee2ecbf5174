//! Why a word or a matrix is not applied.

use crate::text::numbers::grouped;
use crate::text::read::fault::Fault;
use crate::text::read::membership::limit;

const HOW_TO_WRITE: &str = "Write a word in x, y, S and T, such as (yx)^3 S, a matrix such as \
    [[2,1],[1,1]], or a map such as (2z+1)/(z+1).";

pub fn cannot_read() -> String {
    format!("This page cannot read that. {HOW_TO_WRITE}")
}

#[derive(Debug)]
pub enum WordFault {
    Empty,
    Brackets,
    Unfinished,
    /// Reading stopped with this much text left.
    Stopped(String),
    NotTwoByTwo,
    /// `None` if it is too long to quote.
    Determinant(Option<i128>),
    /// A map of z that is not (pz + q)/(rz + s).
    NotLinear,
    Constant,
    /// That of a map, in lowest terms.
    MapDeterminant(Option<i128>),
    /// A word that acts on z also has this sign, which would be arithmetic on the result.
    ArithmeticOnWord(&'static str),
    NoExponent,
    PowerOfPower,
    /// An entry or an exponent, and what is wrong with it.
    Number(String, Fault),
    /// A part of the word is too large to work out.
    TooLarge,
    PastLimit,
}

impl WordFault {
    pub fn stopped(rest: &str) -> Self {
        match rest.trim() {
            "" => Self::Unfinished,
            rest => Self::Stopped(rest.to_owned()),
        }
    }

    pub fn number(text: &str, fault: Fault) -> Self {
        match fault {
            Fault::TooLarge => Self::TooLarge,
            _ => Self::Number(text.to_owned(), fault),
        }
    }

    pub fn explain(&self, typed: &str) -> String {
        match self {
            Self::Empty => format!("Nothing was typed. {HOW_TO_WRITE}"),
            Self::Brackets => format!("A bracket is not closed, or not opened, in “{typed}”."),
            Self::Unfinished => format!("A letter or a matrix is missing in “{typed}”."),
            Self::Stopped(rest) => format!("Reading stopped at “{rest}”. {HOW_TO_WRITE}"),
            Self::NotTwoByTwo => {
                "A matrix needs two rows of two whole numbers, as in [[2,1],[1,1]].".to_owned()
            }
            Self::Determinant(Some(determinant)) => format!(
                "That matrix has determinant {}. Those of PSL(2,Z) have determinant 1.",
                grouped(*determinant)
            ),
            Self::Determinant(None) => {
                "That matrix does not have determinant 1, as those of PSL(2,Z) do.".to_owned()
            }
            Self::NotLinear => {
                "That map is not of the form (pz + q)/(rz + s), as those of PSL(2,Z) are."
                    .to_owned()
            }
            Self::Constant => "That map is constant, so it is not in PSL(2,Z).".to_owned(),
            Self::MapDeterminant(determinant) => format!(
                "As (pz + q)/(rz + s) in lowest terms, that map has determinant ps − qr {}. \
                 Those of PSL(2,Z) have determinant 1.",
                determinant.map_or("far from 1".to_owned(), |value| format!(
                    "= {}",
                    grouped(value)
                ))
            ),
            Self::ArithmeticOnWord(sign) => format!(
                "In “{typed}”, the “{sign}” could belong to the word or to a number. \
                 Write a word alone, or a map with no letter but z."
            ),
            Self::PowerOfPower => {
                format!("“{typed}” has a power of a power. Use brackets, as in (T^-1)^2.")
            }
            Self::NoExponent => format!("A whole number should follow the ^ in “{typed}”."),
            Self::Number(text, fault) => fault.explain(text, &limit()),
            Self::TooLarge => format!(
                "That holds a number too large to work out, far past the limit: {}.",
                limit()
            ),
            Self::PastLimit => format!("The result would be past the limit: {}.", limit()),
        }
    }
}
