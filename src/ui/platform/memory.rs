//! What a view keeps for when the reader comes back to it: too little to share, so not in the
//! address.

use std::any::Any;
use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use yew::prelude::*;

const MOST_KEPT: usize = 50;

thread_local! {
    static KEPT: RefCell<VecDeque<(String, Rc<dyn Any>)>> = RefCell::default();
}

/// The value last left under `key`, or else the default.
#[hook]
pub fn use_remembered<T: Default + 'static>(key: String) -> Rc<RefCell<T>> {
    Rc::clone(&use_memo(key, |key| remembered(key)))
}

fn remembered<T: Default + 'static>(key: &str) -> Rc<RefCell<T>> {
    KEPT.with_borrow_mut(|kept| {
        let found = kept.iter().find(|(other, _)| other == key);
        let found = found.and_then(|(_, value)| value.clone().downcast().ok());
        found.unwrap_or_else(|| {
            let value = Rc::<RefCell<T>>::default();
            kept.truncate(MOST_KEPT - 1);
            kept.push_front((key.to_owned(), value.clone()));
            value
        })
    })
}
