//! Carries out each queue's orders in the browser.
//!
//! Listeners only schedule a render; none calls back in here.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;

use gloo_timers::callback::Timeout;
use js_sys::Array;
use yew::Callback;

use super::link::Link;
use super::queue::{Entry, Order, Queue, RequestId, Status, Timer};
use crate::ui::platform::browser::blob;
use crate::ui::platform::busy::Busy;
use crate::worker::reply::Reply;
use crate::worker::route::{Lane, Route};

pub enum Event {
    Status(Status),
    /// The encoded answer, and the parts of a file.
    Done(Vec<u8>, Array),
}

/// A queue with its worker, timers and listeners.
struct LaneRunner {
    lane: Lane,
    queue: Queue,
    link: Option<Link>,
    /// Lets a worker that finishes starting be ignored if it was ended meanwhile.
    workers_ended: u64,
    timers: HashMap<Timer, Timeout>,
    parts: Array,
    listeners: HashMap<RequestId, Callback<Event>>,
    /// Answers held back so that several are drawn at once.
    held: Vec<(RequestId, Event)>,
    busy: Option<Busy>,
}

/// An answer waits at most this long for other quick ones. Drawn together they cost one layout
/// instead of one each, which on a small machine is more than the wait.
const HOLD_MS: u32 = 50;

thread_local! {
    static RUNNERS: RefCell<Vec<LaneRunner>> = RefCell::new(Lane::ALL.map(LaneRunner::new).into());
    static ON_FAILURE: RefCell<Callback<Option<String>>> = RefCell::default();
    static HOLD_TIMER: RefCell<Option<Timeout>> = RefCell::default();
    static LAST_ID: Cell<RequestId> = const { Cell::new(0) };
}

fn delay_ms(timer: Timer) -> u32 {
    match timer {
        Timer::Slow => 200,
        Timer::GraceOver => 12,
        // A live worker reports far more often than this.
        Timer::Silence => 8000,
    }
}

/// Changes a runner, carries out what follows, and tells of any failure that still matters.
fn update(lane: Lane, change: impl FnOnce(&mut LaneRunner)) {
    let failure = RUNNERS.with_borrow_mut(|runners| {
        let runner = &mut runners[lane as usize];
        change(runner);
        for order in runner.queue.take_orders() {
            runner.carry_out(order);
        }
        runner.note_if_busy();
        release_or_hold(runners);
        runners
            .iter()
            .find_map(|runner| runner.queue.failure().cloned())
    });
    ON_FAILURE.with_borrow(|listener| listener.emit(failure));
}

/// Hands over the held answers, unless another may come soon: then it sets a timer to do so.
fn release_or_hold(runners: &mut [LaneRunner]) {
    if !runners.iter().any(|runner| runner.queue.may_answer_soon()) {
        release(runners);
    } else if runners.iter().any(|runner| !runner.held.is_empty()) {
        let on_time = || RUNNERS.with_borrow_mut(|runners| release(runners));
        HOLD_TIMER.with_borrow_mut(|timer| {
            timer.get_or_insert_with(|| Timeout::new(HOLD_MS, on_time));
        });
    }
}

fn release(runners: &mut [LaneRunner]) {
    HOLD_TIMER.set(None);
    for runner in runners {
        for (id, answer) in std::mem::take(&mut runner.held) {
            runner.tell(id, answer);
        }
        runner.note_if_busy();
    }
}

/// Withdraws its request when dropped.
pub struct Submission {
    lane: Lane,
    id: RequestId,
}

impl Drop for Submission {
    fn drop(&mut self) {
        update(self.lane, |runner| {
            runner.listeners.remove(&self.id);
            runner.queue.withdraw(self.id);
        });
    }
}

pub fn submit(
    Route { lane, topic }: Route,
    request: Vec<u8>,
    is_answer: fn(&[u8]) -> bool,
    listener: Callback<Event>,
) -> Submission {
    let id = LAST_ID.get() + 1;
    LAST_ID.set(id);
    update(lane, |runner| {
        runner.listeners.insert(id, listener);
        runner.queue.submit(Entry {
            id,
            topic,
            request,
            is_answer,
        });
    });
    Submission { lane, id }
}

pub fn cancel(lane: Lane) {
    update(lane, |runner| runner.queue.cancel());
}

pub fn resume(lane: Lane) {
    update(lane, |runner| runner.queue.resume());
}

/// Asks again whatever has failed, on any lane.
pub fn retry() {
    for lane in Lane::ALL {
        update(lane, |runner| {
            if runner.queue.failure().is_some() {
                runner.queue.resume();
            }
        });
    }
}

pub fn watch_failures(listener: Callback<Option<String>>) {
    ON_FAILURE.set(listener);
}

fn on_message(lane: Lane, message: Option<Vec<u8>>) {
    update(lane, |runner| {
        match message.as_deref().and_then(Reply::decode) {
            Some(reply) => runner.queue.receive(reply),
            None => runner.queue.fail("stopped unexpectedly"),
        }
    });
}

async fn start_worker(lane: Lane, workers_ended: u64) {
    let link = Link::start(lane, on_message).await;
    update(lane, |runner| match link {
        _ if runner.workers_ended != workers_ended => {}
        Some(link) => {
            runner.link = Some(link);
            runner.queue.worker_started();
        }
        None => runner.queue.fail("could not start, as its download failed"),
    });
}

impl LaneRunner {
    fn new(lane: Lane) -> Self {
        Self {
            lane,
            queue: Queue::new(lane),
            link: None,
            workers_ended: 0,
            timers: HashMap::new(),
            parts: Array::new(),
            listeners: HashMap::new(),
            held: Vec::new(),
            busy: None,
        }
    }

    fn carry_out(&mut self, order: Order) {
        let lane = self.lane;
        match order {
            Order::StartWorker => {
                wasm_bindgen_futures::spawn_local(start_worker(lane, self.workers_ended))
            }
            Order::EndWorker => {
                self.link = None;
                self.workers_ended += 1;
            }
            Order::Send(request) => {
                self.parts = Array::new();
                if let Some(link) = &self.link {
                    link.send(&request);
                }
            }
            Order::SetTimer(timer) => {
                let on_time = move || update(lane, |runner| runner.queue.time_out(timer));
                self.timers
                    .insert(timer, Timeout::new(delay_ms(timer), on_time));
            }
            Order::ClearTimers => self.timers.clear(),
            Order::KeepPart(text) => self
                .parts
                .extend(blob(&Array::of1(&text.into()), "text/plain")),
            Order::Report(id, status) => self.tell(id, Event::Status(status)),
            Order::Deliver(id, answer) => self
                .held
                .push((id, Event::Done(answer, self.parts.clone()))),
        }
    }

    fn note_if_busy(&mut self) {
        let is_busy = self.queue.has_work() || !self.held.is_empty();
        self.busy = is_busy.then(Busy::new);
    }

    fn tell(&self, id: RequestId, event: Event) {
        if let Some(listener) = self.listeners.get(&id) {
            listener.emit(event);
        }
    }
}
