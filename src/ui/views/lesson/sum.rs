//! The slides that add the terms up: a stack for each term, or a bar for each stretch of them.

use yew::prelude::*;

use super::material::Material;
use crate::orbits::{ListedN, last_term};
use crate::teaching::lesson::sum::{MOST_STRETCHES, MOST_WORKED, stretch_ends};
use crate::teaching::theorem::written_sum::WrittenSum;
use crate::text::write::grouped;
use crate::ui::figures::theorem::strip::Strip;
use crate::ui::figures::theorem::summands::{Stage, progress, summands};
use crate::ui::platform::jobs::use_job;
use crate::ui::widgets::*;
use crate::worker::queries::TotalsAt;

/// The sum as far as `i`.
pub fn sum(material: &Material, i: u64) -> Html {
    let n = material.n;
    let last = last_term(n.get());
    let worked = material.worked.current();
    let total = worked.map(|worked| worked.position.running_total);
    let written = worked
        .map(|worked| WrittenSum::new(progress(n.get(), worked, Stage::Answered), usize::MAX));
    html! {
        <div class="building">
            if last <= MOST_WORKED {
                <Strip {n} {i} {total} first_page={material.first_page.clone()} has_labels=true />
                <p class="summands">
                    { written.map(|written| summands(&written, i, Stage::Finished)) }
                </p>
            } else {
                <Stretches {n} {i} />
            }
            <p class="so-far">
                if let Some(total) = total {
                    <strong>{ figure("running-total", total) }</strong>
                    { text(if i == last { " in all" } else { " so far" }) }
                }
            </p>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct StretchesProps {
    n: ListedN,
    /// The stretches that end after this are still empty.
    i: u64,
}

#[component]
fn Stretches(&StretchesProps { n, i }: &StretchesProps) -> Html {
    let last = last_term(n.get());
    let ends = stretch_ends(last);
    let mut stops = [last; MOST_STRETCHES];
    stops[..ends.len()].copy_from_slice(&ends);
    let job = use_job(Some(TotalsAt { n, stops }));
    let totals = job.answer().map_or(&[][..], Vec::as_slice);
    let before = |values: &[u64], row: usize| values[..row].last().copied().unwrap_or(0);
    let added = |row: usize| Some(totals.get(row)? - before(totals, row));
    let longest = (0..ends.len()).filter_map(added).fold(1, u64::max);
    let stretch = |(row, &end): (usize, &u64)| {
        let first = grouped(before(&ends, row) + 1);
        html! {
            <li>
                <span>{ text(format!("Terms {first} to {}", grouped(end))) }</span>
                <span class="added">
                    if let Some(added) = added(row).filter(|_| end <= i) {
                        <i style={format!("--share:{}", added as f64 / longest as f64)} />
                        { symbols(grouped(added)) }
                    }
                </span>
            </li>
        }
    };
    html! {
        <div class="stretches">
            <ul>{ for ends.iter().enumerate().map(stretch) }</ul>
            { job_notice("Adding the terms", &[job.status]) }
        </div>
    }
}
