//! Table's part of the address and of the reducer.

use super::fragment::{Reader, Writer};
use super::{Input, Offer, Problem, Subject, read_number};
use crate::orbits::Range;
use crate::orbits::limits::MAX_N;
use crate::text::export::Column;
use crate::text::read::quantity::Quantity;
use crate::text::read::range::read_range;
use crate::text::write::grouped;
use crate::worker::table::Selection;

const ORBITS: Quantity = Quantity::counting("the number of orbits", MAX_N);

fn column_keys() -> [(Column, &'static str); 4] {
    Column::ALL.map(|(column, key, ..)| (column, key))
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    SetRange(Range),
    SetAll(bool),
    SetOrbits(Option<u64>),
    SetOnlyEmpty(bool),
    /// By this column, or in reverse if the table is in its order already.
    Sort(Column),
}

pub(super) fn apply(table: &mut Selection, action: Action) {
    match action {
        Action::SetRange(range) => table.range = range,
        Action::SetAll(all) => table.all = all,
        Action::SetOrbits(orbits) => table.orbits = orbits,
        Action::SetOnlyEmpty(only) => table.only_empty_a_plus = only,
        Action::Sort(column) => {
            table.descending = table.sort == column && !table.descending;
            table.sort = column;
        }
    }
}

/// Makes the table have a row for n, unless its range or its filters are the reader's own.
pub(super) fn take_in(table: &mut Selection, subject: &Subject) {
    let hundred_of = |n: u64| {
        let before = (n - 1) / 100 * 100;
        Range::new(before + 1, before + 100).ok()
    };
    if let Some(radicand) = subject.radicand()
        && let Some(range) = hundred_of(radicand.n())
        && !table.is_filtered()
        && hundred_of(table.range.first()) == Some(table.range)
    {
        table.range = range;
        table.all |= !radicand.factors().is_square_free();
    }
}

pub fn typed_range(from: &str, to: &str) -> Result<super::Action, Problem> {
    let show = |range: Range| Action::SetRange(range).into();
    let offer = |range: Range| {
        let value = format!("{} to {}", grouped(range.first()), grouped(range.last()));
        Some(Offer::to_use(&value, show(range)))
    };
    read_range(from, to)
        .map(show)
        .map_err(|refusal| Problem::offering(Input::Range, refusal, offer))
}

/// An empty field lifts the filter.
pub fn typed_orbits(typed: &str) -> Result<super::Action, Problem> {
    if typed.trim().is_empty() {
        return Ok(Action::SetOrbits(None).into());
    }
    read_number(typed, Input::Orbits, ORBITS, |orbits| {
        Action::SetOrbits(Some(orbits)).into()
    })
}

pub(super) fn read(keys: &mut Reader, last_good: Range) -> Selection {
    let range = read_range(
        keys.get("from").as_deref().unwrap_or("1"),
        keys.get("to").as_deref().unwrap_or("100"),
    );
    Selection {
        range: keys.accept(range).unwrap_or(last_good),
        all: keys.flag("all"),
        orbits: keys.value("orbits", |typed| ORBITS.read(typed)),
        only_empty_a_plus: keys.flag("empty"),
        sort: keys.choice("sort", &column_keys()),
        descending: keys.flag("desc"),
    }
}

pub(super) fn write(table: Selection, keys: &mut Writer, is_on_show: bool) {
    let range = (is_on_show || table.range != Range::TABLE_2).then_some(table.range);
    keys.number("from", range.map(Range::first));
    keys.number("to", range.map(Range::last));
    keys.flag("all", table.all);
    keys.number("orbits", table.orbits);
    keys.flag("empty", table.only_empty_a_plus);
    keys.choice("sort", table.sort, &column_keys());
    keys.flag("desc", table.descending);
}
