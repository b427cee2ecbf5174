//! Plain controls and containers, so that each is written one way.

use yew::prelude::*;

use super::prose;
use crate::text::write::grouped;
use crate::ui::address::Address;

pub fn button(class: &'static str, label: &str, onclick: Callback<MouseEvent>) -> Html {
    button_if(true, class, label, onclick)
}

/// When not enabled it keeps the focus, which `disabled` would throw away at the end of a run of presses.
pub fn button_if(enabled: bool, class: &'static str, label: &str, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button
            type="button"
            class={classes!(class)}
            aria-disabled={(!enabled).then_some("true")}
            onclick={enabled.then_some(onclick)}
        >
            { label }
        </button>
    }
}

/// For a component with nothing to show. Yew 0.23 panics if one that has no node at all stands
/// between siblings that change (yewstack/yew#4092).
pub fn placeholder() -> Html {
    html! { <span hidden=true /> }
}

pub fn checkbox(label: &str, checked: bool, onchange: Callback<Event>) -> Html {
    html! {
        <label class="check">
            <input type="checkbox" {checked} {onchange} />
            <span>{ prose(label) }</span>
        </label>
    }
}

pub fn link(label: &str, address: &Address) -> Html {
    html! { <a href={address.href()}>{ label }</a> }
}

/// A number that tests may read.
pub fn figure(test_id: &'static str, value: u64) -> Html {
    html! {
        <span class="figure" data-testid={test_id} data-value={value.to_string()}>{ grouped(value) }</span>
    }
}

/// A sentence for screen readers, spoken when it changes.
pub fn spoken(sentence: String) -> Html {
    html! { <p class="unseen" aria-live="polite" aria-atomic="true">{ sentence }</p> }
}

pub fn panel(class: &'static str, title: &str, contents: Html) -> Html {
    html! { <section class={classes!("panel", class)}><h2>{ prose(title) }</h2>{ contents }</section> }
}

/// Previous and Next for a list of `total` things shown `size` at a time. Nothing if all fit.
/// `unit` ends the buttons' names.
pub fn pager(things: &str, unit: &str, page: usize, size: usize, total: usize, go: Callback<usize>) -> Html {
    let (first, last) = (page * size + 1, total.min((page + 1) * size));
    let [from, to, all] = [first, last, total].map(|number| grouped(number as u64));
    html! {
        if total > size {
            <div class="row pager" role="group" aria-label={format!("Pages of {things}")}>
                { button_if(page > 0, "", &format!("Previous {unit}"), go.reform(move |_| page - 1)) }
                { button_if(last < total, "", &format!("Next {unit}"), go.reform(move |_| page + 1)) }
                <span>{ format!("{things} {from}–{to} of {all}") }</span>
            </div>
        }
    }
}
