//! The rows, windowed: only those near the scroll position are fetched and drawn.

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::window::{ROWS_DRAWN, Scroll};
use crate::orbits::Count;
use crate::text::export::Column;
use crate::text::write::grouped;
use crate::ui::platform::browser::window;
use crate::ui::platform::jobs::use_job;
use crate::ui::platform::memory::use_remembered;
use crate::ui::state::{Action, Dispatch, Links, table};
use crate::ui::widgets::*;
use crate::worker::queries::{Rows, RowsOf};
use crate::worker::table::Selection;

/// Where the reader is in a table.
#[derive(Clone, Copy, Default)]
struct Place {
    scroll: Scroll,
    /// How many rows it has.
    total: usize,
    /// How far the window was scrolled when a row was opened.
    page_top: Option<f64>,
    /// The row that was last brought into sight.
    marked: Option<usize>,
}

#[derive(PartialEq, Properties)]
pub struct RowWindowProps {
    /// Its row is marked.
    pub n: u128,
    /// Whether that row is left blank.
    pub is_hidden: bool,
    pub selection: Selection,
    pub links: Links,
    pub dispatch: Dispatch,
}

#[component]
pub fn RowWindow(props: &RowWindowProps) -> Html {
    let selection = props.selection;
    let scroller = use_node_ref();
    let place = use_remembered::<Place>(format!("table {selection:?}"));
    let Place { scroll, total, .. } = *place.borrow();
    let job = use_job(Some(RowsOf {
        selection,
        first: scroll.first_drawn(total),
        size: ROWS_DRAWN,
        marked: props.n,
    }));
    if let Some(rows) = job.answer() {
        place.borrow_mut().total = rows.total;
    }
    let marked = job
        .answer()
        .and_then(|rows| rows.marked)
        .filter(|_| selection == selection.by_n());
    let onscroll = use_kept_place(&scroller, place.clone(), job.answer().map(|_| selection));
    use_effect_with(
        (marked, job.current().is_some(), selection, scroller.clone()),
        move |(_, is_current, _, scroller)| {
            let mut place = place.borrow_mut();
            if let Some((index, scroller)) = marked.zip(scroller.cast::<Element>())
                && *is_current
                && place.marked.replace(index) != marked
                && let Some(top) = measure(&scroller).top_to_show(index, place.total)
            {
                scroller.set_scroll_top(top as i32);
            }
        },
    );
    html! {
        <>
            <div class="scroller" ref={scroller} onclick={onscroll.reform(Event::from)} {onscroll}>
                if let Some(rows) = job.answer() {
                    { track(props, rows, scroll) }
                }
            </div>
            if let Some(rows) = job.answer().filter(|rows| rows.counts.len() < rows.total) {
                <p class="note on-paper">{ text(which_are_printed(rows)) }</p>
            }
            { job_notice("Sorting the rows", &[job.status]) }
        </>
    }
}

/// Scrolls to `place` once the rows of a selection are `drawn`, and then keeps it up to date.
#[hook]
fn use_kept_place(
    scroller: &NodeRef,
    place: Rc<RefCell<Place>>,
    drawn: Option<Selection>,
) -> Callback<Event> {
    let kept = *place.borrow();
    use_effect_with((drawn, scroller.clone()), move |(drawn, scroller)| {
        if let Some(scroller) = scroller.cast::<Element>().filter(|_| drawn.is_some()) {
            scroller.set_scroll_top(kept.scroll.top as i32);
            if let Some(top) = kept.page_top {
                window().scroll_to_with_x_and_y(0.0, top);
            }
        }
    });
    let redraw = use_force_update();
    let scroller = scroller.clone();
    Callback::from(move |event: Event| {
        let Some(scroller) = scroller.cast().filter(|_| drawn.is_some()) else {
            return;
        };
        let mut place = place.borrow_mut();
        place.scroll = measure(&scroller);
        if event.type_() == "click" {
            place.page_top = window().scroll_y().ok();
        }
        redraw.force_update();
    })
}

fn which_are_printed(rows: &Rows) -> String {
    let numbers = [rows.first + 1, rows.first + rows.counts.len(), rows.total];
    let [first, last, total] = numbers.map(|number| grouped(number as u64));
    format!("These are rows {first} to {last} of {total}.")
}

fn measure(scroller: &Element) -> Scroll {
    // Rows are a whole number of pixels high, but far down the track they are measured inexactly.
    let row_height = match scroller.query_selector("tbody tr") {
        Ok(Some(row)) => row.get_bounding_client_rect().height().round().max(1.0),
        _ => Scroll::START.row_height,
    };
    Scroll {
        top: scroller.scroll_top().into(),
        visible_height: scroller.client_height().into(),
        row_height,
    }
}

fn track(props: &RowWindowProps, rows: &Rows, scroll: Scroll) -> Html {
    let height = scroll.track_height(rows.total);
    let offset = scroll.offset(rows.first, rows.total);
    let headings = Column::ALL.map(|(column, .., label)| heading(column, label, props));
    let numbered = (rows.first..).zip(&rows.counts);
    html! {
        <div class="track" style={height.map(|height| format!("height:{height:.0}px"))}>
            <table
                style={format!("margin-top:{offset:.0}px")}
                aria-rowcount={(rows.total + 1).to_string()}
            >
                <thead>
                    <tr aria-rowindex="1">{ for headings }</tr>
                </thead>
                <tbody>{ for numbered.map(|(index, &count)| row(props, index, count)) }</tbody>
            </table>
        </div>
    }
}

fn heading(column: Column, label: &str, props: &RowWindowProps) -> Html {
    let selection = props.selection;
    let order = if selection.descending {
        "descending"
    } else {
        "ascending"
    };
    let onclick = props.dispatch.on(table::Action::Sort(column));
    html! {
        <th scope="col" aria-sort={(selection.sort == column).then_some(order)}>
            <button
                type="button"
                aria-label={format!("Sort by {}", label.replace('$', ""))}
                {onclick}
            >
                { prose(label) }
            </button>
        </th>
    }
}

fn row(props: &RowWindowProps, index: usize, count: Count) -> Html {
    let href = props.links.opening(count.n());
    let open = props.dispatch.on(Action::Open(count.n()));
    // The link is left to the browser, so that it can be opened in a new tab.
    let is_marked = u128::from(count.n()) == props.n;
    let cell = |column: Column| {
        let value = if is_marked && props.is_hidden {
            "?".to_owned()
        } else {
            grouped(column.of(count))
        };
        html! { <td onclick={&open}>{ symbols(value) }</td> }
    };
    html! {
        <tr
            key={count.n()}
            aria-rowindex={(index + 2).to_string()}
            aria-current={is_marked.then_some("true")}
        >
            <td>
                <a {href}>{ symbols(grouped(count.n())) }</a>
            </td>
            { for Column::ALL[1..].iter().map(|&(column, ..)| cell(column)) }
        </tr>
    }
}
