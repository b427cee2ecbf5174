//! Putting off work that is not urgent.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::busy::use_busy;

/// The latest `Some` that `value` has stayed at for `delay_ms`.
#[hook]
pub fn use_delayed<T: Clone + PartialEq + 'static>(value: Option<T>, delay_ms: u32) -> Option<T> {
    let delayed = use_state_eq(|| None);
    let setter = delayed.setter();
    use_effect_with(value, move |value| {
        let set_later = |value| Timeout::new(delay_ms, move || setter.set(Some(value)));
        let timer = value.clone().map(set_later);
        move || drop(timer)
    });
    (*delayed).clone()
}

/// The same for work that the page still has to do, so it is not idle meanwhile.
#[hook]
pub fn use_deferred<T: Clone + PartialEq + 'static>(value: Option<T>, delay_ms: u32) -> Option<T> {
    let due = use_delayed(value.clone(), delay_ms);
    use_busy(value.is_some() && due != value);
    due
}
