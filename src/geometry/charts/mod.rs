//! Bars and axes, for Count's long sums and Table's plot.

pub mod axis;
pub mod bars;
pub mod plot;
