//! Which y-orbits and products to show, where there are too many to show them all.

use std::ops::Range;

use crate::orbits::{Signature, YOrbit};
use crate::text::write::listed;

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

/// Up to `most` y-orbits, each once: those of the `survivors` by number, and then `others`. If that
/// leaves out the chosen one, it takes the last place.
pub fn lit_first(
    chosen: Option<Numbered>,
    survivors: &[(Signature, usize)],
    others: &[Numbered],
    most: usize,
) -> Vec<Numbered> {
    let located = |&(survivor, index): &(Signature, usize)| Some((index, YOrbit::of(survivor)?));
    let mut lit: Vec<Numbered> = survivors.iter().filter_map(located).collect();
    lit.sort_unstable();
    let mut shown = Vec::new();
    for candidate in lit.into_iter().chain(others.iter().copied()) {
        if shown.len() < most && !shown.contains(&candidate) {
            shown.push(candidate);
        }
    }
    if let Some(chosen) = chosen.filter(|chosen| !shown.contains(chosen)) {
        shown.truncate(most - 1);
        shown.push(chosen);
    }
    shown
}

/// Says how [`lit_first`] came to the `shown` y-orbits.
pub fn which_are_shown(shown: &[Numbered], survivors: &[(Signature, usize)]) -> String {
    let is_lit = |&&(index, _): &&Numbered| survivors.iter().any(|&(_, lit)| lit == index);
    let lit = shown.iter().filter(is_lit).count();
    let others = shown.len() - lit;
    // Only the chosen one can be out of order, and it comes last.
    let has_chosen = shown
        .last()
        .is_some_and(|last| !is_lit(&last) && last.0 >= shown.len());
    let first = others - usize::from(has_chosen);
    let parts = [
        (lit > 0).then(|| format!("the {lit} that this term lights")),
        (first > 0 && lit == 0).then(|| format!("the first {first}")),
        (first > 0 && lit > 0).then(|| format!("the first {first} of the rest")),
        has_chosen.then(|| "the chosen one".to_owned()),
    ];
    format!("On show: {}.", listed(parts.into_iter().flatten()))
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
    fn the_lit_y_orbits_come_first_and_choosing_one_moves_none() {
        let list = YOrbitList::new(11, &mut |_| ()).unwrap();
        let all: Vec<Numbered> = list.iter().enumerate().collect();
        let lit = survivors(&list, 3);
        assert_eq!(lit_first(None, &lit, &all, 5), [all[1], all[2], all[0]]);
        assert_eq!(lit_first(Some(all[2]), &lit, &all, 2), [all[1], all[2]]);
        assert_eq!(lit_first(Some(all[2]), &[], &all, 2), [all[0], all[2]]);
        assert_eq!(
            which_are_shown(&[all[1], all[2], all[0]], &lit),
            "On show: the 2 that this term lights and the first 1 of the rest."
        );
        assert_eq!(
            which_are_shown(&[all[0], all[2]], &[]),
            "On show: the first 1 and the chosen one."
        );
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
