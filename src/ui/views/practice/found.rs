//! The signatures and triangles that the student has found so far.

use yew::prelude::*;

use crate::orbits::{Signature, YOrbit};
use crate::teaching::practice::Found;
use crate::teaching::theorem::statement::{a_plus_defined, n_in_formulas};
use crate::text::write;
use crate::ui::figures::orbit::chip::Highlights;
use crate::ui::figures::orbit::cycle::unknown_y_orbit;
use crate::ui::figures::orbit::y_orbits::YOrbits;
use crate::ui::widgets::*;

const GOAL: &str = "Each [term](term) finds some [signatures](signature). Join them in \
    [$y$-orbits](y-orbit), and count the [orbits](orbit).";

pub fn panel(n: u64, found: Found) -> Html {
    let triangles: Vec<(usize, YOrbit)> = found.triangles.into_iter().enumerate().collect();
    let is_blank = triangles.is_empty() && found.loose.is_empty();
    html! {
        <section class="found">
            <h2>
                { prose(format!("What you have found of [$A^+(−{})$](a-plus)", n_in_formulas(n))) }
            </h2>
            { note(a_plus_defined(n)) }
            <ul class="loose in-accent">{ for found.loose.into_iter().map(loose_chip) }</ul>
            if is_blank {
                <div class="figure-place">{ unknown_y_orbit() }{ note(GOAL) }</div>
            } else if !triangles.is_empty() {
                <YOrbits orbits={triangles} highlights={Highlights::default()} />
            }
        </section>
    }
}

fn loose_chip(signature: Signature) -> Html {
    html! { <li class="chip">{ symbols(write::signature(signature)) }</li> }
}
