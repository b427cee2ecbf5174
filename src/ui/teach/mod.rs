//! For the lecture hall: the presentation, the tour and the printed handout.

mod handout;
mod present;
mod tour;

pub use handout::Handout;
pub use present::Presentation;
pub use tour::{TOUR_STEPS, Tour, spotlight, tour_stop};
