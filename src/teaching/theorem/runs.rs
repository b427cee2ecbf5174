//! The terms of the sum in order, with each run of zeros taken together.

/// One term, a run of zeros, or several terms that are added up.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Run {
    pub first: u64,
    pub last: u64,
    /// What its terms add up to.
    pub value: u64,
}

impl Run {
    pub fn length(self) -> u64 {
        self.last + 1 - self.first
    }

    pub fn is_subtotal(self) -> bool {
        self.value > 0 && self.length() > 1
    }
}

/// The terms from 1 to `last`, given the i and the value of those that are not 0, in order.
pub fn runs(nonzero: impl IntoIterator<Item = (u64, u64)>, last: u64) -> Vec<Run> {
    let zeros = |first, last| {
        let value = 0;
        (first <= last).then_some(Run { first, last, value })
    };
    let mut runs = Vec::new();
    let mut next = 1;
    for (i, value) in nonzero {
        runs.extend(zeros(next, i - 1));
        runs.push(Run {
            first: i,
            last: i,
            value,
        });
        next = i + 1;
    }
    runs.extend(zeros(next, last));
    runs
}
