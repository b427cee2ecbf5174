//! One component's question and the reply to it, both as the bytes that travel.

use std::rc::Rc;

use js_sys::Array;
use yew::prelude::*;

use super::lane::{Event, Submission, submit};
use super::queue::Status;
use crate::worker::route::Route;

#[derive(Clone, PartialEq)]
pub struct EncodedQuery {
    pub route: Route,
    pub request: Rc<[u8]>,
}

#[derive(Clone)]
pub struct EncodedAnswer {
    pub question: EncodedQuery,
    pub answer: Rc<[u8]>,
    /// The blobs of an export.
    pub parts: Array,
}

/// Copies of a reply are equal only to each other, which is quick to tell for a long one.
impl PartialEq for EncodedAnswer {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.answer, &other.answer)
    }
}

/// The status of `question`, and the latest reply on the same n or range.
#[hook]
pub fn use_reply(
    question: Option<EncodedQuery>,
    is_answer: fn(&[u8]) -> bool,
) -> (Status, Option<EncodedAnswer>) {
    let status = use_state_eq(|| None);
    let reply = use_state_eq(|| None);
    // Asked while rendering, so that the worker starts before the page is redrawn.
    let _submission = use_memo(question.clone(), |question| {
        ask(question.clone(), is_answer, status.setter(), reply.setter())
    });

    let Some(question) = question else {
        return (Status::Quiet, None);
    };
    let status = match &*status {
        Some((asked, status)) if *asked == question => *status,
        _ => Status::Quiet,
    };
    let reply = Option::clone(&reply).filter(|reply| reply.question.route == question.route);
    (status, reply)
}

fn ask(
    question: Option<EncodedQuery>,
    is_answer: fn(&[u8]) -> bool,
    status: UseStateSetter<Option<(EncodedQuery, Status)>>,
    reply: UseStateSetter<Option<EncodedAnswer>>,
) -> Option<Submission> {
    status.set(None);
    let Some(question) = question else {
        // Otherwise a second download of one file would find the first one's parts.
        reply.set(None);
        return None;
    };
    let route = question.route;
    let request = question.request.to_vec();
    let listener = Callback::from(move |event| match event {
        Event::Status(next) => status.set(Some((question.clone(), next))),
        Event::Done(answer, parts) => {
            status.set(None);
            reply.set(Some(EncodedAnswer {
                question: question.clone(),
                answer: answer.into(),
                parts,
            }));
        }
    });
    Some(submit(route, request, is_answer, listener))
}
