//! Keeps the browser's address and the state in step.

mod throttle;

use std::cell::RefCell;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use throttle::{PAUSE_MS, Throttle, Write};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Element;
use yew::prelude::*;

use super::browser::{address_tail, is_embedded, window};
use super::busy::Busy;
use super::listeners::{use_document_listener, use_window_listener};

/// What the address bar should show.
#[derive(PartialEq)]
pub struct Location {
    pub href: String,
    /// A new topic adds a history entry; any other change replaces the current one.
    pub topic: String,
    pub origin: Origin,
    /// Whether this is a later step in a run of small steps, which share one entry.
    pub continues_run: bool,
}

/// Who made the latest change to the address.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    /// It need not be written back.
    Browser,
    /// The page has put right an entry that the browser went to, and must not add another.
    Correction,
    Page,
}

impl Location {
    /// What to write, when the last location was about `old_topic`.
    pub fn write_after(&self, old_topic: &str) -> Option<Write> {
        (self.origin != Origin::Browser).then(|| Write {
            href: self.href.clone(),
            adds_entry: self.origin == Origin::Page
                && old_topic != self.topic
                && !self.continues_run,
        })
    }
}

/// An address that the reader has brought, by a link, by typing or by Back.
#[derive(Clone, Debug, PartialEq)]
pub struct Arrival {
    /// The query and the fragment.
    pub tail: String,
    /// Whether the page has been at this address before, as it has after Back or Forward.
    pub is_revisit: bool,
}

#[derive(Default)]
struct Writer {
    /// The query and the fragment as they were last written or read.
    current: String,
    /// The addresses of the entries that have been left.
    visited: Vec<String>,
    /// What the current history entry is about.
    topic: String,
    throttle: Throttle,
    /// Runs while a write waits, during which the page is not idle.
    timer: Option<(Timeout, Busy)>,
}

impl Writer {
    fn move_to(&mut self, tail: String) {
        self.visited
            .push(std::mem::replace(&mut self.current, tail));
    }

    fn write(&mut self, Write { href, adds_entry }: Write) {
        // A frame may forbid history; the page works on without it.
        let Ok(history) = window().history() else {
            return;
        };
        if adds_entry {
            drop(history.push_state_with_url(&JsValue::NULL, "", Some(&href)));
            self.move_to(address_tail());
        } else {
            drop(history.replace_state_with_url(&JsValue::NULL, "", Some(&href)));
            self.current = address_tail();
        }
    }

    /// `None` if the address bar shows what the page already knows.
    fn read(&mut self) -> Option<Arrival> {
        let tail = Some(address_tail()).filter(|tail| *tail != self.current)?;
        let is_revisit = self.visited.contains(&tail);
        self.throttle.forget_waiting();
        self.move_to(tail.clone());
        Some(Arrival { tail, is_revisit })
    }
}

/// Makes the writes that are due, and comes back for the rest.
fn flush(shared: &Rc<RefCell<Writer>>, is_urgent: bool) {
    let mut writer = shared.borrow_mut();
    // The browser has gone Back, and will say so next. What waits belongs to the entry it left.
    if address_tail() != writer.current {
        writer.throttle.forget_waiting();
    }
    for write in writer.throttle.take_due(js_sys::Date::now(), is_urgent) {
        writer.write(write);
    }
    let shared = shared.clone();
    let is_waiting = writer.throttle.is_waiting();
    let come_back = || Timeout::new(PAUSE_MS, move || flush(&shared, false));
    writer.timer = is_waiting.then(|| (come_back(), Busy::new()));
}

#[hook]
pub fn use_history(location: Location, on_arrive: Callback<Arrival>) {
    let writer = use_mut_ref(|| Writer {
        current: address_tail(),
        ..Writer::default()
    });

    let on_click = {
        let writer = writer.clone();
        on_arrive.filter_reform(move |event| follow_link(&writer, &event))
    };
    use_document_listener(
        "click",
        Callback::from(move |event| _ = on_click.emit(event)),
    );

    // popstate comes first, so Play cannot overwrite a followed link before it is read.
    let on_move = {
        let writer = writer.clone();
        let on_move = on_arrive.filter_reform(move |_| writer.borrow_mut().read());
        Callback::from(move |event: Event| _ = on_move.emit(event))
    };
    use_window_listener("popstate", on_move.clone());
    use_window_listener("hashchange", on_move);

    // A phone may discard a hidden tab, and then reopens it at its address.
    let on_hide = {
        let writer = writer.clone();
        Callback::from(move |_| flush(&writer, true))
    };
    use_document_listener("visibilitychange", on_hide.clone());
    use_window_listener("beforeunload", on_hide);

    // Yew may put the effect off, and the page is not idle until it has run.
    let busy = use_memo(location.href.clone(), |_| RefCell::new(Some(Busy::new())));
    use_effect_with(location, move |location| {
        show(&writer, location);
        busy.take();
    });
}

fn show(writer: &Rc<RefCell<Writer>>, location: &Location) {
    let old_topic = std::mem::replace(&mut writer.borrow_mut().topic, location.topic.clone());
    if let Some(mut write) = location.write_after(&old_topic) {
        write.adds_entry &= !is_embedded();
        writer.borrow_mut().throttle.ask(write, js_sys::Date::now());
        flush(writer, false);
    }
}

/// Writes what is waiting before a link leaves the entry. In a frame the page follows the link
/// itself, as the browser would add to the host's history, and then it returns the arrival.
fn follow_link(writer: &Rc<RefCell<Writer>>, event: &Event) -> Option<Arrival> {
    let href = own_link(event)?;
    if !is_embedded() {
        flush(writer, true);
        return None;
    }
    event.prevent_default();
    let tail = window().location().search().unwrap_or_default() + &href;
    writer.borrow_mut().throttle.ask(
        Write {
            href,
            adds_entry: false,
        },
        js_sys::Date::now(),
    );
    flush(writer, true);
    Some(Arrival {
        tail,
        is_revisit: false,
    })
}

/// The address within the page that a plain click leads to.
fn own_link(event: &Event) -> Option<String> {
    let click = event.dyn_ref::<MouseEvent>()?;
    if click.ctrl_key() || click.meta_key() || click.shift_key() {
        return None;
    }
    let target: Element = click.target()?.dyn_into().ok()?;
    target.closest("a[href^='#']").ok()??.get_attribute("href")
}
