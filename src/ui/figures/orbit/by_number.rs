//! From an orbit's number to an element of it, which takes the list.

use yew::prelude::*;

use crate::orbits::{ListedN, Signature};
use crate::ui::platform::jobs::use_job;
use crate::worker::queries::ClassesOf;

/// Returns a callback for an orbit's number, from 1. `on_found` then gets the leader of its base.
#[hook]
pub fn use_orbit_by_number(n: Option<ListedN>, on_found: Callback<Signature>) -> Callback<u64> {
    let wanted = use_state_eq(|| None);
    let job = use_job(
        n.zip(*wanted)
            .map(|(n, first)| ClassesOf { n, first, size: 1 }),
    );
    let found = job.current().and_then(|page| page.classes.first());
    let setter = wanted.setter();
    use_effect_with(found.map(|class| class.base), move |&found| {
        if let Some(base) = found {
            setter.set(None);
            on_found.emit(base);
        }
    });
    Callback::from(move |number: u64| wanted.set(Some(number as usize - 1)))
}
