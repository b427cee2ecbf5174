//! The signatures and triangles that the student has found so far.

use yew::prelude::*;

use crate::orbits::{Signature, YOrbit};
use crate::teaching::practice::Found;
use crate::text::write::{self, grouped};
use crate::ui::figures::orbit::chip::Highlights;
use crate::ui::figures::orbit::y_orbits::YOrbits;
use crate::ui::widgets::*;

pub fn panel(n: u64, found: Found) -> Html {
    let triangles: Vec<(usize, YOrbit)> = found.triangles.into_iter().enumerate().collect();
    let goal = format!(
        "A signature $(a, b, c)$ has $b c = a^2 + {}$. Find those with $0 < a < b, c$, \
         join them in triangles, and count the orbits.",
        grouped(n)
    );
    html! {
        <section class="panel found">
            <h2>{ text("What you have found") }</h2>
            { note(goal) }
            <ul class="loose">{ for found.loose.into_iter().map(loose_chip) }</ul>
            if !triangles.is_empty() {
                <YOrbits orbits={triangles} highlights={Highlights::default()} />
            }
        </section>
    }
}

fn loose_chip(signature: Signature) -> Html {
    html! { <li class="chip">{ symbols(write::signature(signature)) }</li> }
}
