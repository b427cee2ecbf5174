//! A p-subgroup of a class group, kept as a direct product of cyclic groups while classes are
//! added.
//!
//! Call the power of a class that has order p its *tip*. Classes are independent exactly when their
//! tips are, in a vector space over Z/p. So a new class joins the basis if its tip is independent.
//! If not, the basis lowers its order, or it takes the place of a member of lower order, which is
//! then added in its turn. This is Gaussian elimination, and it assumes nothing.
//!
//! Cost: for rank r, a logarithm of about 2·p^(r/2) compositions for each factor p in the order.

use super::Form;
use super::steps::BabySteps;

#[derive(Clone, Copy)]
pub struct Cycle {
    pub generator: Form,
    pub order: u64,
    tip: Form,
}

pub struct Sylow {
    pub prime: u64,
    /// Independent, largest order first.
    pub basis: Vec<Cycle>,
}

impl Sylow {
    pub fn trivial(prime: u64) -> Self {
        Self {
            prime,
            basis: Vec::new(),
        }
    }

    pub fn order(&self) -> u64 {
        self.basis.iter().map(|cycle| cycle.order).product()
    }

    /// Adds a class whose order is a power of p, given that the subgroup's cannot pass `at_most`.
    #[inline(never)] // For speed: see `forms`.
    pub fn add(&mut self, mut form: Form, at_most: u64) {
        while !form.is_identity() && self.order() <= at_most / self.prime {
            let new = self.cycle_of(form);
            let Some(logarithm) = self.logarithm(new.tip) else {
                return self.insert(new);
            };
            match logarithm.iter().rposition(|&exponent| exponent != 0) {
                Some(least) if self.basis[least].order < new.order => {
                    form = self.basis.remove(least).generator;
                    self.insert(new);
                }
                _ => form = self.lowered(new, &logarithm),
            }
        }
    }

    /// Divides a class by members of the basis so that its tip cancels, which lowers its order.
    fn lowered(&self, new: Cycle, logarithm: &[u64]) -> Form {
        let mut form = new.generator;
        for (cycle, &exponent) in self.basis.iter().zip(logarithm) {
            if exponent != 0 {
                let divisor = cycle.generator.pow(cycle.order / new.order * exponent);
                form = form.times(divisor.inverse());
            }
        }
        form
    }

    fn insert(&mut self, new: Cycle) {
        let place = self
            .basis
            .iter()
            .take_while(|cycle| cycle.order >= new.order)
            .count();
        self.basis.insert(place, new);
    }

    fn cycle_of(&self, generator: Form) -> Cycle {
        let mut cycle = Cycle {
            generator,
            order: self.prime,
            tip: generator,
        };
        loop {
            let next = cycle.tip.pow(self.prime);
            if next.is_identity() {
                return cycle;
            }
            cycle.order *= self.prime;
            cycle.tip = next;
        }
    }

    /// The exponents in 0..p that make `target` from the tips of the basis; `None` if none do.
    ///
    /// Each exponent is split as baby + width·giant, with widths that multiply to about p^(r/2).
    #[inline(never)] // For speed: see `forms`.
    fn logarithm(&self, target: Form) -> Option<Vec<u64>> {
        let p = self.prime;
        let wanted = p.pow(self.basis.len() as u32).isqrt();
        let mut babies = vec![target.pow(0)];
        let mut giants = vec![target];
        let mut widths = Vec::new();
        for cycle in &self.basis {
            let width = (wanted / babies.len() as u64).clamp(1, p);
            extend_by_powers(&mut babies, cycle.tip, width);
            extend_by_powers(
                &mut giants,
                cycle.tip.pow(width).inverse(),
                p.div_ceil(width),
            );
            widths.push(width);
        }
        let mut table = BabySteps::with_capacity(babies.len());
        babies.into_iter().for_each(|baby| table.push(baby));

        let (mut giant, (mut baby, is_inverse)) = (0_u64..)
            .zip(giants)
            .find_map(|(index, form)| Some((index, table.find(form)?)))?;
        // Each index holds a digit for each cycle, the first cycle's lowest.
        let mut exponents = Vec::new();
        for width in widths {
            let strides = p.div_ceil(width);
            let small = baby % width;
            let large = giant % strides * width;
            exponents.push((large + if is_inverse { p - small } else { small }) % p);
            baby /= width;
            giant /= strides;
        }
        Some(exponents)
    }
}

/// Appends the list times `factor`, then times its square, and so on, to `count` times its length.
#[inline(never)] // For speed: see `forms`.
pub fn extend_by_powers(forms: &mut Vec<Form>, factor: Form, count: u64) {
    for index in 0..forms.len() * (count as usize - 1) {
        forms.push(forms[index].times(factor));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::forms::class_group;

    /// A wrong logarithm only makes `add` take longer, so no group that it builds shows one.
    #[test]
    fn the_logarithm_gives_back_the_exponents_of_any_product_of_tips() {
        // Its invariants are 1360, 10, 10 and 5.
        let group = class_group(-1_264_381_632_596, &mut |_| ()).unwrap();
        let group = group.assuming_grh();
        let mut sylow = Sylow::trivial(5);
        for (generator, order) in group.generators().iter().zip(group.invariants()) {
            let tip = generator.pow(order / 5);
            assert_eq!(sylow.logarithm(tip), None);
            sylow.add(tip, 625);
            let rank = sylow.basis.len() as u32;
            for code in 0..5_u64.pow(rank) {
                let exponents: Vec<u64> = (0..rank).map(|k| code / 5_u64.pow(k) % 5).collect();
                let powers = sylow.basis.iter().zip(&exponents);
                let powers = powers.map(|(cycle, &exponent)| cycle.tip.pow(exponent));
                let target = powers.reduce(Form::times).unwrap();
                assert_eq!(sylow.logarithm(target), Some(exponents));
            }
        }
        assert_eq!(sylow.order(), 625);
    }
}
