//! Every word and formula on the page.
//!
//! A browser that translates a page replaces its text nodes, so Yew must never hold one. Text is
//! instead the `innerHTML` of a `<bdi>`, which also lets a translated sentence run right to left.
//! Do not use `<bdi>` elsewhere. Yew reuses an element with the same tag, and would then mix its
//! own children with that `innerHTML`.

mod formula;
mod html;
pub mod markup;

use std::rc::Rc;

use yew::prelude::*;

use crate::text::write::grouped;

/// `element` with `markup` inside. In `html!` this is `~innerHTML`, which yew-fmt cannot read.
fn filled(mut element: Html, markup: String) -> Html {
    if let Html::VTag(tag) = &mut element {
        Rc::make_mut(tag).add_property("innerHTML", markup);
    }
    element
}

/// An element that can hold no `<bdi>`, such as an `<option>`, with plain words inside.
pub fn labelled(element: Html, words: &str) -> Html {
    filled(element, html::escaped(words))
}

/// Plain words, which may quote what a reader typed.
pub fn text(words: impl AsRef<str>) -> Html {
    labelled(html! { <bdi /> }, words.as_ref())
}

/// A signature or a number, which a translation must leave alone.
pub fn symbols(signs: impl AsRef<str>) -> Html {
    labelled(html! { <bdi translate="no" dir="ltr" /> }, signs.as_ref())
}

/// The page's own text, with the marks that [`markup`] explains.
pub fn prose(source: impl AsRef<str>) -> Html {
    let source = source.as_ref();
    let markup =
        markup::prose(source).unwrap_or_else(|fault| html::escaped(reported(fault, source)));
    filled(html! { <bdi /> }, markup)
}

/// The page's own text as plain words. A screen reader garbles or drops MathML in a live region or
/// a name, so those are made with this.
pub fn speech(source: impl AsRef<str>) -> String {
    let source = source.as_ref();
    markup::speech(source).unwrap_or_else(|fault| reported(fault, source).to_owned())
}

/// Any error on the console fails a browser test.
fn reported(fault: formula::Malformed, source: &str) -> &str {
    web_sys::console::error_1(&format!("{fault}: {source}").into());
    source
}

pub fn para(source: impl AsRef<str>) -> Html {
    html! { <p>{ prose(source) }</p> }
}

/// A part of the screen that a meaning may light.
pub fn part(name: &'static str, contents: Html) -> Html {
    html! { <span data-part={name}>{ contents }</span> }
}

/// A quieter paragraph.
pub fn note(source: impl AsRef<str>) -> Html {
    html! { <p class="note">{ prose(source) }</p> }
}

/// A number that tests may read.
pub fn figure(test_id: &'static str, value: u64) -> Html {
    html! {
        <span class="figure" data-testid={test_id} data-value={value.to_string()}>
            { symbols(grouped(value)) }
        </span>
    }
}

/// Words for screen readers alone.
pub fn unseen(words: &str) -> Html {
    html! { <span class="unseen">{ text(words) }</span> }
}
