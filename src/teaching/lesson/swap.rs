//! Swapping b and c, which matches the bases with c > 0 two by two, but for a few that stay put.

use crate::orbits::{Landing, Radicand, YOrbit};
use crate::teaching::lemmas::swapped;

/// What the swap makes of a base.
pub fn partner(base: Landing) -> Landing {
    let image = swapped(base.members()[0]).and_then(Landing::at);
    image.expect("the swap takes a base to a base")
}

/// The bases that are their own partners: the triangles with a corner (a, b, b), then the pairs.
pub fn staying(radicand: &Radicand) -> Vec<Landing> {
    let corners = radicand.symmetric_signatures().into_iter();
    let triangles = corners.filter_map(YOrbit::of).map(Landing::Triple);
    let pairs = radicand.zero_pairs().into_iter().map(Landing::Pair);
    triangles.chain(pairs).collect()
}

/// Those of `orbits` that come before their partners, and so one from each match.
pub fn moving(orbits: &[YOrbit]) -> impl Iterator<Item = Landing> {
    let bases = orbits.iter().copied().map(Landing::Triple);
    bases.filter(|&base| base < partner(base))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::orbits::YOrbitList;

    #[test]
    fn every_base_is_matched_or_stays_and_the_slides_count_those_that_stay() {
        for n in 1..400 {
            let radicand = Radicand::new(n).unwrap();
            let count = crate::count(n).unwrap();
            let orbits: Vec<YOrbit> = YOrbitList::new(n, &mut |_| ()).unwrap().iter().collect();
            let staying = staying(&radicand);
            assert!(staying.iter().all(|&base| partner(base) == base));
            let with_positive_c = 2 * moving(&orbits).count() + staying.len();
            assert_eq!(2 * with_positive_c as u64, count.orbits(), "n = {n}");
            if n > 2 && radicand.factors().is_square_free() {
                let odd_part = if n % 2 == 0 { n / 2 } else { n };
                assert_eq!(staying.len() as u64, crate::count(odd_part).unwrap().d());
            }
        }
    }
}
