//! Table 2 for any range: which rows to show, in what order, and how the congruence fares.

use serde::{Deserialize, Serialize};

use crate::arith::Progress;
use crate::orbits::{Count, Range, count_range};
use crate::text::export::Column;

/// A range with its filters and its order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Selection {
    pub range: Range,
    /// Whether n that are not square-free are included.
    pub all: bool,
    pub orbits: Option<u64>,
    pub only_empty_a_plus: bool,
    pub sort: Column,
    pub descending: bool,
}

impl Selection {
    pub fn is_filtered(self) -> bool {
        self.orbits.is_some() || self.only_empty_a_plus
    }

    /// The same rows in the order of n.
    #[cfg(feature = "ui")]
    pub fn by_n(self) -> Self {
        Self {
            sort: Self::TABLE_2.sort,
            descending: false,
            ..self
        }
    }

    #[cfg(any(feature = "ui", test))]
    pub const TABLE_2: Self = Self {
        range: Range::TABLE_2,
        all: false,
        orbits: None,
        only_empty_a_plus: false,
        sort: Column::N,
        descending: false,
    };
}

/// How the counts of a range stand modulo 4, before any filter.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct CongruenceCheck {
    pub checked: u64,
    pub divisible: u64,
    /// The first few n whose count is not divisible by 4.
    pub first_exceptions: Vec<u64>,
    /// How many counts contradict the rule, either way.
    pub violations: u64,
}

const EXCEPTIONS_NAMED: usize = 6;

pub struct Table {
    counts: Vec<Count>,
    square_free: Vec<bool>,
}

impl Table {
    pub fn new(range: Range, progress: Progress) -> Self {
        Self {
            counts: count_range(range, progress),
            square_free: range.square_free_flags(),
        }
    }

    /// The rows that pass the filters, sorted; ties stay in the order of n.
    pub fn select(&self, selection: Selection) -> Vec<Count> {
        let passes = |count: &Count| {
            selection
                .orbits
                .is_none_or(|orbits| count.orbits() == orbits)
                && !(selection.only_empty_a_plus && count.t_plus() > 0)
        };
        let mut rows: Vec<Count> = self.rows(selection.all).filter(passes).collect();
        rows.sort_unstable_by(|&one, &other| {
            let ascending = selection.sort.of(one).cmp(&selection.sort.of(other));
            let order = if selection.descending {
                ascending.reverse()
            } else {
                ascending
            };
            order.then(one.n().cmp(&other.n()))
        });
        rows
    }

    pub fn check_congruence(&self, all: bool) -> CongruenceCheck {
        let mut check = CongruenceCheck::default();
        for count in self.rows(all) {
            let divisible = count.orbits().is_multiple_of(4);
            check.checked += 1;
            check.divisible += u64::from(divisible);
            check.violations += u64::from(divisible == count.is_exempt_from_congruence());
            if !divisible && check.first_exceptions.len() < EXCEPTIONS_NAMED {
                check.first_exceptions.push(count.n());
            }
        }
        check
    }

    pub fn rows(&self, all: bool) -> impl Iterator<Item = Count> {
        self.counts
            .iter()
            .zip(&self.square_free)
            .filter(move |&(_, &free)| all || free)
            .map(|(&count, _)| count)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn selected(selection: Selection) -> Vec<u64> {
        Table::new(selection.range, &mut |_| ())
            .select(selection)
            .iter()
            .map(|count| count.n())
            .collect()
    }

    #[test]
    fn filters_and_sorts_table_2() {
        let table_2 = Selection::TABLE_2;
        assert_eq!(selected(table_2).len(), 61);
        assert_eq!(
            selected(Selection {
                orbits: Some(4),
                ..table_2
            }),
            [3, 5, 6, 7, 10, 13, 22, 37, 58]
        );
        assert_eq!(
            selected(Selection {
                only_empty_a_plus: true,
                ..table_2
            }),
            [1, 2, 6, 10, 22, 30, 42, 58, 70, 78]
        );
        assert_eq!(
            selected(Selection {
                sort: Column::Orbits,
                descending: true,
                ..table_2
            })[..3],
            [95, 71, 59]
        );
    }

    #[test]
    fn the_congruence_check_names_exceptions_and_notices_a_wrong_count() {
        let mut table = Table::new(Range::TABLE_2, &mut |_| ());
        let expected = CongruenceCheck {
            checked: 61,
            divisible: 59,
            first_exceptions: vec![1, 2],
            violations: 0,
        };
        assert_eq!(table.check_congruence(false), expected);
        table.counts[10] = serde_json::from_str(r#"{"n":11,"d":2,"reduced":5}"#).unwrap();
        assert_eq!(table.check_congruence(true).violations, 1);
    }
}
