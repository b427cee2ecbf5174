//! Some y-orbits, as large as their room allows.

use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::chip::Highlights;
use super::cycle::y_orbit;
use crate::geometry::packing::{Shape, pack};
use crate::geometry::path::Px;
use crate::orbits::YOrbit;
use crate::ui::platform::size::use_size;

#[derive(PartialEq, Properties)]
pub struct YOrbitsProps {
    /// Each with its index.
    pub orbits: Vec<(usize, YOrbit)>,
    pub highlights: Highlights,
    #[prop_or_default]
    pub has_mirrors: bool,
    /// The least and greatest size of the type, in em.
    pub scales: (f64, f64),
    /// Whether the y-orbits that are lit or chosen go first, when not all are in sight.
    #[prop_or(true)]
    pub follows: bool,
}

#[component]
pub fn YOrbits(props: &YOrbitsProps) -> Html {
    let YOrbitsProps { ref orbits, ref highlights, has_mirrors, scales, follows } = *props;
    let (room, list) = (use_node_ref(), use_node_ref());
    let packing = use_size(&room).map(|size| pack(size.in_em(), orbits, has_mirrors, scales));
    let overflows = packing.is_some_and(|packing| packing.overflows);
    let is_wrapped = packing.is_some_and(|packing| packing.shape == Shape::Wrapped);
    use_effect_with(
        (overflows && follows, highlights.term, highlights.chosen, list.clone()),
        move |(follows, _, _, list)| {
            if let Some(list) = list.cast::<Element>().filter(|_| *follows) {
                list.set_scroll_top(if is_wrapped { first_lit_top(&list) } else { 0 });
            }
        },
    );

    let contents = packing.map(|packing| {
        let is_chosen =
            |orbit: YOrbit| highlights.chosen.and_then(|chosen| YOrbit::of(chosen.upper())) == Some(orbit);
        let is_lit =
            |orbit: YOrbit| orbit.members().iter().any(|member| Some(member.norm()) == highlights.term);
        let mut ordered = orbits.clone();
        if overflows && follows {
            ordered.sort_by_key(|&(_, orbit)| (!is_chosen(orbit), !is_lit(orbit)));
        }
        let item = |entry @ (_, orbit): (usize, YOrbit)| {
            html! {
                <li class={classes!(is_chosen(orbit).then_some("chosen"))}>
                    { y_orbit(highlights, entry, packing.shape, false) }
                    if has_mirrors { { y_orbit(highlights, entry, packing.shape, true) } }
                </li>
            }
        };
        let mut style =
            format!("font-size:{}%;--columns:{}", (packing.scale * 100.0) as u32, packing.columns);
        if let Shape::Row { widths: [first, second, third] } = packing.shape {
            style += &format!(";--first:{}em;--second:{}em;--third:{}em", Px(first), Px(second), Px(third));
        }
        html! { <ul ref={&list} {style}>{ for ordered.into_iter().map(item) }</ul> }
    });
    html! { <div class={classes!("y-orbits", overflows.then_some("overflows"))} ref={room}>{ contents }</div> }
}

/// Where one y-orbit may fill the room, it is its lit signature that must show.
fn first_lit_top(list: &Element) -> i32 {
    let lit = list.query_selector(".marked, [data-state=lit]").ok().flatten();
    let bottom = lit
        .map(wasm_bindgen::JsCast::unchecked_into::<HtmlElement>)
        .map(|lit| lit.offset_top() + lit.offset_height());
    bottom.map_or(0, |bottom| bottom + 4 - list.client_height())
}
