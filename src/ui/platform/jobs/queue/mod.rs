//! The queue in front of one worker: one request out at a time, cancelling, and recovery.
//!
//! It only decides, and leaves [`Order`]s for the browser, so it is tested without one. A reply can
//! only reach the request that is out, and a withdrawn request is told nothing, so a late reply has
//! nowhere to appear.

use std::collections::VecDeque;

use crate::worker::reply::Reply;
use crate::worker::route::{Lane, Topic};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Status {
    /// Not asked, or not for long.
    Quiet,
    /// Long enough to show, but the worker is still starting, so there is no work to cancel.
    Starting,
    /// Long enough to show, with thousandths done if the worker has said.
    Slow(Lane, Option<u16>),
    Cancelled(Lane),
}

pub type RequestId = u64;

/// Setting a timer replaces the last one of its kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Timer {
    /// The work has lasted long enough to show.
    Slow,
    /// Withdrawn work is given a moment to finish, which is cheaper than starting a new worker.
    /// That moment has passed.
    GraceOver,
    /// Nothing has been heard for long. A worker that the browser kills sends no event.
    Silence,
}

#[derive(Debug, PartialEq)]
pub enum Order {
    StartWorker,
    /// Ends the worker, or the wait for one.
    EndWorker,
    Send(Vec<u8>),
    SetTimer(Timer),
    ClearTimers,
    KeepPart(String),
    Report(RequestId, Status),
    Deliver(RequestId, Vec<u8>),
}

pub struct Entry {
    pub id: RequestId,
    pub topic: Topic,
    pub request: Vec<u8>,
    /// Whether some bytes are an answer of the kind that was asked for.
    pub is_answer: fn(&[u8]) -> bool,
}

/// The request that is out.
struct Running {
    entry: Entry,
    is_withdrawn: bool,
    is_slow: bool,
    progress: Option<u16>,
}

#[derive(Clone, Copy, PartialEq)]
enum Worker {
    Absent,
    /// It is being downloaded or started.
    NotHeardYet,
    Heard,
}

pub struct Queue {
    lane: Lane,
    worker: Worker,
    running: Option<Running>,
    waiting: VecDeque<Entry>,
    /// Cancelled or failed, until they are resumed or withdrawn.
    stopped: Vec<Entry>,
    failure: Option<String>,
    orders: Vec<Order>,
}

impl Queue {
    pub fn new(lane: Lane) -> Self {
        Self {
            lane,
            worker: Worker::Absent,
            running: None,
            waiting: VecDeque::new(),
            stopped: Vec::new(),
            failure: None,
            orders: Vec::new(),
        }
    }

    /// What the browser must do after a change, starting the next request included.
    pub fn take_orders(&mut self) -> Vec<Order> {
        self.start_next();
        self.report_progress();
        std::mem::take(&mut self.orders)
    }

    /// Why the worker stopped, while some request still waits on it. Nobody waits on one that is
    /// about nothing.
    pub fn failure(&self) -> Option<&String> {
        let is_awaited = |entry: &Entry| entry.topic != Topic::Nothing;
        self.failure
            .as_ref()
            .filter(|_| self.stopped.iter().any(is_awaited))
    }

    pub fn has_work(&self) -> bool {
        self.running.is_some() || !self.waiting.is_empty()
    }

    /// Whether work is out that has not yet proved slow.
    pub fn may_answer_soon(&self) -> bool {
        self.running
            .as_ref()
            .is_some_and(|running| !running.is_slow)
    }

    pub fn submit(&mut self, entry: Entry) {
        self.waiting.push_back(entry);
    }

    pub fn withdraw(&mut self, id: RequestId) {
        self.waiting.retain(|entry| entry.id != id);
        self.stopped.retain(|entry| entry.id != id);
        if let Some(running) = &mut self.running {
            running.is_withdrawn |= running.entry.id == id;
            if running.is_withdrawn {
                self.orders.push(Order::SetTimer(Timer::GraceOver));
            }
        }
    }

