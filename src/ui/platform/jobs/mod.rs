//! Asking the workers from a component. A light question about a small n is answered on the spot.

mod lane;
mod link;
mod queue;
mod reply;

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Array;
pub use lane::{cancel, resume, retry};
pub use queue::Status;
use reply::{EncodedAnswer, EncodedQuery, use_reply};
use serde::de::DeserializeOwned;
use yew::prelude::*;

use crate::worker::engine::Engine;
use crate::worker::protocol::request;
use crate::worker::queries::Query;
use crate::worker::route::Topic;

/// Up to here, a light query has a few hundred steps at most, so it never holds up a frame.
const LARGEST_SMALL_N: u128 = 1000;

/// As a context, it has the light questions within answered on the spot for any n. That may hold
/// the page up, so it is for printing, which cannot wait for a worker.
#[derive(Clone)]
pub struct AtOnce(Rc<RefCell<Engine>>);

impl Default for AtOnce {
    fn default() -> Self {
        Self(Rc::new(Engine::new(Rc::new(|_| ())).into()))
    }
}

impl PartialEq for AtOnce {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// How far a question has got, and its answer if that has come.
pub struct Job<Answer> {
    pub status: Status,
    delivery: Option<Delivery<Answer>>,
    is_current: bool,
}

/// What a worker sent back. Copies share it, and are equal only to each other.
struct Delivery<Answer> {
    answer: Rc<Answer>,
    /// The blobs of an export.
    parts: Array,
}

impl<Answer> Job<Answer> {
    /// The latest answer on this n or range. It may be to the question before, so nothing flickers.
    pub fn answer(&self) -> Option<&Answer> {
        Some(&self.delivery.as_ref()?.answer)
    }

    /// The answer to this very question.
    pub fn current(&self) -> Option<&Answer> {
        self.answer().filter(|_| self.is_current)
    }

    pub fn parts(&self) -> Option<Array> {
        let delivery = self.delivery.as_ref()?;
        self.is_current.then(|| delivery.parts.clone())
    }
}

// Deriving these would demand the same traits of the answer.

/// A question that was not asked.
impl<Answer> Default for Job<Answer> {
    fn default() -> Self {
        Self {
            status: Status::Quiet,
            delivery: None,
            is_current: false,
        }
    }
}

impl<Answer> Clone for Delivery<Answer> {
    fn clone(&self) -> Self {
        Self {
            answer: self.answer.clone(),
            parts: self.parts.clone(),
        }
    }
}

impl<Answer> PartialEq for Delivery<Answer> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.answer, &other.answer)
    }
}

impl<Answer> Clone for Job<Answer> {
    fn clone(&self) -> Self {
        Self {
            delivery: self.delivery.clone(),
            ..*self
        }
    }
}

impl<Answer> PartialEq for Job<Answer> {
    fn eq(&self, other: &Self) -> bool {
        self.status == other.status
            && self.is_current == other.is_current
            && self.delivery == other.delivery
    }
}

/// Asks `query`, and withdraws it when it changes or the component goes.
#[hook]
pub fn use_job<Q: Query>(query: Option<Q>) -> Job<Q::Answer> {
    let at_once = use_context::<AtOnce>();
    let on_the_spot = use_memo(query, |&query| answer_on_the_spot(query?, at_once));
    let question = query
        .filter(|_| on_the_spot.is_none())
        .map(|query| EncodedQuery {
            route: query.route(),
            request: request(query).into(),
        });
    let is_answer = |bytes: &[u8]| postcard::from_bytes::<Q::Answer>(bytes).is_ok();
    let (status, reply) = use_reply(question.clone(), is_answer);
    let delivery = use_memo(reply.clone(), |reply| reply.as_ref().and_then(decode));
    Job {
        status,
        delivery: Option::clone(&on_the_spot).or(Option::clone(&delivery)),
        is_current: on_the_spot.is_some()
            || reply.is_some_and(|reply| Some(reply.question) == question),
    }
}

/// So a first visit need not wait for the worker to be fetched and started.
fn answer_on_the_spot<Q: Query>(query: Q, at_once: Option<AtOnce>) -> Option<Delivery<Q::Answer>> {
    let is_small = matches!(query.route().topic, Topic::N(..=LARGEST_SMALL_N));
    if !Q::IS_LIGHT || !(is_small || at_once.is_some()) {
        return None;
    }
    let answer = query
        .answer(&mut at_once.unwrap_or_default().0.borrow_mut())
        .ok()?;
    Some(Delivery {
        answer: Rc::new(answer),
        parts: Array::new(),
    })
}

fn decode<Answer: DeserializeOwned>(reply: &EncodedAnswer) -> Option<Delivery<Answer>> {
    Some(Delivery {
        answer: Rc::new(postcard::from_bytes(&reply.answer).ok()?),
        parts: reply.parts.clone(),
    })
}

/// Why a worker has stopped, while some question waits on it. For one component only.
#[hook]
pub fn use_failure() -> Option<String> {
    let failure = use_state_eq(|| None);
    let setter = failure.setter();
    use_effect_with((), move |()| {
        lane::watch_failures(Callback::from(move |cause| setter.set(cause)))
    });
    (*failure).clone()
}
