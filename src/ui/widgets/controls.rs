//! Plain controls and containers, so that each is written one way.

use yew::html::IntoPropValue;
use yew::prelude::*;

use super::text::{prose, speech, text};
use crate::text::write::grouped;
use crate::ui::platform::theme::Theme;

pub struct Button {
    label: Html,
    /// What it is called, where its label is only a sign or a part.
    name: Option<AttrValue>,
    class: Classes,
    test_id: Option<&'static str>,
    onclick: Option<Callback<MouseEvent>>,
}

/// Without `onclick` it looks disabled, but keeps the focus, which `disabled` would throw away at
/// the end of a run of presses.
pub fn button(label: impl AsRef<str>, onclick: impl Into<Option<Callback<MouseEvent>>>) -> Button {
    Button {
        label: text(label),
        name: None,
        class: Classes::new(),
        test_id: None,
        onclick: onclick.into(),
    }
}

impl Button {
    pub fn class(mut self, class: &'static str) -> Self {
        self.class.push(class);
        self
    }

    pub fn named(self, name: impl Into<AttrValue>) -> Self {
        Self {
            name: Some(name.into()),
            ..self
        }
    }

    pub fn primary(self) -> Self {
        self.class("primary")
    }

    pub fn test_id(self, test_id: &'static str) -> Self {
        Self {
            test_id: Some(test_id),
            ..self
        }
    }

    pub fn enabled(self, is_enabled: bool) -> Self {
        Self {
            onclick: self.onclick.filter(|_| is_enabled),
            ..self
        }
    }
}

impl From<Button> for Html {
    fn from(
        Button {
            label,
            name,
            class,
            test_id,
            onclick,
        }: Button,
    ) -> Self {
        html! {
            <button
                type="button"
                {class}
                aria-label={name}
                data-testid={test_id}
                aria-disabled={onclick.is_none().then_some("true")}
                {onclick}
            >
                { label }
            </button>
        }
    }
}

impl IntoPropValue<Html> for Button {
    fn into_prop_value(self) -> Html {
        self.into()
    }
}

/// For a component with nothing to show. Yew 0.23 panics if one that has no node at all stands
/// between siblings that change (yewstack/yew#4092).
pub fn placeholder() -> Html {
    html! { <span hidden=true /> }
}

pub fn checkbox(label: &str, checked: bool, on_change: Callback<bool>) -> Html {
    html! {
        <label class="check">
            <input
                type="checkbox"
                aria-label={speech(label)}
                {checked}
                onchange={on_change.reform(move |_| !checked)}
            />
            <span aria-hidden="true">{ prose(label) }</span>
        </label>
    }
}

pub fn link(label: &str, href: String) -> Html {
    html! { <a {href}>{ prose(label) }</a> }
}

/// Shows only its title until it is opened.
pub fn folded(class: &'static str, title: &str, contents: Html) -> Html {
    html! {
        <details class={classes!("fold", class)}>
            <summary>{ text(title) }</summary>
            <div>{ contents }</div>
        </details>
    }
}

/// Previous and Next for a list of `total` things shown `size` at a time. Nothing if all fit.
/// `unit` ends the buttons' names.
pub fn pager(
    things: &str,
    unit: &str,
    page: usize,
    size: usize,
    total: usize,
    go: Callback<usize>,
) -> Html {
    let first = page * size + 1;
    let last = total.min((page + 1) * size);
    let [from, to, all] = [first, last, total].map(|number| grouped(number as u64));
    let previous = button(format!("Previous {unit}"), go.reform(move |_| page - 1));
    let next = button(format!("Next {unit}"), go.reform(move |_| page + 1));
    html! {
        if total > size {
            <div class="row pager" role="group" aria-label={format!("Pages of {things}")}>
                { previous.enabled(page > 0) }
                { next.enabled(last < total) }
                { text(format!("{things} {from}–{to} of {all}")) }
            </div>
        }
    }
}

/// Changes to the other colours.
pub fn theme_button(theme: Theme, on_theme: Callback<Theme>) -> Button {
    let (other, label) = match theme {
        Theme::Dark => (Theme::Light, "Light colours"),
        Theme::Light => (Theme::Dark, "Dark colours"),
    };
    button(label, on_theme.reform(move |_| other))
}

/// Two buttons, of which the second is pressed if `is_on`.
pub fn switch(name: &'static str, labels: [&str; 2], is_on: bool, on_set: Callback<bool>) -> Html {
    let option = |on: bool| {
        let onclick = on_set.reform(move |_| on);
        html! {
            <button type="button" aria-pressed={(is_on == on).to_string()} {onclick}>
                { text(labels[usize::from(on)]) }
            </button>
        }
    };
    html! {
        <div class="switch" role="group" aria-label={name}>{ for [false, true].map(option) }</div>
    }
}
