//! The queue in front of each worker: one request out at a time, cancelling, and recovery.
//!
//! A reply can only reach the request that is out, and a withdrawn request has no listener, so a
//! late reply has nowhere to appear. Listeners only schedule a render; none calls back in here.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;

use gloo_timers::callback::Timeout;
use js_sys::Array;
use yew::Callback;

use super::Status;
use super::link::Link;
use crate::ui::browser::blob;
use crate::worker::{Lane, Reply, Request};

/// Work shows its progress and Cancel after this long.
const SLOW_MS: u32 = 200;
/// Withdrawn work gets this long to finish, which is cheaper than a new worker.
const GRACE_MS: u32 = 12;
/// A worker that the browser kills sends no event. A live one reports far more often than this.
const SILENCE_MS: u32 = 8000;
/// The worker's code may still be on its way over a slow connection.
const DOWNLOAD_MS: u32 = 60_000;

pub enum Event {
    Status(Status),
    /// The encoded answer, and the parts of a file.
    Done(Vec<u8>, Array),
}

struct Entry {
    id: u64,
    subject: u64,
    request: Vec<u8>,
    listener: Option<Callback<Event>>,
}

/// The request that is out.
struct Running {
    entry: Entry,
    /// Tells this run from a later one of the same request.
    run: u64,
    is_slow: bool,
    progress: Option<u16>,
    parts: Array,
    _slow_timer: Timeout,
    watchdog: Timeout,
}

struct Queue {
    lane: Lane,
    link: Option<Link>,
    /// The worker has been heard from, so a wait is for its work and not for its start.
    has_started: bool,
    running: Option<Running>,
    waiting: VecDeque<Entry>,
    /// Cancelled or failed, until they are resumed or withdrawn.
    stopped: Vec<Entry>,
    failure: Option<String>,
}

thread_local! {
    static QUEUES: RefCell<[Queue; 4]> = RefCell::new(Lane::ALL.map(Queue::new));
    static ON_FAILURE: RefCell<Callback<Option<String>>> = RefCell::default();
    static LAST_ID: Cell<u64> = const { Cell::new(0) };
}

fn fresh_id() -> u64 {
    LAST_ID.set(LAST_ID.get() + 1);
    LAST_ID.get()
}

/// Changes a queue, then starts its next request and tells of any failure that still matters.
fn update(lane: Lane, change: impl FnOnce(&mut Queue)) {
    let failure = QUEUES.with_borrow_mut(|queues| {
        change(&mut queues[lane as usize]);
        queues[lane as usize].start_next();
        queues.iter().filter(|queue| !queue.stopped.is_empty()).find_map(|queue| queue.failure.clone())
    });
    ON_FAILURE.with_borrow(|listener| listener.emit(failure));
}

/// Withdraws its request when dropped.
pub struct Ticket(Lane, u64);

impl Drop for Ticket {
    fn drop(&mut self) {
        update(self.0, |queue| queue.withdraw(self.1));
    }
}

pub fn submit(request: &Request, listener: Callback<Event>) -> Ticket {
    let ((lane, subject), id) = (request.route(), fresh_id());
    let entry = Entry {
        id,
        subject,
        request: postcard::to_allocvec(request).unwrap_or_default(),
        listener: Some(listener),
    };
    update(lane, |queue| queue.waiting.push_back(entry));
    Ticket(lane, id)
}

pub fn cancel(lane: Lane) {
    update(lane, |queue| queue.stop(None));
}

/// Asks again what was cancelled on this lane, or with `None`, whatever has failed on any.
pub fn resume(only: Option<Lane>) {
    for lane in Lane::ALL {
        update(lane, |queue| {
            if only.map_or(queue.failure.is_some(), |only| only == lane) {
                queue.stopped.iter().for_each(|entry| entry.tell(Event::Status(Status::Quiet)));
                queue.waiting.extend(queue.stopped.drain(..));
                queue.failure = None;
            }
        });
    }
}

pub fn watch_failures(listener: Callback<Option<String>>) {
    ON_FAILURE.set(listener);
}

fn watchdog(lane: Lane) -> Timeout {
    Timeout::new(SILENCE_MS, move || update(lane, |queue| queue.fail("stopped answering")))
}

fn hear(lane: Lane, message: Option<Vec<u8>>) {
    update(lane, |queue| match message.as_deref().map(postcard::from_bytes) {
        Some(Ok(reply)) => queue.receive(reply),
        _ => queue.fail("stopped unexpectedly"),
    });
}

