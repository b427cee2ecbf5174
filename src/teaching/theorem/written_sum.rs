//! The sum of Theorem 2 as it would be written on a board: 4 + 0 + ⋯ + 0 + 2 + □ + □.
//!
//! A sum that is too long loses its zeros first, then its boxes, and only then has terms added up
//! into a subtotal. The summands always add up to the running total.

use super::runs::{Run, runs};
use crate::text::write::grouped;

/// Stands for a term that is still to come.
pub const BOX: &str = "□";
/// Up to so many terms that are still to come get a box each.
const MOST_BOXES: u64 = 5;
const PLUS: &str = " + ";

/// How far the sum has got.
#[derive(Clone, Copy)]
pub struct Progress<'a> {
    /// The last term that is written.
    pub i: u64,
    /// The sum up to there.
    pub total: u64,
    pub terms_to_come: u64,
    /// The i and the value of terms up to there that are not 0: all of them, or else the `kept`.
    pub nonzero: &'a [(u64, u64)],
    pub kept: Kept,
}

/// Which terms stay written out when there are too many.
#[derive(Clone, Copy, PartialEq)]
pub enum Kept {
    /// While the sum moves, the reader is following these.
    Latest,
    /// In a finished sum these are the largest.
    Earliest,
}

#[derive(Clone, Debug, PartialEq)]
pub struct WrittenSum {
    pub summands: Vec<Run>,
    /// What stands for the terms to come.
    pub blanks: Vec<&'static str>,
}

/// A summand's value, but with a run of zeros written out.
pub fn written(summand: Run) -> String {
    match (summand.value, summand.length()) {
        (0, 2) => "0 + 0".to_owned(),
        (0, 3..) => "0 + ⋯ + 0".to_owned(),
        (value, _) => grouped(value),
    }
}

/// What stands under a subtotal.
pub fn label(summand: Run) -> Option<String> {
    let [first, last] = [summand.first, summand.last].map(grouped);
    summand
        .is_subtotal()
        .then(|| format!("terms {first}–{last}"))
}

impl WrittenSum {
    /// The fullest way to write it in `most_characters`, or else the shortest.
    pub fn new(progress: Progress, most_characters: usize) -> Self {
        let mut ways = ways(progress);
        let fitting = ways
            .iter()
            .position(|way| way.characters() <= most_characters);
        ways.swap_remove(fitting.unwrap_or(ways.len() - 1))
    }

    /// Its length. A subtotal is as long as the label under it, which is in smaller type.
    pub fn characters(&self) -> usize {
        let extra = |&summand: &Run| {
            let label = label(summand).unwrap_or_default().chars().count();
            (label * 9 / 10).saturating_sub(written(summand).chars().count())
        };
        self.line().chars().count() + self.summands.iter().map(extra).sum::<usize>()
    }

    fn line(&self) -> String {
        let blanks = self.blanks.iter().map(|&blank| blank.to_owned());
        let parts: Vec<String> = self
            .summands
            .iter()
            .copied()
            .map(written)
            .chain(blanks)
            .collect();
        parts.join(PLUS)
    }

    /// The summands as a formula, with a run of zeros as one 0.
    pub fn formula(&self) -> String {
        let values: Vec<String> = self.summands.iter().map(|one| grouped(one.value)).collect();
        values.join(PLUS)
    }
}

/// From the fullest to the shortest.
fn ways(progress: Progress) -> Vec<WrittenSum> {
    let boxes = match progress.terms_to_come {
        few @ ..=MOST_BOXES => vec![BOX; few as usize],
        _ => vec![BOX, "⋯", BOX],
    };
    let dots = if boxes.len() > 1 {
        vec!["⋯"]
    } else {
        boxes.clone()
    };
    let way = |summands, blanks: &Vec<&'static str>| WrittenSum {
        summands,
        blanks: blanks.clone(),
    };
    let known = progress.nonzero.len();
    let is_all_known = added(progress.nonzero) == progress.total;
    let mut ways = Vec::new();
    if is_all_known {
        ways.push(way(
            runs(progress.nonzero.iter().copied(), progress.i),
            &boxes,
        ));
        ways.push(way(without_zeros(progress, known), &boxes));
    }
    ways.extend(
        (0..=known)
            .rev()
            .map(|kept| way(without_zeros(progress, kept), &dots)),
    );
    ways
}

fn added(terms: &[(u64, u64)]) -> u64 {
    terms.iter().map(|&(_, value)| value).sum()
}

