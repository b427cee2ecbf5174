//! A file is made from finished results, or waits for them.

use yew::prelude::*;

/// The state of what the reader has typed, which the root hands down as a context.
#[derive(Clone, Copy, PartialEq)]
pub enum TypedValues {
    Taken,
    /// A worker is still looking up what was typed.
    Pending,
    /// A field shows refused text, so a file would be of another value than the one on show.
    Refused,
}

/// Returns the callback of a Save button, or `None` while there must be no file. `save` is called
/// with what the button asked for, as soon as the results are ready.
#[hook]
pub fn use_saving<T: Copy + PartialEq + 'static>(
    is_ready: bool,
    save: Callback<T>,
) -> Option<Callback<T>> {
    let typed = use_context().unwrap_or(TypedValues::Taken);
    let asked = use_state_eq(|| None);
    let setter = asked.setter();
    use_effect_with((*asked, is_ready, typed), move |&state| match state {
        (Some(request), true, TypedValues::Taken) => {
            setter.set(None);
            save.emit(request);
        }
        (_, _, TypedValues::Refused) => setter.set(None),
        _ => {}
    });
    (typed != TypedValues::Refused).then(|| Callback::from(move |request| asked.set(Some(request))))
}
