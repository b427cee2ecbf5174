//! A y-orbit as a triangle, and a norm-zero pair as an edge.

use yew::prelude::*;

use crate::geometry::Point;
use crate::geometry::path::{arrow, xy};
use crate::orbits::{Signature, YOrbit, ZeroPair};
use crate::text::write;
use crate::ui::widgets::{palette, svg_label, symbols};

/// How signatures are to highlights and respond. The default is still and plain.
#[derive(Clone, Default, PartialEq)]
pub struct Highlights {
    /// Signatures with a below this are counted already, and those with a equal to it are lit.
    pub term: Option<u64>,
    /// Whether the current term's signatures are kept dark, for practice.
    pub is_secret: bool,
    pub chosen: Option<Signature>,
    pub pointed: Option<Signature>,
    pub on_choose: Option<Callback<Signature>>,
    pub on_point: Callback<Option<Signature>>,
}

/// One signature, under any label.
pub fn chip(highlights: &Highlights, element: Signature, colour: usize, label: String) -> Html {
    let progress =
        highlights.term.filter(|_| element.is_in_a_plus()).and_then(|i| match element.norm().cmp(&i) {
            std::cmp::Ordering::Less => Some("counted"),
            std::cmp::Ordering::Equal if !highlights.is_secret => Some("lit"),
            _ => None,
        });
    let is_chosen = highlights.chosen == Some(element);
    let is_marked = is_chosen || highlights.pointed == Some(element);
    let class = classes!("chip", palette::class(colour), progress, is_marked.then_some("marked"));
    let Some(on_choose) = &highlights.on_choose else {
        return html! { <span {class}>{ symbols(label) }</span> };
    };
    let point = |at: Option<Signature>| highlights.on_point.reform(move |()| at);
    html! {
        <button
            type="button"
            {class}
            aria-pressed={is_chosen.to_string()}
            onclick={on_choose.reform(move |_| element)}
            onmouseenter={point(Some(element)).reform(drop)}
            onmouseleave={point(None).reform(drop)}
            onfocus={point(Some(element)).reform(drop)}
            onblur={point(None).reform(drop)}
        >
            { symbols(label) }
        </button>
    }
}

/// The chips of a cycle, its members as a test handle, and its members in words.
fn parts(
    highlights: &Highlights,
    members: Vec<Signature>,
    colour: usize,
    is_mirror: bool,
) -> (Vec<Html>, String, Vec<String>) {
    let members: Vec<Signature> =
        members.into_iter().map(|member| if is_mirror { member.mirror() } else { member }).collect();
    let names: Vec<String> = members.iter().map(|&member| write::signature(member)).collect();
    let chips = members
        .iter()
        .zip(&names)
        .map(|(&member, name)| chip(highlights, member, colour, name.clone()))
        .collect();
    let handle: Vec<String> = members.iter().map(|member| write::digits(&member.entries())).collect();
    (chips, handle.join(" "), names)
}

/// The leader at the apex, and y running clockwise. A mirror is the same triangle upside down.
pub fn triangle(highlights: &Highlights, orbit: YOrbit, colour: usize, is_mirror: bool) -> Html {
    let (chips, handle, names) = parts(highlights, orbit.members(), colour, is_mirror);
    let height = |y: f64| if is_mirror { 24.0 - y } else { y };
    let line = |[x1, y1, x2, y2]: [f64; 4]| {
        arrow(Point { x: x1, y: height(y1) }, Point { x: x2, y: height(y2) }, 5.5)
    };
    let (spoken, arrows) = match names.len() {
        1 => (format!("y fixes {}", names[0]), drawing("loop", 44, loop_path(height), &[(37, 16)], "𝑦")),
        _ => {
            let sides = line([14.0, 22.0, 34.0, 2.0]) + &line([62.0, 2.0, 82.0, 22.0]);
            let level = if is_mirror { 19 } else { 11 };
            let base = drawing("base", 24, line([22.0, 12.0, 2.0, 12.0]), &[], "𝑦");
            let spoken = format!("y takes {} to {} to {} and back", names[0], names[1], names[2]);
            (spoken, html! {
                <>{ drawing("sides", 96, sides, &[(13, level), (83, level)], "𝑦") }{ base }</>
            })
        }
    };
    html! {
        <div
            class={classes!("triangle", palette::class(colour), is_mirror.then_some("mirror"))}
            role="group"
            aria-label={spoken}
            data-testid={(!is_mirror).then_some("y-orbit")}
            data-value={(!is_mirror).then_some(handle)}
        >
            { for chips }
            { arrows }
        </div>
    }
}

pub fn pair(highlights: &Highlights, pair: ZeroPair, colour: usize, is_mirror: bool) -> Html {
    let (chips, handle, names) = parts(highlights, pair.members(), colour, is_mirror);
    let (left, right) = (Point { x: 2.0, y: 16.0 }, Point { x: 28.0, y: 16.0 });
    let (spoken, edge) = match names.len() {
        1 => (format!("x fixes {}", names[0]), drawing("loop", 44, loop_path(|y| y), &[(37, 16)], "𝑥")),
        _ => {
            let both_ways = arrow(left, right, 5.0) + &arrow(right, left, 5.0);
            (
                format!("x swaps {} and {}", names[0], names[1]),
                drawing("edge", 30, both_ways, &[(15, 10)], "𝑥"),
            )
        }
    };
    let mut chips = chips.into_iter();
    html! {
        <div
            class={classes!("pair", palette::class(colour))}
            role="group"
            aria-label={spoken}
            data-testid="zero-pair"
            data-value={handle}
        >
            { chips.next() }
            { edge }
            { chips.next() }
        </div>
    }
}

fn loop_path(height: impl Fn(f64) -> f64) -> String {
    let at = |x: f64, y: f64| Point { x, y: height(y) };
    let [start, left, right, end] = [at(24.0, 2.0), at(42.0, 27.0), at(-2.0, 27.0), at(14.0, 4.0)].map(xy);
    format!("M{start}C{left} {right} {end}{}", arrow(at(14.0, 4.0), at(15.5, 2.0), 5.5))
}

/// Arrows 24 units high, with `name` written at each of `labels`.
fn drawing(class: &'static str, width: u32, path: String, labels: &[(u32, u32)], name: &'static str) -> Html {
    html! {
        <svg class={classes!("arrows", class)} viewBox={format!("0 0 {width} 24")} aria-hidden="true">
            <path d={path} />
            { for labels.iter().map(|(x, y)| svg_label(None, Point { x: (*x).into(), y: (*y).into() }, name)) }
        </svg>
    }
}
