//! What Count shows, as files. They stand under its screen, and take no room from it.

use yew::prelude::*;

use crate::orbits::limits::MAX_WORKED_N;
use crate::orbits::{Count, ListedN, last_term};
use crate::text::export::Format;
use crate::ui::figures::drawing::save::SaveYOrbits;
use crate::ui::widgets::*;
use crate::worker::queries::Export;

pub fn count_files(count: Count) -> Option<Html> {
    let n = ListedN::new(count.n())?;
    Some(html! {
        <section class="downloads" aria-label="Downloads">
            <Downloads offers={offers(n.get(), count)} />
            if count.a_plus() > 0 {
                <SaveYOrbits {n} />
            }
        </section>
    })
}

fn offers(n: u64, count: Count) -> Vec<Offer> {
    let formats = [Format::Csv, Format::Json, Format::Latex];
    let mut offers = vec![
        Offer {
            name: "Download y-orbits".into(),
            rows: count.a_plus(),
            exports: formats.map(|format| Export::YOrbits(n, format)).into(),
        },
        Offer {
            name: "Download terms".into(),
            rows: last_term(n),
            exports: formats.map(|format| Export::Terms(n, format)).into(),
        },
    ];
    if n <= MAX_WORKED_N {
        offers.push(Offer {
            name: "Download worked solution".into(),
            rows: last_term(n),
            exports: vec![Export::WorkedSolution(n)],
        });
    }
    offers
}