impl Entry {
    fn tell(&self, event: Event) {
        if let Some(listener) = &self.listener {
            listener.emit(event);
        }
    }
}

impl Queue {
    fn new(lane: Lane) -> Self {
        Self {
            lane,
            link: None,
            has_started: false,
            running: None,
            waiting: VecDeque::new(),
            stopped: Vec::new(),
            failure: None,
        }
    }

    fn start_next(&mut self) {
        if self.running.is_some() {
            return self.show_progress();
        }
        let Some(entry) = self.waiting.pop_front() else { return };
        let (lane, run) = (self.lane, fresh_id());
        let watchdog = if let Some(link) = &self.link {
            link.send(&entry.request);
            watchdog(lane)
        } else {
            self.has_started = false;
            wasm_bindgen_futures::spawn_local(async move {
                let link = Link::start(lane, hear).await;
                update(lane, |queue| queue.adopt(link, run));
            });
            Timeout::new(DOWNLOAD_MS, move || update(lane, |queue| queue.adopt(None, run)))
        };
        let turn_slow =
            move || update(lane, |queue| queue.running.iter_mut().for_each(|running| running.is_slow = true));
        self.running = Some(Running {
            entry,
            run,
            is_slow: false,
            progress: None,
            parts: Array::new(),
            _slow_timer: Timeout::new(SLOW_MS, turn_slow),
            watchdog,
        });
    }

    /// Takes a new worker, unless the run that it was started for is over.
    fn adopt(&mut self, link: Option<Link>, run: u64) {
        match (self.running.as_mut().filter(|running| running.run == run), link) {
            (Some(running), Some(link)) => {
                running.watchdog = watchdog(self.lane);
                self.link.insert(link).send(&running.entry.request);
            }
            (Some(_), None) => self.fail("could not start"),
            (None, _) => {}
        }
    }

    fn receive(&mut self, reply: Reply) {
        let Some(running) = &mut self.running else { return };
        self.has_started = true;
        running.watchdog = watchdog(self.lane);
        match reply {
            Reply::Progress(thousandths) => running.progress = Some(thousandths),
            Reply::Part(text) => running.parts.extend(blob(&Array::of1(&text.into()), "")),
            Reply::Refused(cause) => self.fail(&format!("gave up ({cause})")),
            Reply::Done(answer) => {
                running.entry.tell(Event::Done(answer.to_vec(), running.parts.clone()));
                self.running = None;
            }
        }
    }

    /// Withdrawn work that is kept going reports to the request that waits for it.
    fn show_progress(&self) {
        if let Some(running) = self.running.as_ref().filter(|running| running.is_slow) {
            let audience =
                [&running.entry].into_iter().chain(&self.waiting).find(|entry| entry.listener.is_some());
            let status =
                if self.has_started { Status::Slow(self.lane, running.progress) } else { Status::Starting };
            audience.inspect(|entry| entry.tell(Event::Status(status)));
        }
    }

    fn withdraw(&mut self, id: u64) {
        self.waiting.retain(|entry| entry.id != id);
        self.stopped.retain(|entry| entry.id != id);
        let Some(running) = &mut self.running else { return };
        running.entry.listener.take_if(|_| running.entry.id == id);
        if running.entry.listener.is_none() {
            let (lane, run) = (self.lane, running.run);
            Timeout::new(GRACE_MS, move || update(lane, |queue| queue.end_if_useless(run))).forget();
        }
    }

    fn end_if_useless(&mut self, run: u64) {
        let is_wanted = |subject: u64| self.waiting.iter().any(|entry| entry.subject == subject);
        if self.running.take_if(|running| running.run == run && !is_wanted(running.entry.subject)).is_some() {
            self.link = None;
        }
    }

    fn fail(&mut self, cause: &str) {
        self.stop(Some(cause.to_owned()));
    }

    fn stop(&mut self, failure: Option<String>) {
        self.link = None;
        let running = self.running.take().map(|running| running.entry);
        self.stopped.extend(
            running.into_iter().chain(self.waiting.drain(..)).filter(|entry| entry.listener.is_some()),
        );
        let status = if failure.is_some() { Status::Quiet } else { Status::Cancelled(self.lane) };
        self.stopped.iter().for_each(|entry| entry.tell(Event::Status(status)));
        self.failure = failure;
    }
}
