//! Which y-orbits and products to show, where there are too many to show them all.

use std::ops::Range;

use crate::orbits::{Signature, YOrbit};

/// Up to so many y-orbits are shown at once. More come in shorter pages, as their numbers are long.
pub const WHOLE_UP_TO: usize = 24;
pub const PAGE_SIZE: usize = 12;

/// A y-orbit, after its index in the whole list.
pub type Numbered = (usize, YOrbit);

/// One page of a term's survivors, so that each product on show can have its y-orbit on show.
/// Without a `page` it is the one that holds `pick`, or else the first.
pub fn page_of_survivors(
    survivors: &[(Signature, usize)],
    page: Option<usize>,
    pick: Option<Signature>,
) -> Range<usize> {
    let picked = survivors
        .iter()
        .position(|&(survivor, _)| Some(survivor) == pick);
    let first = page
        .or(picked.map(|position| position / PAGE_SIZE))
        .unwrap_or(0)
        * PAGE_SIZE;
    first.min(survivors.len())..(first + PAGE_SIZE).min(survivors.len())
}

/// The (b, c) of the `survivors` and of the `small` divisors either way round, by increasing b.
pub fn products_in_order(
    product: i128,
    small: &[u64],
    survivors: &[(Signature, usize)],
) -> Vec<(i128, i128)> {
    let small = small.iter().map(|&b| i128::from(b));
    let kept = survivors.iter().map(|(survivor, _)| survivor.b());
    let large = small.clone().rev().map(|c| product / c);
    let each_b = small.chain(kept).chain(large);
    each_b.map(|b| (b, product / b)).collect()
}

/// Up to `most` y-orbits, each once: the chosen one, those of the `survivors`, and then `others`.
pub fn lit_first(
    chosen: Option<Numbered>,
    survivors: &[(Signature, usize)],
    others: &[Numbered],
    most: usize,
) -> Vec<Numbered> {
    let lit = survivors
        .iter()
        .filter_map(|&(survivor, index)| Some((index, YOrbit::of(survivor)?)));
    let mut shown = Vec::new();
    for candidate in chosen.into_iter().chain(lit).chain(others.iter().copied()) {
        if shown.len() < most && !shown.contains(&candidate) {
            shown.push(candidate);
        }
    }
    shown
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::orbits::{TermWorking, YOrbitList};

    fn survivors(list: &YOrbitList, i: u64) -> Vec<(Signature, usize)> {
        let locate = |survivor| {
            (
                survivor,
                list.index_of(YOrbit::of(survivor).unwrap()).unwrap(),
            )
        };
        let working = TermWorking::new(list.n(), i).unwrap();
        working.survivors().into_iter().map(locate).collect()
    }

    #[test]
    fn the_chosen_y_orbit_comes_before_the_lit_ones_and_none_comes_twice() {
        let list = YOrbitList::new(11, &mut |_| ()).unwrap();
        let all: Vec<Numbered> = list.iter().enumerate().collect();
        let lit = survivors(&list, 3);
        assert_eq!(lit_first(None, &lit, &all, 5), [all[1], all[2], all[0]]);
        assert_eq!(lit_first(Some(all[2]), &lit, &all, 2), [all[2], all[1]]);
    }

    #[test]
    fn the_page_of_survivors_follows_the_choice_unless_one_was_turned_to() {
        let survivors = survivors(&YOrbitList::new(479, &mut |_| ()).unwrap(), 1);
        let pick = Some(survivors[13].0);
        assert_eq!(page_of_survivors(&survivors, None, None), 0..12);
        assert_eq!(page_of_survivors(&survivors, None, pick), 12..22);
        assert_eq!(page_of_survivors(&survivors, Some(0), pick), 0..12);
        assert_eq!(page_of_survivors(&survivors, Some(9), None), 22..22);
    }
}
