//! The points that a picture is made from, as they come from the worker.

use yew::prelude::*;

use crate::geometry::plane::model::Plane;
use crate::geometry::plane::seeds::{Seed, colour_among, half_plane_for, reduced_seeds, seeds};
use crate::orbits::{Count, Signature};
use crate::teaching::orbit::census::{Census, Share};
use crate::ui::platform::jobs::{Status, use_job};
use crate::ui::state::Listed;
use crate::ui::widgets::Shared;
use crate::worker::queries::{ClassOf, SampleOf};

const MOST_Y_ORBITS: u64 = 10_000;
const MOST_PAIRS: usize = 200;

pub struct Points {
    /// Empty until the worker has answered.
    pub seeds: Shared<Vec<Seed>>,
    /// The reduced point of each orbit that has seeds.
    pub reduced: Shared<Vec<Seed>>,
    /// `None` too until the chosen orbit's colour is known.
    pub chosen: Option<Seed>,
    pub half_plane: Plane,
    /// The height to frame in the half-plane.
    pub top: f64,
    pub census: Option<Census>,
    pub status: Status,
}

#[hook]
pub fn use_points(listed: &Listed, count: Option<Count>, pick: Option<Signature>) -> Points {
    let pairs = use_memo(listed.n, |_| listed.radicand.zero_pairs());
    let job = use_job(Some(SampleOf {
        n: listed.n,
        most: MOST_Y_ORBITS,
    }));
    let sample = job.answer();
    let seeds = Shared(use_memo((listed.n, sample.is_some()), |_| {
        sample.map_or_else(Vec::new, |sample| seeds(sample, &pairs, MOST_PAIRS))
    }));
    let reduced = Shared(use_memo(seeds.clone(), |seeds| reduced_seeds(seeds)));
    let (half_plane, top) = *use_memo(seeds.clone(), |seeds| half_plane_for(seeds));
    let chosen = use_chosen(pick.filter(|_| sample.is_some()), &reduced);
    let count = count.filter(|_| sample.is_some());
    Points {
        census: count.map(|count| census_of(&seeds, count, pairs.len())),
        seeds,
        reduced,
        chosen,
        half_plane,
        top,
        status: job.status,
    }
}

/// The worker is asked for the colour only of an orbit that the sample leaves out.
#[hook]
fn use_chosen(pick: Option<Signature>, reduced: &[Seed]) -> Option<Seed> {
    let in_sample = pick.and_then(|pick| colour_among(reduced, pick));
    let left_out = pick.filter(|_| in_sample.is_none());
    let job = use_job(left_out.map(|element| ClassOf { element }));
    let numbering = job.current().and_then(|class| class.numbering);
    let colour = in_sample.or(numbering.map(|numbering| numbering.colour()));
    pick.zip(colour)
        .map(|(element, colour)| Seed { element, colour })
}

fn census_of(seeds: &[Seed], count: Count, pairs: usize) -> Census {
    let in_a_plus = seeds.iter().filter(|seed| seed.element.is_in_a_plus());
    Census {
        points: Share {
            drawn: in_a_plus.count() as u64,
            total: count.a_plus(),
        },
        pairs: Share {
            drawn: pairs.min(MOST_PAIRS) as u64,
            total: pairs as u64,
        },
    }
}
