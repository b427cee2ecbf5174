//! What the host's Content-Security-Policy forbids.

use yew::prelude::*;

use super::listeners::use_document_listener;
use super::optional::property;

/// Whether the browser has refused to start a worker on those grounds.
#[hook]
pub fn use_are_workers_forbidden() -> bool {
    let are_forbidden = use_state_eq(|| false);
    let setter = are_forbidden.setter();
    let on_violation = move |violation: Event| {
        let says =
            |name: &str, value: &str| property(&violation, name).is_some_and(|said| said == value);
        if says("effectiveDirective", "worker-src") && says("disposition", "enforce") {
            setter.set(true);
        }
    };
    use_document_listener("securitypolicyviolation", Callback::from(on_violation));
    *are_forbidden
}
