//! The answer to Table's query, and how the counts stand modulo 4.

use yew::prelude::*;

use crate::text::write::{counted, grouped, listed};
use crate::ui::widgets::*;
use crate::worker::queries::Summary;
use crate::worker::table::{CongruenceCheck, Selection};

/// A `question` stands in place of the conclusions.
pub fn headline(selection: Selection, summary: Option<&Summary>, question: Option<Html>) -> Html {
    let rows = summary.map(|summary| summary.rows as u64);
    let rest = rest_of_sentence(selection, summary);
    let handle = summary.map(|summary| match summary.largest_n {
        Some(largest) => format!("{},{largest}", summary.rows),
        None => "0".to_owned(),
    });
    let modulo_4 = summary.map(|summary| congruence(&summary.congruence, selection.all));
    html! {
        <section class="answer" aria-label="The answer">
            // Keyed, so that the words of the answer take no other's place.
            <h2 class="sentence" key={rest.clone()}>
                <b data-testid={rows.map(|_| "found")} data-value={handle}>
                    { rows.map(|rows| symbols(grouped(rows))) }
                </b>
                { prose(&rest) }
            </h2>
            { question.unwrap_or_else(|| note(modulo_4.unwrap_or_default())) }
            { spoken(rows.map(|rows| grouped(rows) + &rest)) }
        </section>
    }
}

/// What follows the number of matches.
fn rest_of_sentence(selection: Selection, summary: Option<&Summary>) -> String {
    let kind = if selection.all {
        "$n$"
    } else {
        "[square-free](square-free) $n$"
    };
    let [first, last] = [selection.range.first(), selection.range.last()].map(grouped);
    let subject = format!("{kind} from {first} to {last}");
    let Some(summary) = summary else {
        return format!("The {subject} …");
    };
    let have = if summary.rows == 1 { "has" } else { "have" };
    let orbits = |amount: u64| {
        let s = if amount == 1 { "" } else { "s" };
        format!("{} [orbit{s}](orbit)", grouped(amount))
    };
    if !selection.is_filtered() {
        return match summary.rows {
            0 => format!(" {subject}. “More filters” has the others."),
            1 => format!(" {subject} has {}", orbits(summary.most_orbits)),
            _ => format!(
                " {subject} have at most {} each",
                orbits(summary.most_orbits)
            ),
        };
    }
    let empty = selection
        .only_empty_a_plus
        .then(|| "[no $y$-orbit](empty)".to_owned());
    let filters = listed(selection.orbits.map(orbits).into_iter().chain(empty));
    let largest = match summary.largest_n.map(grouped) {
        Some(n) if summary.rows == 1 => format!(" It is {n}."),
        Some(n) => format!(" The largest is {n}."),
        None => String::new(),
    };
    format!(" of the {subject} {have} {filters}.{largest}")
}

fn congruence(check: &CongruenceCheck, all: bool) -> String {
    let exceptions = check.checked - check.divisible;
    let named = check.first_exceptions.iter().map(|&n| grouped(n));
    let unnamed = exceptions - check.first_exceptions.len() as u64;
    let names = listed(named.chain((unnamed > 0).then(|| format!("{} more", grouped(unnamed)))));
    let rule = if all {
        ": the odd squares, and twice a square"
    } else {
        ""
    };
    let opening = "The counts [grow](growth) like $√(n)$, and each is a multiple of 4";
    match exceptions {
        _ if check.checked == 0 => String::new(),
        _ if check.violations > 0 => format!(
            "**The mod 4 check fails** for {}, so this program is at fault.",
            counted(check.violations, "value")
        ),
        0 => format!("{opening} in this range"),
        _ => format!("{opening}, except for $n =${names}{rule}"),
    }
}
