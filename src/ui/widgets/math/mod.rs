//! Formulas as MathML, and sentences with formulas in them. Both take only the page's own text.
//!
//! They reach the browser as markup, which it builds several times faster than node by node.

mod markup;
mod notation;

use yew::prelude::*;

/// A formula within a line of text, written as [`notation`] explains.
pub fn math(source: &str) -> Html {
    Html::from_html_unchecked(markup::formula(source, false).concat().into())
}

/// A formula with full-size fractions and sums.
pub fn display(source: &str) -> Html {
    Html::from_html_unchecked(markup::formula(source, true).concat().into())
}

/// Text with `$formulas$` and `**bold**`.
pub fn prose(source: &str) -> Html {
    Html::from_html_unchecked(markup::prose(source).into())
}

/// A paragraph of [`prose`].
pub fn para(class: &'static str, source: &str) -> Html {
    html! { <p class={classes!(class)}>{ prose(source) }</p> }
}
