//! The colour that an orbit has in every view.

use yew::prelude::*;

use crate::orbits::{Landing, ListedN, Radicand};
use crate::ui::platform::jobs::use_job;
use crate::ui::widgets::palette;
use crate::worker::queries::IndexOf;

/// `None` until it is known, which for a triangle takes the list.
#[hook]
pub fn use_orbit_colour(radicand: &Radicand, base: Landing) -> Option<usize> {
    let index = use_job(match base {
        Landing::Triple(orbit) if ListedN::new(radicand.n()).is_some() => Some(IndexOf { orbit }),
        _ => None,
    });
    match base {
        Landing::Triple(_) => index.current().map(|&index| palette::of_y_orbit(index)),
        Landing::Pair(pair) => Some(palette::of_pair(&radicand.zero_pairs(), pair)),
    }
}
