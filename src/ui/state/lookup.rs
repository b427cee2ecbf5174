//! An orbit's number that was typed. Only a worker can find its orbit, and the reader may have gone
//! to another view by then.

use super::{Action, Input, classes};
use crate::orbits::Signature;
use crate::text::read::quantity::Quantity;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lookup {
    /// The field that it was typed in.
    pub input: Input,
    /// From 1.
    pub number: u64,
}

/// `total` is how many orbits have c > 0.
pub fn orbit_number(total: u64) -> Quantity {
    Quantity::counting("an orbit’s number", total)
}

impl Lookup {
    /// What typing an element of the orbit would have done.
    pub fn action(self, element: Signature) -> Action {
        match self.input {
            Input::Left => classes::Action::SetLeft(element).into(),
            Input::Right => classes::Action::SetRight(element).into(),
            _ => Action::Find(element),
        }
    }
}
