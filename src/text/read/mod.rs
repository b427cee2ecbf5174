//! From typed or pasted text to exact values. A number that could mean two things is refused; an
//! element comes with its other reading.

mod brackets;
mod characters;
#[cfg(all(test, feature = "ui"))]
mod damage_tests;
mod element;
mod expression;
mod fault;
mod field;
mod ideal;
mod membership;
mod notation;
mod numeral;
mod prepare;
pub mod quantity;
#[cfg(feature = "ui")]
pub mod range;
mod reading;
mod refusal;
#[cfg(all(test, feature = "ui"))]
mod refusal_tests;
mod value;
#[cfg(feature = "ui")]
mod word;

#[cfg(feature = "ui")]
pub(crate) use element::interpret_element;
pub use element::read_element;
#[cfg(feature = "ui")]
pub(crate) use quantity::read_large_n;
pub use quantity::read_n;
#[cfg(feature = "ui")]
pub(crate) use reading::Reading;
pub use refusal::Refusal;
#[cfg(feature = "ui")]
pub(crate) use word::{as_map_of_its_letter, read_word};
