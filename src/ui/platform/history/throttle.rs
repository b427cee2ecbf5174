//! When to write to the browser's history. Safari throws after 100 writes in 30 seconds.

use std::collections::VecDeque;

const WINDOW_MS: f64 = 30_000.0;
/// Up to so many writes in that time are made at once.
const BURST: usize = 70;
/// After that, the current entry is changed only when a run of steps has paused for this long.
pub const PAUSE_MS: u32 = 150;
/// No more changes are made than this, which leaves some writes for new entries.
const MOST_CHANGES: usize = 90;
/// After so many, new entries wait too. They are never dropped.
const MOST_WRITES: usize = 95;

#[derive(Clone, Debug, PartialEq)]
pub struct Write {
    pub href: String,
    /// If not, it replaces the current entry.
    pub adds_entry: bool,
}

#[derive(Default)]
pub struct Throttle {
    /// When each recent write was made, oldest first.
    recent: VecDeque<f64>,
    waiting: VecDeque<Write>,
    asked_at_ms: f64,
}

impl Throttle {
    pub fn ask(&mut self, write: Write, now_ms: f64) {
        self.asked_at_ms = now_ms;
        match self.waiting.back_mut() {
            Some(last) if !write.adds_entry => last.href = write.href,
            _ => self.waiting.push_back(write),
        }
    }

    pub fn is_waiting(&self) -> bool {
        !self.waiting.is_empty()
    }

    /// The reader has gone to another entry, so what was meant for this one must not be written.
    pub fn forget_waiting(&mut self) {
        self.waiting.clear();
    }

    /// The writes to make now. `is_urgent` ends the wait for a pause, but not the limit.
    pub fn take_due(&mut self, now_ms: f64, is_urgent: bool) -> Vec<Write> {
        self.recent.retain(|time| now_ms - time < WINDOW_MS);
        let has_paused = now_ms - self.asked_at_ms >= f64::from(PAUSE_MS);
        let may_write = is_urgent
            || self.recent.len() < BURST
            || has_paused && self.recent.len() < MOST_CHANGES
            || self.waiting.iter().any(|write| write.adds_entry);
        let allowed = if may_write {
            MOST_WRITES - self.recent.len()
        } else {
            0
        };
        let due = allowed.min(self.waiting.len());
        self.recent.extend(std::iter::repeat_n(now_ms, due));
        self.waiting.drain(..due).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Asks for a write every 10 ms for a minute, with a new entry every so many, and then waits.
    /// Returns the history that was wanted, the one that was written, and when each write was made.
    fn run(writes_to_an_entry: usize) -> (Vec<String>, Vec<String>, Vec<f64>) {
        let mut throttle = Throttle::default();
        let mut wanted = vec![String::new()];
        let mut written = wanted.clone();
        let mut times = Vec::new();
        let record = |history: &mut Vec<String>, write: Write| {
            if !write.adds_entry {
                history.pop();
            }
            history.push(write.href);
        };
        for tick in 1..30_000 {
            let now_ms = 10.0 * tick as f64;
            if tick <= 6000 {
                let write = Write {
                    href: tick.to_string(),
                    adds_entry: tick % writes_to_an_entry == 0,
                };
                record(&mut wanted, write.clone());
                throttle.ask(write, now_ms);
            }
            for write in throttle.take_due(now_ms, false) {
                record(&mut written, write);
                times.push(now_ms);
            }
        }
        (wanted, written, times)
    }

    #[test]
    fn every_entry_is_written_with_its_last_address_and_within_safari_s_limit() {
        for writes_to_an_entry in [10, 170, 2500, 7000] {
            let (wanted, written, times) = run(writes_to_an_entry);
            assert_eq!(written, wanted);
            assert!(times.windows(100).all(|run| run[99] - run[0] >= WINDOW_MS));
        }
    }

    #[test]
    fn after_a_long_play_a_new_entry_is_added_at_once() {
        let mut throttle = Throttle::default();
        let write = |adds_entry| Write {
            href: String::new(),
            adds_entry,
        };
        for tick in 0..2900 {
            throttle.ask(write(false), 10.0 * f64::from(tick));
            throttle.take_due(10.0 * f64::from(tick), false);
        }
        throttle.ask(write(true), 29_000.0);
        assert_eq!(
            throttle.take_due(29_000.0, false).last(),
            Some(&write(true))
        );
    }
}
