//! Formulas as MathML, and sentences with formulas in them. Both take only the page's own text.

use yew::prelude::*;
use yew::virtual_dom::VTag;

use crate::text::notation::{self, Node};

/// A formula within a line of text, in the notation of [`notation`].
pub fn math(source: &str) -> Html {
    formula(source, false)
}

/// A formula with full-size fractions and sums.
pub fn display(source: &str) -> Html {
    formula(source, true)
}

/// Text with `$formulas$` and `**bold**`.
pub fn prose(source: &str) -> Html {
    let plain = |text: &str| -> Html {
        let mut parts = text.split('$');
        let opening = html! { { parts.next().unwrap_or_default() } };
        let parts: Vec<&str> = parts.collect();
        [opening]
            .into_iter()
            .chain(parts.chunks(2).map(|pair| formula_then_text(pair[0], pair.get(1).unwrap_or(&""))))
            .collect()
    };
    let part = |(index, text): (usize, &str)| {
        if index % 2 == 0 {
            plain(text)
        } else {
            html! { <strong>{ plain(text) }</strong> }
        }
    };
    source.split("**").enumerate().map(part).collect()
}

/// A paragraph of [`prose`].
pub fn para(class: &'static str, source: &str) -> Html {
    html! { <p class={classes!(class)}>{ prose(source) }</p> }
}

/// Keeps the punctuation or suffix after a formula on the formula's line.
fn formula_then_text(source: &str, text: &str) -> Html {
    let (attached, rest) = text.split_at(text.find(' ').unwrap_or(text.len()));
    let mut pieces = pieces(source, false);
    let last = pieces.pop();
    html! { <>{ for pieces }<span class="unbroken">{ last }{ attached }</span>{ rest }</> }
}

fn formula(source: &str, is_display: bool) -> Html {
    pieces(source, is_display).into_iter().collect()
}

fn pieces(source: &str, is_display: bool) -> Vec<Html> {
    let piece = |nodes: &Vec<Node>| {
        let attributes: &[_] = if is_display { &[("displaystyle", "true")] } else { &[] };
        element("math", attributes, row(nodes, false))
    };
    notation::parse(source).iter().map(piece).collect()
}

fn element(tag: &'static str, attributes: &[(&'static str, &'static str)], children: Html) -> Html {
    let mut element = VTag::new(tag);
    attributes.iter().for_each(|&(name, value)| element.add_attribute(name, value));
    element.add_child(children);
    element.into()
}

fn row(nodes: &[Node], in_script: bool) -> Html {
    nodes.iter().map(|node| render(node, in_script)).collect()
}

fn render(node: &Node, in_script: bool) -> Html {
    const TIGHT: [(&str, &str); 2] = [("lspace", "0"), ("rspace", "0")];
    match node {
        Node::Space => element("mspace", &[("width", "0.2em")], Html::default()),
        Node::Token(tag, text) => {
            element(tag, if in_script && *tag == "mo" { &TIGHT } else { &[] }, text.into())
        }
        Node::Layout(tag @ ("msub" | "msup" | "munderover"), parts) => element(
            tag,
            &[],
            parts.iter().enumerate().map(|(index, part)| render(part, in_script || index > 0)).collect(),
        ),
        Node::Layout(tag, children) => element(tag, &[], row(children, in_script)),
        Node::Fenced(open, children, close) => {
            let is_tall = children.iter().any(|child| matches!(child, Node::Layout("mfrac" | "mtable", _)));
            let attributes = [TIGHT[0], TIGHT[1], ("stretchy", if is_tall { "true" } else { "false" })];
            let [open, close] =
                [open, close].map(|bracket| element("mo", &attributes, bracket.to_string().into()));
            element("mrow", &[], [open, row(children, in_script), close].into_iter().collect())
        }
    }
}
