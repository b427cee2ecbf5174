//! Finds the orbit whose number was typed.

use yew::prelude::*;

use crate::ui::platform::jobs::use_job;
use crate::ui::state::lookup::orbit_number;
use crate::ui::state::{Action, Dispatch, Problem, State};
use crate::worker::queries::ClassesOf;

#[hook]
pub fn use_lookup(state: &State, dispatch: &Dispatch) {
    let lookup = state.lookups.first().copied();
    let job = use_job(lookup.and_then(|lookup| {
        Some(ClassesOf {
            n: state.address.subject.listed()?.n,
            first: usize::try_from(lookup.number - 1).unwrap_or(usize::MAX),
            size: 1,
        })
    }));
    let outcome = lookup.zip(job.current()).map(|(lookup, page)| {
        let in_range = orbit_number(page.total as u64).read(&lookup.number.to_string());
        let action = match in_range {
            Ok(_) => lookup.action(page.classes[0].base),
            Err(refusal) => Action::Report(Problem::new(lookup.input, refusal.message)),
        };
        (lookup, action)
    });
    let dispatch = dispatch.clone();
    use_effect_with(outcome, move |outcome| {
        if let Some((lookup, action)) = outcome.clone() {
            dispatch.send(Action::EndLookup(lookup.input));
            dispatch.send(action);
        }
    });
}
