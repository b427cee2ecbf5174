//! The sum of Theorem 2 as it would be written on a board: 4 + 0 + ⋯ + 0 + 2 + □ + □.
//!
//! The summands always add up to the running total.

use crate::text::write::grouped;

/// Up to so many terms that are still to come get a box each.
const MOST_BOXES: u64 = 4;

/// One term, a run of zeros, or the subtotal of the early terms.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Summand {
    pub first: u64,
    pub last: u64,
    pub value: u64,
}

impl Summand {
    pub fn is_subtotal(self) -> bool {
        self.value > 0 && self.first < self.last
    }

    /// Its value, but with a run of zeros written out.
    pub fn written(self) -> String {
        match (self.value, self.last - self.first) {
            (0, 1) => "0 + 0".to_owned(),
            (0, 2..) => "0 + ⋯ + 0".to_owned(),
            (value, _) => grouped(value),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct WrittenSum {
    pub summands: Vec<Summand>,
    pub terms_to_come: u64,
    most: usize,
}

impl WrittenSum {
    /// The sum as far as term `i` of `last`, where it is `total`, in up to `most` summands.
    /// `latest` holds the i and the value of its last terms that are not 0: `most` of them, or all.
    pub fn new(latest: &[(u64, u64)], total: u64, i: u64, last: u64, most: usize) -> Self {
        let zeros = |first, last| {
            let value = 0;
            (first <= last).then_some(Summand { first, last, value })
        };
        let mut summands = Vec::new();
        let mut next = 1;
        for &(i, value) in latest {
            summands.extend(zeros(next, i - 1));
            summands.push(Summand {
                first: i,
                last: i,
                value,
            });
            next = i + 1;
        }
        summands.extend(zeros(next, i));
        // If `latest` left terms out, they were taken for zeros above, and are folded here.
        if summands.len() > most {
            let kept = summands.split_off(summands.len() + 1 - most);
            let subtotal = Summand {
                first: 1,
                last: kept.first().map_or(i, |kept| kept.first - 1),
                value: total - kept.iter().map(|kept| kept.value).sum::<u64>(),
            };
            summands = [vec![subtotal], kept].concat();
        }
        Self {
            summands,
            terms_to_come: last - i,
            most,
        }
    }

    /// The summands as a formula, with a run of zeros as one 0.
    pub fn formula(&self) -> String {
        let values: Vec<String> = self.summands.iter().map(|one| grouped(one.value)).collect();
        values.join(" + ")
    }

    /// What stands for the terms to come.
    pub fn blanks(&self) -> Vec<&'static str> {
        if self.terms_to_come <= MOST_BOXES.min(self.most as u64).max(2) {
            vec!["□"; self.terms_to_come as usize]
        } else {
            vec!["⋯", "□"]
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::orbits::{for_each_term, last_term};

    fn terms_of(n: u64) -> Vec<u64> {
        let mut values = Vec::new();
        for_each_term(n, &mut |_| (), |term| values.push(term.value())).unwrap();
        values
    }

    fn sum(terms: &[u64], i: u64, most: usize) -> WrittenSum {
        let so_far = &terms[..i as usize];
        let mut latest: Vec<(u64, u64)> = (1..).zip(so_far.iter().copied()).collect();
        latest.retain(|&(_, value)| value > 0);
        let latest = &latest[latest.len().saturating_sub(most)..];
        WrittenSum::new(latest, so_far.iter().sum(), i, terms.len() as u64, most)
    }

    fn line(n: u64, i: u64, most: usize) -> String {
        let sum = sum(&terms_of(n), i, most);
        let mut parts: Vec<String> = sum.summands.iter().map(|one| one.written()).collect();
        parts.extend(sum.blanks().into_iter().map(str::to_owned));
        parts.join(" + ")
    }

    #[test]
    fn terms_fill_their_boxes_and_zeros_and_early_terms_are_folded() {
        assert_eq!(line(11, 3, 13), "4 + 2 + 2 + □ + □");
        assert_eq!(line(11, 5, 13), "4 + 2 + 2 + 0 + 1");
        assert_eq!(line(11, 5, 3), "8 + 0 + 1");
        assert_eq!(line(163, 40, 13), "4 + 0 + 2 + 0 + ⋯ + 0 + 2 + ⋯ + □");
    }

    #[test]
    fn each_summand_is_the_sum_of_its_terms_and_together_they_hold_each_term_once() {
        for n in (2..200).chain([479, 2026]) {
            let terms = terms_of(n);
            for i in 1..=last_term(n) {
                for most in [1, 2, 5, 13] {
                    let summands = sum(&terms, i, most).summands;
                    let held = summands.iter().flat_map(|one| one.first..=one.last);
                    assert!(held.eq(1..=i) && summands.len() <= most, "n = {n}, i = {i}");
                    for Summand { first, last, value } in summands {
                        let own = &terms[first as usize - 1..last as usize];
                        assert_eq!(value, own.iter().sum::<u64>(), "n = {n}, i = {i}");
                    }
                }
            }
        }
    }
}