/// `amount` terms that are not 0, and a subtotal of the rest. The current term stays, whatever it
/// is, until the sum is finished.
fn without_zeros(progress: Progress, amount: usize) -> Vec<Run> {
    let Progress { i, nonzero, .. } = progress;
    let mut kept = match progress.kept {
        Kept::Earliest => nonzero[..amount].to_vec(),
        Kept::Latest => nonzero[nonzero.len() - amount..].to_vec(),
    };
    let is_current_left_out = kept.last().is_none_or(|&(last, _)| last < i);
    if is_current_left_out && (progress.kept == Kept::Latest || progress.total == 0) && i > 0 {
        let current = nonzero.last().filter(|&&(last, _)| last == i);
        kept.push(current.copied().unwrap_or((i, 0)));
    }
    let value = progress.total - added(&kept);
    let single = |&(i, value): &(u64, u64)| Run {
        first: i,
        last: i,
        value,
    };
    let mut summands: Vec<Run> = kept.iter().map(single).collect();
    match progress.kept {
        _ if value == 0 => {}
        Kept::Latest => summands.insert(
            0,
            Run {
                first: 1,
                last: kept[0].0 - 1,
                value,
            },
        ),
        Kept::Earliest => {
            let first = kept.last().map_or(1, |&(last, _)| last + 1);
            summands.push(Run {
                first,
                last: i,
                value,
            });
        }
    }
    summands
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::orbits::{for_each_term, last_term};

    const MOST_KNOWN: usize = 20;

    fn terms_of(n: u64) -> Vec<u64> {
        let mut values = Vec::new();
        for_each_term(n, &mut |_| (), |term| values.push(term.value())).unwrap();
        values
    }

    fn sum(terms: &[u64], i: u64, kept: Kept, most_characters: usize) -> WrittenSum {
        let so_far = &terms[..i as usize];
        let mut all: Vec<(u64, u64)> = (1..).zip(so_far.iter().copied()).collect();
        all.retain(|&(_, value)| value > 0);
        let known = all.len().min(MOST_KNOWN);
        let progress = Progress {
            i,
            total: so_far.iter().sum(),
            terms_to_come: terms.len() as u64 - i,
            nonzero: match kept {
                Kept::Earliest => &all[..known],
                Kept::Latest => &all[all.len() - known..],
            },
            kept,
        };
        WrittenSum::new(progress, most_characters)
    }

    #[test]
    fn zeros_are_folded_first_and_a_finished_sum_keeps_its_early_terms() {
        let line = |n, i, kept, most| sum(&terms_of(n), i, kept, most).line();
        assert_eq!(line(11, 3, Kept::Latest, 99), "4 + 2 + 2 + □ + □");
        assert_eq!(line(11, 0, Kept::Latest, 99), "□ + □ + □ + □ + □");
        assert_eq!(line(11, 5, Kept::Earliest, 99), "4 + 2 + 2 + 0 + 1");
        assert_eq!(line(11, 5, Kept::Earliest, 16), "4 + 2 + 2 + 1");
        // The label under a subtotal needs room too.
        assert_eq!(line(71, 35, Kept::Earliest, 24), "10 + 4 + 6 + 19");
        assert_eq!(line(11, 4, Kept::Latest, 9), "8 + 0 + □");
        assert_eq!(line(58, 29, Kept::Earliest, 0), "0");
        assert_eq!(
            line(163, 40, Kept::Latest, 99),
            "4 + 0 + 2 + 0 + ⋯ + 0 + 2 + □ + ⋯ + □"
        );
    }

    #[test]
    fn each_summand_is_the_sum_of_its_terms_and_together_they_are_the_running_total() {
        for n in (2..120).chain([479, 2026]) {
            let terms = terms_of(n);
            let moving = (0..=last_term(n)).map(|i| (i, Kept::Latest));
            for (i, kept) in moving.chain([(last_term(n), Kept::Earliest)]) {
                for most in [0, 20, 60] {
                    let summands = sum(&terms, i, kept, most).summands;
                    let total: u64 = summands.iter().map(|one| one.value).sum();
                    assert_eq!(total, terms[..i as usize].iter().sum::<u64>(), "n = {n}");
                    assert!(summands.is_sorted_by(|one, next| one.last < next.first));
                    for Run { first, last, value } in summands {
                        let own = &terms[first as usize - 1..last as usize];
                        assert_eq!(value, own.iter().sum::<u64>(), "n = {n}, i = {i}");
                    }
                }
            }
        }
    }
}
