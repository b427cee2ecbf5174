//! Shanks's baby steps and giant steps, for a multiple of a class's order that is near a guess.
//!
//! A form and its inverse share A and |B|, so m baby steps serve a stride of 2m + 1.
//! Cost: about 2·√(the guess's error) compositions, and 30 bytes a baby step.

use super::Form;
use crate::arith::Progress;

const STEPS_PER_REPORT: u64 = 1 << 14;

/// Classes of one discriminant, numbered as they come, in a hash table with open addressing.
pub struct BabySteps {
    /// A and B of each class.
    keys: Vec<(i64, i64)>,
    /// One more than an index of `keys`, or 0 where free.
    slots: Vec<u32>,
}

impl BabySteps {
    pub fn with_capacity(count: usize) -> Self {
        Self {
            keys: Vec::with_capacity(count),
            slots: vec![0; (2 * count).next_power_of_two()],
        }
    }

    pub fn push(&mut self, form: Form) {
        let slot = self.slot_of(form);
        self.keys.push((form.a, form.b));
        self.slots[slot] = self.keys.len() as u32;
    }

    /// The number of this class or its inverse, and whether it was the inverse.
    pub fn find(&self, form: Form) -> Option<(u64, bool)> {
        let index = self.slots[self.slot_of(form)].checked_sub(1)?;
        Some((index.into(), self.keys[index as usize].1 != form.b))
    }

    /// Given that the table holds a form's first powers, and `power` is its `exponent`-th: a
    /// multiple of the form's order within that many steps of `exponent`, if there is one.
    fn multiple_near(&self, power: Form, exponent: u64) -> Option<u64> {
        let (baby, is_inverse) = self.find(power)?;
        Some(if is_inverse {
            exponent + baby
        } else {
            exponent - baby
        })
    }

    /// Where the class or its inverse is, or else would go.
    #[inline(never)] // For speed: see `forms`.
    fn slot_of(&self, form: Form) -> usize {
        const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
        let mixed = ((form.a as u64) << 20 ^ form.b.unsigned_abs()).wrapping_mul(GOLDEN_RATIO);
        let mask = self.slots.len() - 1;
        let mut slot = (mixed >> 32) as usize & mask;
        while let Some(index) = self.slots[slot].checked_sub(1) {
            let (a, b) = self.keys[index as usize];
            if a == form.a && b.abs() == form.b.abs() {
                break;
            }
            slot = (slot + 1) & mask;
        }
        slot
    }
}

/// Some k > 0 for which the k-th power is the identity, searched for outwards from `guess`.
#[inline(never)] // For speed: see `forms`.
pub fn multiple_of_order(form: Form, guess: u64, spread: u64, progress: Progress) -> u64 {
    let reach = spread.isqrt() + 1;
    let mut babies = BabySteps::with_capacity(reach as usize + 1);
    let mut power = form.pow(0);
    babies.push(power);
    for exponent in 1..=reach {
        power = power.times(form);
        if power.is_identity() {
            return exponent;
        }
        babies.push(power);
    }

    let stride = 2 * reach + 1;
    let giant = power.times(power).times(form);
    let centre = guess.max(reach + 1);
    let mut above = form.pow(centre);
    let mut below = above;
    let mut distance = 0;
    loop {
        if let Some(multiple) = babies.multiple_near(above, centre + distance) {
            return multiple;
        }
        distance += stride;
        above = above.times(giant);
        if centre > distance + reach {
            below = below.times(giant.inverse());
            if let Some(multiple) = babies.multiple_near(below, centre - distance) {
                return multiple;
            }
        }
        if (distance / stride).is_multiple_of(STEPS_PER_REPORT) {
            progress(distance as f64 / (distance + spread) as f64);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_search_finds_a_positive_multiple_about_as_near_to_the_guess_as_any() {
        // h(−9311) is 97, a prime.
        let order = 97;
        let form = Form::new([2, 1, 1164]).unwrap();
        for spread in [0, 3, 16, 50] {
            let stride = 2 * u64::isqrt(spread) + 3;
            for guess in 0..4 * order {
                let found = multiple_of_order(form, guess, spread, &mut |_| ());
                assert!(found > 0 && found.is_multiple_of(order), "{guess}: {found}");
                let distances = (1..=4).map(|k| guess.abs_diff(k * order));
                let least = distances.min().unwrap();
                assert!(found.abs_diff(guess) <= least + stride, "{guess}: {found}");
            }
        }
    }
}
