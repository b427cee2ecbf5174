//! The colour that an orbit has in every view.

use yew::prelude::*;

use crate::orbits::{Count, Landing, ListedN, Radicand};
use crate::ui::platform::jobs::use_job;
use crate::ui::widgets::palette;
use crate::worker::queries::{IndexOf, Numbering};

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

/// The number and the colour of a base, once they are known. The pairs are numbered on from the
/// y-orbits, so theirs take the `count`.
#[hook]
pub fn use_numbering(
    subject: Option<(&Radicand, Landing)>,
    count: Option<Count>,
) -> Option<Numbering> {
    let index = use_job(match subject {
        Some((radicand, Landing::Triple(orbit))) => {
            ListedN::new(radicand.n()).map(|_| IndexOf { orbit })
        }
        _ => None,
    });
    match subject? {
        (_, Landing::Triple(_)) => index.current().map(|&index| Numbering::Triangle { index }),
        (radicand, Landing::Pair(pair)) => {
            let among_pairs = radicand.zero_pairs().partition_point(|&other| other < pair);
            let index = count?.y_orbits() as usize + among_pairs;
            Some(Numbering::Pair { index, among_pairs })
        }
    }
}
