//! Primes, factors, divisors and modular square roots. Nothing here knows of the paper.

mod divisors;
mod factor;
mod field;
mod moduli;
mod prime_roots;
mod primes;
mod value_sieve;

pub(crate) use divisors::{DivisorCounter, divisor_count};
pub use factor::Factorization;
pub(crate) use moduli::Moduli;
pub(crate) use value_sieve::factor_values;

/// Hears how much of a long job is done, from 0 to 1. Pass `&mut |_| ()` to ignore it.
pub type Progress<'a> = &'a mut dyn FnMut(f64);
