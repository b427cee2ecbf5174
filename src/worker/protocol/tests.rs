use std::cell::RefCell;
use std::rc::Rc;

use super::*;
use crate::orbits::{Signature, YOrbit};

/// Asks through the encoded messages, as the page does.
fn ask<Q: Query + Into<Request>>(query: Q) -> Result<Q::Answer, String> {
    let last = Rc::new(RefCell::new(Vec::new()));
    let inbox = last.clone();
    let mut engine =
        Engine::new(Rc::new(move |reply| *inbox.borrow_mut() = postcard::to_allocvec(&reply).unwrap()));
    serve(&mut engine, &postcard::to_allocvec::<Request>(&query.into()).unwrap());
    match postcard::from_bytes(&last.borrow()).unwrap() {
        Reply::Done(answer) => Ok(postcard::from_bytes(answer).unwrap()),
        Reply::Refused(cause) => Err(cause.to_owned()),
        other => panic!("the last reply was {other:?}"),
    }
}

#[test]
fn a_page_is_found_by_its_number() {
    let last = ask(PageOf { page: usize::MAX, ..PageOf::first(71, 5) }).unwrap();
    assert_eq!((last.first, last.orbits.len(), last.total), (10, 3, 13));
    assert!(ask(PageOf::first(58, 5)).unwrap().orbits.is_empty());
    assert_eq!(ask(PageOf { whole_up_to: 13, ..PageOf::first(71, 5) }).unwrap().orbits.len(), 13);
}

#[test]
fn survivors_come_with_their_y_orbits() {
    let sheet = ask(TermAt { n: 11, i: 3 }).unwrap();
    let survivors: Vec<_> =
        sheet.survivors.iter().map(|&(survivor, index)| (survivor.entries(), index)).collect();
    assert_eq!(survivors, [([3, 4, 5], 1), ([3, 5, 4], 2)]);
    assert_eq!((sheet.discarded, sheet.position.running_total), (vec![1, 2], 8));
    let orbit = YOrbit::of(Signature::new(11, 3, 4).unwrap()).unwrap();
    assert_eq!(ask(IndexOf { orbit }), Ok(2));
}

#[test]
fn a_question_past_its_limit_is_refused() {
    assert!(ask(SumOf { n: 100_000_001 }).unwrap_err().contains("100000000"));
}
