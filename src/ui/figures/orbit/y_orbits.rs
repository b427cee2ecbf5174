//! Some y-orbits. `y-orbits.css` fits them to their box.

use yew::prelude::*;

use super::chip::Highlights;
use super::cycle::y_orbit;
use crate::orbits::{Descent, Landing, Signature, YOrbit};
use crate::text::write::counted;
use crate::ui::widgets::{ScrollBox, text};

/// Up to so many y-orbits are drawn as triangles, where their box is large enough.
const MOST_TRIANGLES: usize = 4;
/// Rows with a longer signature than this are not lined up, as that would make them wrap.
const MOST_ALIGNED_DIGITS: u32 = 12;
const LIT_ONES_FIRST: &str = "The lit ones come first. Scroll for more ↓";

#[derive(PartialEq, Properties)]
pub struct YOrbitsProps {
    /// Each with its index.
    pub orbits: Vec<(usize, YOrbit)>,
    pub highlights: Highlights,
    #[prop_or_default]
    pub has_mirrors: bool,
    /// Whether the y-orbits that are lit go first, when not all are in sight.
    #[prop_or(true)]
    pub follows: bool,
    /// How many more y-orbits there are, if the figure is to say so.
    #[prop_or_default]
    pub left_out: usize,
    /// Whether even a few are rows, which take less space than triangles.
    #[prop_or_default]
    pub are_rows: bool,
}

#[component]
pub fn YOrbits(props: &YOrbitsProps) -> Html {
    let YOrbitsProps {
        orbits, highlights, ..
    } = props;
    let mirrored = if props.has_mirrors { &orbits[..] } else { &[] };
    let are_few = !props.are_rows && orbits.len() + props.left_out <= MOST_TRIANGLES;
    let wanted = if highlights.chosen.is_some_and(|chosen| chosen.a() != 0) {
        ".chosen"
    } else {
        ".chip.lit"
    };
    let mut members = orbits.iter().flat_map(|(_, orbit)| orbit.members());
    let has_lit = members.any(|member| highlights.lights(member));
    let first = orbits.first().map(|&(_, orbit)| orbit);
    html! {
        <ScrollBox
            class="y-orbits"
            wanted={props.follows.then_some(wanted)}
            sign={(props.follows && has_lit).then_some(LIT_ONES_FIRST)}
            subject={format!("{:?}", (first, highlights.term, highlights.chosen))}
        >
            <ul
                class={classes!(are_few.then_some("few"), props.follows.then_some("follows"))}
                style={counts_for_styles(orbits, orbits.len() + mirrored.len())}
            >
                <>{ for orbits.iter().map(|&entry| item(highlights, entry, false)) }</>
                <>{ for mirrored.iter().map(|&entry| item(highlights, entry, true)) }</>
                if props.left_out > 0 {
                    <li class="rest">{ rest(props.left_out, props.has_mirrors) }</li>
                }
            </ul>
        </ScrollBox>
    }
}

fn item(highlights: &Highlights, (index, orbit): (usize, YOrbit), is_mirror: bool) -> Html {
    let is_chosen = highlights
        .chosen
        .is_some_and(|chosen| Descent::from(chosen).landing() == Landing::Triple(orbit));

    html! {
        <li key={index} class={classes!(is_chosen.then_some("chosen"))}>
            { y_orbit(highlights, (index, orbit), is_mirror) }
        </li>
    }
}

fn rest(left_out: usize, has_mirrors: bool) -> Html {
    let triangles = counted(left_out as u64, "more y-orbit");
    if has_mirrors {
        text(format!("and {triangles}, each with its mirror"))
    } else {
        text(format!("and {triangles}"))
    }
}

fn digits(member: Signature) -> u32 {
    member
        .entries()
        .iter()
        .map(|entry| entry.ilog10() + 1)
        .sum()
}

/// The number of rows sets the size of the type, and the most digits at each corner align the rows.
fn counts_for_styles(orbits: &[(usize, YOrbit)], rows: usize) -> String {
    let mut most_digits = [0; 3];
    for (_, orbit) in orbits {
        for (most, member) in most_digits.iter_mut().zip(orbit.members()) {
            *most = digits(member).max(*most);
        }
    }
    if most_digits
        .iter()
        .any(|&digits| digits > MOST_ALIGNED_DIGITS)
    {
        let in_row = |(_, orbit): &(usize, YOrbit)| orbit.members().into_iter().map(digits).sum();
        let longest: u32 = orbits.iter().map(in_row).max().unwrap_or_default();
        return format!("--rows:{rows};--longest:{longest}");
    }
    let [first, second, third] = most_digits;
    let twos = rows.div_ceil(2);
    format!("--rows:{rows};--twos:{twos};--first:{first};--second:{second};--third:{third}")
}
