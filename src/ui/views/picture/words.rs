//! What is said beside the picture.

use yew::prelude::*;

use crate::geometry::drawing::symbol::symbol_of;
use crate::geometry::plane::emphasis::OrbitPicture;
use crate::geometry::plane::model::Plane;
use crate::orbits::{Kind, Signature};
use crate::teaching::orbit::census::Census;
use crate::teaching::orbit::facts::base_of;
use crate::teaching::walking::walks::written_base;
use crate::text::write::{self, KINDS};
use crate::ui::widgets::*;

pub const DOMAIN: &str = "Show the fundamental domain";

const SQUEEZE: &str = "Above height 1 the plane is squeezed, so that $∞$ fits.";

/// What is said of the chosen orbit.
pub fn about(element: Signature) -> String {
    let base = written_base(&base_of(element));
    if element.c() < 0 {
        return format!(
            "Its [base](base) is `{base}`. The ring marks the [reduced point](domain) of its \
             [mirror](mirror)."
        );
    }
    format!(
        "Its [base](base) is `{base}`. The ring marks its [reduced point](domain), `{}`.",
        write::element(element.reduced())
    )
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
    let entry = |kind: Kind| {
        let label = match kind {
            Kind::TotallyPositive => "$a // c > 0$",
            Kind::TotallyNegative => "$a // c < 0$",
            Kind::NormZero => "$a = 0$",
        };
        legend_entry(symbol_of(kind), label)
    };
    html! {
        <div class="key caption">
            <ul class="legend">{ for KINDS.map(entry) }</ul>
            <p class="for-touch">{ text("Two fingers move and zoom the picture.") }</p>
            if picture.shows_domain {
                { para("The [fundamental domain](domain) is yellow.") }
            }
            if let Some(sample) = census.and_then(Census::what_is_left_out) {
                <p class="census">{ prose(sample) }</p>
            }
            if picture.plane.view.plane == Plane::Squeezed {
                { para(SQUEEZE) }
            }
        </div>
    }
}
