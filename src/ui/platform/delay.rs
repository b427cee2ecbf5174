//! Putting off work that is not urgent.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::busy::use_busy;

/// `value` once it has stayed the same for `delay_ms`, and `None` until then.
#[hook]
pub fn use_delayed<T: Clone + PartialEq + 'static>(value: Option<T>, delay_ms: u32) -> Option<T> {
    let delayed = use_state_eq(|| None);
    let setter = delayed.setter();
    use_effect_with(value.clone(), move |value| {
        let set_later = |value| Timeout::new(delay_ms, move || setter.set(Some(value)));
        let timer = value.clone().map(set_later);
        move || drop(timer)
    });
    value.filter(|value| delayed.as_ref() == Some(value))
}

/// The same for work that the page still has to do, so it is not idle meanwhile.
#[hook]
pub fn use_deferred<T: Clone + PartialEq + 'static>(value: Option<T>, delay_ms: u32) -> Option<T> {
    let due = use_delayed(value.clone(), delay_ms);
    use_busy(due != value);
    due
}
