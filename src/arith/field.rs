//! Multiplication modulo an odd p < 2³⁰ in Montgomery's form, with residues left anywhere in 0..2p.
//!
//! `num-modular` corrects each product into 0..p. Leaving that out takes about a fifth off the
//! roots modulo primes, which are most of the count's time.

/// Below this, 4p fits 32 bits, so a product of two residues reduces into 0..2p again.
pub const MODULI_BELOW: u32 = 1 << 30;

#[derive(Clone, Copy)]
pub struct Field {
    pub p: u32,
    /// −1/p modulo 2³².
    negated_inverse: u32,
    pub one: u32,
}

impl Field {
    pub fn new(p: u32) -> Self {
        // (3p) XOR 2 is 1/p modulo 2⁵. Each step of Newton's method doubles the correct bits.
        let newton =
            |inverse: u32, _| inverse.wrapping_mul(2_u32.wrapping_sub(p.wrapping_mul(inverse)));
        Self {
            p,
            negated_inverse: (0..3).fold((3 * p) ^ 2, newton).wrapping_neg(),
            one: p.wrapping_neg() % p,
        }
    }

    /// Into Montgomery's form.
    pub fn encode(self, value: u32) -> u32 {
        ((u64::from(value) << 32) % u64::from(self.p)) as u32
    }

    /// Out of it, into 0..p.
    pub fn decode(self, value: u32) -> u32 {
        self.corrected(self.mul(value, 1))
    }

    pub fn mul(self, left: u32, right: u32) -> u32 {
        let product = u64::from(left) * u64::from(right);
        // Adding this multiple of p makes the low 32 bits zero.
        let multiple = (product as u32).wrapping_mul(self.negated_inverse);
        let sum = product + u64::from(multiple) * u64::from(self.p);
        (sum >> 32) as u32
    }

    /// value^(2^times).
    pub fn square(self, value: u32, times: u32) -> u32 {
        (0..times).fold(value, |power, _| self.mul(power, power))
    }

    pub fn is_one(self, value: u32) -> bool {
        self.corrected(value) == self.one
    }

    fn corrected(self, value: u32) -> u32 {
        value.min(value.wrapping_sub(self.p))
    }
}