    pub fn cancel(&mut self) {
        self.stop(Status::Cancelled(self.lane));
        self.failure = None;
    }

    pub fn fail(&mut self, cause: &str) {
        self.stop(Status::Quiet);
        self.failure = Some(cause.to_owned());
    }

    pub fn resume(&mut self) {
        self.report_stopped(Status::Quiet);
        self.waiting.extend(self.stopped.drain(..));
        self.failure = None;
    }

    pub fn worker_started(&mut self) {
        self.send();
    }

    pub fn receive(&mut self, reply: Reply) {
        let Some(running) = &mut self.running else {
            return;
        };
        self.worker = Worker::Heard;
        self.orders.push(Order::SetTimer(Timer::Silence));
        match reply {
            Reply::Thousandths(thousandths) => running.progress = Some(thousandths),
            Reply::Part(text) => self.orders.push(Order::KeepPart(text.to_owned())),
            Reply::Refused(cause) => self.fail(&format!("gave up ({cause})")),
            Reply::Done(answer) if !(running.entry.is_answer)(answer) => {
                self.fail("sent an answer that cannot be read")
            }
            Reply::Done(answer) => {
                if !running.is_withdrawn {
                    self.orders
                        .push(Order::Deliver(running.entry.id, answer.to_vec()));
                }
                self.orders.push(Order::ClearTimers);
                self.running = None;
            }
        }
    }

    pub fn time_out(&mut self, timer: Timer) {
        let Some(running) = &mut self.running else {
            return;
        };
        let is_useful = self
            .waiting
            .iter()
            .any(|entry| entry.topic == running.entry.topic);
        match timer {
            Timer::Slow => running.is_slow = true,
            Timer::GraceOver if !is_useful => drop(self.end_worker()),
            Timer::Silence => self.fail("stopped answering"),
            Timer::GraceOver => {}
        }
    }

    fn start_next(&mut self) {
        if self.running.is_some() {
            return;
        }
        let Some(entry) = self.waiting.pop_front() else {
            return;
        };
        self.running = Some(Running {
            entry,
            is_withdrawn: false,
            is_slow: false,
            progress: None,
        });
        self.orders.push(Order::SetTimer(Timer::Slow));
        if self.worker == Worker::Absent {
            self.worker = Worker::NotHeardYet;
            self.orders.push(Order::StartWorker);
        } else {
            self.send();
        }
    }

    fn send(&mut self) {
        if let Some(running) = &self.running {
            self.orders.extend([
                Order::Send(running.entry.request.clone()),
                Order::SetTimer(Timer::Silence),
            ]);
        }
    }

    /// Withdrawn work that is kept going reports to the request that waits for it.
    fn report_progress(&mut self) {
        let Some(running) = self.running.as_ref().filter(|running| running.is_slow) else {
            return;
        };
        let audience = if running.is_withdrawn {
            self.waiting.front()
        } else {
            Some(&running.entry)
        };
        let status = match self.worker {
            Worker::Heard => Status::Slow(self.lane, running.progress),
            _ => Status::Starting,
        };
        if let Some(entry) = audience {
            self.orders.push(Order::Report(entry.id, status));
        }
    }

    fn report_stopped(&mut self, status: Status) {
        self.orders.extend(
            self.stopped
                .iter()
                .map(|entry| Order::Report(entry.id, status)),
        );
    }

    fn stop(&mut self, status: Status) {
        if let Some(running) = self.end_worker().filter(|running| !running.is_withdrawn) {
            self.stopped.push(running.entry);
        }
        self.stopped.extend(self.waiting.drain(..));
        self.report_stopped(status);
    }

    fn end_worker(&mut self) -> Option<Running> {
        self.worker = Worker::Absent;
        self.orders.extend([Order::EndWorker, Order::ClearTimers]);
        self.running.take()
    }
}

#[cfg(test)]
mod tests;
