//! Asking the workers from a component.

mod lane;
mod link;

use std::rc::Rc;

use js_sys::Array;
use lane::{Event, submit};
pub use lane::{cancel, resume};
use yew::prelude::*;

use crate::worker::{Lane, Query, Request};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Status {
    /// Not asked, or not for long.
    Quiet,
    /// Long enough to show, with thousandths done if the worker has said.
    Slow(Lane, Option<u16>),
    Cancelled(Lane),
}

/// A question's fate so far.
pub struct Job<Answer> {
    pub status: Status,
    delivery: Option<Rc<Delivery<Answer>>>,
    is_current: bool,
}

struct Delivery<Answer> {
    answer: Answer,
    /// The blobs of an export.
    parts: Array,
}

impl<Answer> Job<Answer> {
    /// The latest answer on this n or range. It may be to the question before, so nothing flickers.
    pub fn answer(&self) -> Option<&Answer> {
        self.delivery.as_ref().map(|delivery| &delivery.answer)
    }

    /// The answer to this very question.
    pub fn current(&self) -> Option<&Answer> {
        self.answer().filter(|_| self.is_current)
    }

    pub fn parts(&self) -> Option<Array> {
        self.delivery.as_ref().filter(|_| self.is_current).map(|delivery| delivery.parts.clone())
    }
}

impl<Answer> Clone for Job<Answer> {
    fn clone(&self) -> Self {
        Self { delivery: self.delivery.clone(), ..*self }
    }
}

impl<Answer> PartialEq for Job<Answer> {
    fn eq(&self, other: &Self) -> bool {
        let key = |job: &Self| (job.status, job.is_current, job.delivery.as_ref().map(Rc::as_ptr));
        key(self) == key(other)
    }
}

/// Asks `query`, and withdraws it when it changes or the component goes.
#[hook]
pub fn use_job<Q: Query>(query: Option<Q>) -> Job<Q::Answer> {
    let delivered = use_state(|| -> Delivered<Q> { None });
    let status = use_state_eq(|| (None, Status::Quiet));
    use_effect_with(query, {
        let (delivered, status) = (delivered.setter(), status.setter());
        move |&query| {
            status.set((None, Status::Quiet));
            let ticket = match query {
                Some(query) => Some(submit(&query.into(), listener(query, delivered, status))),
                None => {
                    delivered.set(None);
                    None
                }
            };
            move || drop(ticket)
        }
    });

    let route = |query: Q| Into::<Request>::into(query).route();
    let kept = delivered.as_ref().filter(|&&(asked, _)| query.map(route) == Some(route(asked)));
    Job {
        status: if status.0 == query { status.1 } else { Status::Quiet },
        is_current: kept.is_some_and(|&(asked, _)| Some(asked) == query),
        delivery: kept.map(|(_, delivery)| delivery.clone()),
    }
}

type Delivered<Q> = Option<(Q, Rc<Delivery<<Q as Query>::Answer>>)>;

fn listener<Q: Query>(
    query: Q,
    delivered: UseStateSetter<Delivered<Q>>,
    status: UseStateSetter<(Option<Q>, Status)>,
) -> Callback<Event> {
    Callback::from(move |event| match event {
        Event::Status(next) => status.set((Some(query), next)),
        Event::Done(bytes, parts) => {
            status.set((None, Status::Quiet));
            delivered.set(
                postcard::from_bytes(&bytes).ok().map(|answer| (query, Rc::new(Delivery { answer, parts }))),
            );
        }
    })
}

/// Why a worker has stopped, while some question waits on it. For one component only.
#[hook]
pub fn use_failure() -> Option<String> {
    let failure = use_state_eq(|| None);
    let setter = failure.setter();
    use_effect_with((), move |()| lane::watch_failures(Callback::from(move |cause| setter.set(cause))));
    (*failure).clone()
}
