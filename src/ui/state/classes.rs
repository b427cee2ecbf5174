//! Classes' part of the address and of the reducer.

use super::Address;
use super::fragment::{Reader, Writer};
use crate::orbits::Signature;
use crate::text::read_element;

/// The two orbits to multiply, each by one of its elements. Without `left` the chosen orbit is
/// taken, or else an example, and without `right` the left one is squared.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Place {
    pub left: Option<Signature>,
    pub right: Option<Signature>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    SetLeft(Signature),
    SetRight(Signature),
    SetBoth(Signature, Signature),
    /// Chooses an orbit, and starts afresh from it.
    Choose(Signature),
}

/// A new left factor becomes the chosen orbit.
pub(super) fn apply(address: &mut Address, action: Action) {
    match action {
        Action::SetLeft(left) => multiply(address, left, address.classes.right),
        Action::SetRight(right) => address.classes.right = Some(right),
        Action::SetBoth(left, right) => multiply(address, left, Some(right)),
        Action::Choose(element) => {
            address.show(element);
            address.classes = Place::default();
        }
    }
}

fn multiply(address: &mut Address, left: Signature, right: Option<Signature>) {
    address.show(left);
    address.classes = Place {
        left: Some(left),
        right,
    };
}

impl Place {
    pub(super) fn read(keys: &mut Reader, n: u64) -> Self {
        let [left, right] =
            ["left", "right"].map(|key| keys.value(key, |typed| read_element(typed, n)));
        Self { left, right }
    }

    pub(super) fn write(self, keys: &mut Writer) {
        keys.element("left", self.left);
        keys.element("right", self.right);
    }
}
