//! Kronecker's symbol (D/p), by the binary algorithm for Jacobi's.
//!
//! Cost: two divisions, then about log p steps that do not branch.

/// (−size/p) for a prime p: 1 if it splits in the order of discriminant −size, −1 if it is inert,
/// and 0 if it divides the size.
#[inline(never)] // For a fast first run: see `arith`.
pub fn kronecker(size: u128, p: u64) -> i32 {
    if p == 2 {
        return [0, 1, 0, -1, 0, -1, 0, 1][size as usize % 8];
    }
    jacobi(p - remainder(size, p), p)
}

/// Wasm divides 128 bits slowly, so this takes two short divisions where it can.
fn remainder(value: u128, p: u64) -> u64 {
    const LOW_BITS: u32 = 32;
    if let Ok(value) = u64::try_from(value) {
        value % p
    } else if value >> (64 + LOW_BITS) == 0 && p >> LOW_BITS == 0 {
        ((((value >> LOW_BITS) as u64 % p) << LOW_BITS) | u64::from(value as u32)) % p
    } else {
        (value % u128::from(p)) as u64
    }
}

/// The Jacobi symbol (top/bottom), for an odd `bottom`.
fn jacobi(mut top: u64, mut bottom: u64) -> i32 {
    // The result is negated if `flips & 2` is set. The other bits are ignored.
    let mut flips = 0;
    while top != 0 {
        let twos = top.trailing_zeros();
        top >>= twos;
        // Each factor 2 negates the symbol if `bottom` is 3 or 5 modulo 8.
        flips ^= u64::from(twos << 1) & (bottom ^ (bottom >> 1));
        // By quadratic reciprocity, a swap negates it if both are 3 modulo 4.
        flips ^= if top < bottom { top & bottom } else { 0 };
        (top, bottom) = (top.abs_diff(bottom), top.min(bottom));
    }
    if bottom == 1 {
        1 - (flips & 2) as i32
    } else {
        0
    }
}

#[cfg(test)]
mod tests {
    use num_modular::ModularSymbols;

    use super::*;

    #[test]
    fn agrees_with_another_implementation() {
        for size in (3..200).chain([1 << 64, 4 * 10_u128.pow(24) - 1, 3_u128.pow(51)]) {
            for p in [
                2,
                3,
                5,
                7,
                11,
                13,
                101,
                65_537,
                4_294_967_291,
                999_999_999_989,
            ] {
                assert_eq!(
                    kronecker(size, p),
                    i32::from((-(size as i128)).kronecker(&p.into()))
                );
            }
        }
    }
}
