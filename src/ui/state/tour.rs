//! The tour's part of the address. Each step is an address of the real page.

use super::Address;
use super::fragment::Reader;
use crate::text::read::quantity::Quantity;

const FRAGMENTS: [&str; 8] = ["view=picture", "view=walk", "pick=1,6", "", "", "i=1", "i=3", "i=5"];
pub const STEPS: u64 = FRAGMENTS.len() as u64;

/// Counting from 1.
pub fn address_of(step: u64) -> Address {
    let fragment = FRAGMENTS[step.clamp(1, STEPS) as usize - 1];
    Address { tour: Some(step), ..Address::read(fragment, &Address::default()).0 }
}

pub(super) fn read(keys: &mut Reader) -> Option<u64> {
    keys.value("tour", |typed| Quantity::counting("the tour’s step", STEPS).read(typed))
}
