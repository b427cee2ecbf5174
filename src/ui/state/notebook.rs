//! A student's work on each n. The tab's `sessionStorage` holds a copy.

use std::collections::BTreeMap;

use crate::teaching::practice::Record;

const KEY_PREFIX: &str = "modular-orbits/work/";
/// Stands in a stored value where there is no current work.
const NO_WORK: &str = "-";
/// A lecturer may open the links of a whole class in one tab.
const MOST_EARLIER: usize = 100;

#[derive(Clone, Debug, Default, PartialEq)]
struct Attempts {
    current: Option<Record>,
    /// What Start again or another link has replaced, the latest first.
    earlier: Vec<Record>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Notebook(BTreeMap<u64, Attempts>);

impl Notebook {
    /// From all the keys and values in the storage. Those of other programs are skipped.
    pub fn from_stored(stored: impl IntoIterator<Item = (String, String)>) -> Self {
        let attempts = |(key, codes): (String, String)| {
            let n = key.strip_prefix(KEY_PREFIX)?.parse().ok()?;
            let record = |code| Record::from_code(code).0.filter(|record| record.n == n);
            let mut records = codes.split(' ').map(record);
            let current = records.next()?;
            let earlier = records.flatten().collect();
            Some((n, Attempts { current, earlier }))
        };
        Self(stored.into_iter().filter_map(attempts).collect())
    }

    /// A key and a value for each n whose work differs from that in `old`. Another frame in the
    /// tab may be working on the other n.
    pub fn changes_since(&self, old: &Self) -> Vec<(String, String)> {
        let stored = |(n, attempts): (&u64, &Attempts)| {
            let current = attempts.current.as_ref().map(Record::code);
            let mut codes = vec![current.unwrap_or(NO_WORK.to_owned())];
            codes.extend(attempts.earlier.iter().map(Record::code));
            (format!("{KEY_PREFIX}{n}"), codes.join(" "))
        };
        let changed = self.0.iter().filter(|&(n, now)| old.0.get(n) != Some(now));
        changed.map(stored).collect()
    }

    pub fn current(&self, n: u128) -> Option<&Record> {
        self.0.get(&n.try_into().ok()?)?.current.as_ref()
    }

    pub fn has_earlier(&self, n: u64) -> bool {
        self.0.get(&n).is_some_and(|own| !own.earlier.is_empty())
    }

    /// Keeps the current work after the student has added to it.
    pub(super) fn update(&mut self, record: Record) {
        let attempts = self.0.entry(record.n).or_default();
        attempts.current = Some(record);
    }

    /// Makes `record` the current work on `n`, and keeps the work that it replaces.
    pub(super) fn replace(&mut self, n: u64, record: Option<Record>) {
        let Attempts { current, earlier } = self.0.entry(n).or_default();
        let replaced = std::mem::replace(current, record);
        earlier.splice(..0, replaced.filter(Record::has_begun));
        earlier.retain(|record| Some(record) != current.as_ref());
        earlier.truncate(MOST_EARLIER);
    }

    /// Brings back the latest earlier work. Doing so again and again goes through all of it.
    pub(super) fn bring_back(&mut self, n: u64) {
        if let Some(Attempts { current, earlier }) = self.0.get_mut(&n)
            && !earlier.is_empty()
        {
            let replaced = current.replace(earlier.remove(0));
            earlier.extend(replaced.filter(Record::has_begun));
        }
    }
}
