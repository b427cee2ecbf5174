//! What is said beside the picture.

use yew::prelude::*;

use crate::geometry::drawing::symbol::symbol_of;
use crate::geometry::plane::emphasis::OrbitPicture;
use crate::geometry::plane::model::Plane;
use crate::orbits::{Kind, Signature};
use crate::teaching::orbit::census::Census;
use crate::text::write::{self, KINDS};
use crate::ui::widgets::*;

const POINTS: &str = "Each point is one of the numbers. An orbit’s points share a colour, but \
    colours repeat. ";
const INVITATION: &str = "**Choose a point** to see its orbit alone. ";
const MIRRORS: &str = "Half of the orbits, those with $c < 0$, are mirror images below the real \
    line, and are not drawn.";
pub const DOMAIN: &str =
    "Show a region with one point of each orbit here: the **fundamental domain**";

const SQUEEZE: &str = "Above height 1, a height $h$ is drawn at $2 − 1 // h$, so that $∞$ fits.";

pub fn introduction() -> Html {
    html! {
        <p>
            { prose(POINTS) }
            <span class="on-screen">{ prose(INVITATION) }</span>
            { prose(MIRRORS) }
        </p>
    }
}

/// What the card adds about the orbit of `element`.
pub fn how_it_is_drawn(element: Signature) -> &'static str {
    if element.c() < 0 {
        "With $c < 0$, this orbit lies below the real line. The points that stand out are \
         its mirror image."
    } else {
        "Its points stand out, and there is no end to them. Lines join those of its base. The ring \
         marks its one point in the fundamental domain, its **reduced point**."
    }
}

pub fn turned(turns: u32) -> &'static str {
    match turns % 3 {
        _ if turns == 0 => "In the disk, $y$ is a turn by 120°, so each $y$-orbit is equilateral.",
        1 => "Turned once: each point $z$ now stands where $y(z)$ stood.",
        2 => "Turned twice: each point $z$ now stands where $y^2(z)$ stood.",
        _ => "Turned three times, every point is back in its place: $y^3 = 1$.",
    }
}

/// `census` is `None` until the points have come.
pub fn legend(picture: &OrbitPicture, census: Option<Census>) -> Html {
    let entry = |kind: Kind| legend_entry(symbol_of(kind), None, write::kind_in_plain_words(kind));
    html! {
        <div class="key">
            <ul class="legend">{ for KINDS.map(entry) }</ul>
            <p class="note for-touch">{ text("Two fingers move and zoom the picture.") }</p>
            if picture.shows_domain {
                { note("The fundamental domain is yellow. Its dashed edge is not part of it.") }
            }
            if let Some(census) = census {
                <p class="note census">{ prose(census.sentence()) }</p>
            }
            if picture.plane.view.plane == Plane::Squeezed {
                { note(SQUEEZE) }
            }
            if !picture.arrows().is_empty() {
                { note("An arrow at the edge leads to a reduced point beyond the frame.") }
            }
        </div>
    }
}
