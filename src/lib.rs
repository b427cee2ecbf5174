//! The orbits of the modular group PSL(2,Z) on the numbers (a + √−n)/c with c | a² + n.
//!
//! ```
//! let count = modular_orbits::count(11)?;
//! assert_eq!(count.orbits(), 8);
//! # Ok::<(), modular_orbits::orbits::OutOfRange>(())
//! ```
//!
//! Names and lemma numbers follow M. Aslam and A. Deajim, *On the number of orbits arising from the
//! action of PSL(2,Z) on imaginary quadratic number fields*; "Theorem 1" and "Theorem 2" are its
//! 2.2 and 2.3. Every result is exact, and holds whether or not n is square-free. None assumes a
//! hypothesis unless its type says so, as [`forms::UnderGrh`] does.
//!
//! The default feature builds the web page. Turn it off to use the library alone, and start at
//! [`orbits`].

pub mod arith;
pub mod forms;
pub mod geometry;
pub mod orbits;
#[cfg(test)]
mod seeded;
#[cfg(feature = "ui")]
mod teaching;
pub mod text;
#[cfg(feature = "ui")]
mod ui;
#[cfg(feature = "worker")]
mod worker;

pub use orbits::count;
#[cfg(feature = "ui")]
#[doc(hidden)]
pub use ui::run as run_page;
#[cfg(feature = "worker")]
#[doc(hidden)]
pub use worker::run as run_worker;
