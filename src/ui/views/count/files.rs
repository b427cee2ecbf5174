//! What Count shows, as files. They stand under its screen, and take no room from it.

use yew::prelude::*;

use crate::orbits::limits::MAX_WORKED_N;
use crate::orbits::{Count, ListedN, last_term};
use crate::text::export::Format;
use crate::ui::figures::drawing::save::SaveYOrbits;
use crate::ui::widgets::*;
use crate::worker::queries::Export;

/// `count` is `None` until a worker has found it.
pub fn count_files(n: ListedN, count: Option<Count>) -> Html {
    html! {
        <section class="downloads" aria-label="Downloads">
            <Downloads offers={offers(n.get(), count)} />
            if count.is_none_or(|count| count.a_plus() > 0) {
                <SaveYOrbits {n} />
            }
        </section>
    }
}

fn offers(n: u64, count: Option<Count>) -> Vec<Offer> {
    let formats = [Format::Csv, Format::Json, Format::Latex];
    let mut offers = vec![
        Offer {
            name: "Download y-orbits".into(),
            rows: count.map(Count::a_plus),
            exports: formats.map(|format| Export::YOrbits(n, format)).into(),
        },
        Offer {
            name: "Download terms".into(),
            rows: Some(last_term(n)),
            exports: formats.map(|format| Export::Terms(n, format)).into(),
        },
    ];
    if n <= MAX_WORKED_N {
        offers.push(Offer {
            name: "Download worked solution".into(),
            rows: Some(last_term(n)),
            exports: vec![Export::WorkedSolution(n)],
        });
    }
    offers
}
