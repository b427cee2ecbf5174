//! The seeds of a picture: the members of the bases. Every other point is the image of one.

use super::model::Plane;
use crate::geometry::drawing::palette;
use crate::geometry::in_half_plane;
use crate::orbits::{Move, Radicand, Signature, YOrbit, ZeroPair};

/// Taller than this, a true-to-scale triangle would be too narrow to see into.
const TALLEST_TO_SCALE: f64 = 2.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Seed {
    pub element: Signature,
    pub colour: usize,
}

/// The members of some y-orbits, each with its index in the list, and of the first pairs.
pub fn seeds(sample: &[(YOrbit, usize)], pairs: &[ZeroPair], most_pairs: usize) -> Vec<Seed> {
    let triples = sample
        .iter()
        .map(|&(orbit, index)| (orbit.members(), palette::of_y_orbit(index)));
    let pairs = pairs.iter().take(most_pairs).enumerate();
    triples
        .chain(pairs.map(|(index, pair)| (pair.members(), palette::of_pair_at(index))))
        .flat_map(|(members, colour)| {
            members
                .into_iter()
                .map(move |element| Seed { element, colour })
        })
        .collect()
}

/// The element that the lesson moves: one near the middle that neither x nor y fixes.
pub fn moved_element(radicand: &Radicand, sample: &[(YOrbit, usize)]) -> Option<Signature> {
    let triangle = sample.iter().rfind(|(orbit, _)| orbit.members().len() == 3);
    let of_pair = || radicand.zero_pairs().last()?.leader().apply(Move::Y);
    triangle.map(|(orbit, _)| orbit.leader()).or_else(of_pair)
}

/// The half-plane model that shows all of A⁺, and the height to frame.
pub fn half_plane_for(seeds: &[Seed]) -> (Plane, f64) {
    let highest = |in_a_plus: bool| {
        seeds
            .iter()
            .filter(|seed| seed.element.is_in_a_plus() == in_a_plus)
            .map(|seed| in_half_plane(seed.element).y)
            .reduce(f64::max)
    };
    let top = highest(true).or_else(|| highest(false)).unwrap_or(1.0);
    let plane = if top > TALLEST_TO_SCALE {
        Plane::Squeezed
    } else {
        Plane::ToScale
    };
    (plane, (top + 0.1).max(1.5))
}

/// The reduced point of each orbit that has seeds, in the order of the seeds.
pub fn reduced_seeds(seeds: &[Seed]) -> Vec<Seed> {
    let reduce = |seed: &Seed| Seed {
        element: seed.element.reduced(),
        ..*seed
    };
    let mut reduced: Vec<Seed> = seeds.iter().map(reduce).collect();
    reduced.dedup();
    reduced
}

/// The colour of the orbit of `element`, if its reduced point is among these.
pub fn colour_among(reduced: &[Seed], element: Signature) -> Option<usize> {
    let wanted = element.reduced();
    let found = reduced.iter().find(|seed| seed.element == wanted);
    found.map(|seed| seed.colour)
}

/// Every seed of `n`.
#[cfg(test)]
pub fn all_seeds(n: u64) -> Vec<Seed> {
    use crate::orbits::YOrbitList;

    let list = YOrbitList::new(n, &mut |_| ()).unwrap();
    let sample: Vec<_> = list.iter().zip(0..).collect();
    seeds(&sample, &Radicand::new(n).unwrap().zero_pairs(), usize::MAX)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reduced_points_come_in_the_order_of_the_orbits_numbers() {
        let reduced = reduced_seeds(&all_seeds(11));
        let entries: Vec<_> = reduced.iter().map(|seed| seed.element.entries()).collect();
        assert_eq!(entries, [[-1, 6, 2], [-1, 4, 3], [1, 4, 3], [0, 11, 1]]);
        let in_third_orbit = Signature::new(11, 3, 4).unwrap();
        assert_eq!(colour_among(&reduced, in_third_orbit), Some(2));
    }
}
