//! Finding the terms of Theorem 2 that are not 0, each search in one pass over the list.

use std::collections::BTreeMap;

use crate::orbits::YOrbitList;

/// The i and the value of the last `most` such terms up to `i`, in order.
pub fn latest(list: &YOrbitList, i: u64, most: usize) -> Vec<(u64, u64)> {
    let distances = nearest(list, i, most, |a| i.checked_sub(a));
    let terms = distances.into_iter().rev();
    terms.map(|(back, value)| (i - back, value)).collect()
}

/// The i and the value of the first `most` such terms.
pub fn earliest(list: &YOrbitList, most: usize) -> Vec<(u64, u64)> {
    nearest(list, u64::MAX, most, Some).into_iter().collect()
}

/// The first `most` such terms after `i`, in order.
pub fn after(list: &YOrbitList, i: u64, most: usize) -> Vec<u64> {
    let distances = nearest(list, u64::MAX, most, |a| a.checked_sub(i + 1));
    distances.into_keys().map(|ahead| i + 1 + ahead).collect()
}

/// The first such term from each of the increasing `starts` up to the next, where there is one.
pub fn first_from_each(list: &YOrbitList, starts: &[u64]) -> Vec<u64> {
    let mut firsts = vec![u64::MAX; starts.len()];
    list.for_each_norm(u64::MAX, |a, _| {
        if let Some(stretch) = starts.partition_point(|&start| start <= a).checked_sub(1) {
            firsts[stretch] = firsts[stretch].min(a);
        }
    });
    firsts.retain(|&first| first < u64::MAX);
    firsts
}

/// The values of the `most` terms with the least `distance`, by that distance.
fn nearest(
    list: &YOrbitList,
    last_leader: u64,
    most: usize,
    distance: impl Fn(u64) -> Option<u64>,
) -> BTreeMap<u64, u64> {
    let mut values = BTreeMap::new();
    let mut too_far = u64::MAX;
    list.for_each_norm(last_leader, |a, signatures| {
        if let Some(distance) = distance(a).filter(|&distance| distance < too_far) {
            *values.entry(distance).or_default() += signatures;
            if values.len() > most {
                too_far = values.pop_last().map_or(too_far, |(furthest, _)| furthest);
            }
        }
    });
    values
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::orbits::{for_each_term, last_term};

    #[test]
    fn each_search_agrees_with_the_terms_from_divisors() {
        for n in (2..200).chain([2026]) {
            let list = YOrbitList::new(n, &mut |_| ()).unwrap();
            let mut terms = Vec::new();
            for_each_term(n, &mut |_| (), |term| terms.push((term.i, term.value()))).unwrap();
            terms.retain(|&(_, value)| value > 0);
            assert_eq!(earliest(&list, 3), terms[..terms.len().min(3)]);
            for i in 1..=last_term(n) {
                let (earlier, later) = terms.split_at(terms.partition_point(|term| term.0 <= i));
                let later: Vec<u64> = later.iter().map(|term| term.0).take(3).collect();
                let first_kept = earlier.len().saturating_sub(3);
                assert_eq!(latest(&list, i, 3), earlier[first_kept..]);
                assert_eq!(after(&list, i, 3), later);
                assert_eq!(first_from_each(&list, &[i + 1]).first(), later.first());
            }
        }
    }
}
