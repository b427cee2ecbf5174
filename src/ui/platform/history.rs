//! Keeps the browser's address and the state in step.

use std::collections::VecDeque;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::browser::{fragment, window};

/// Safari throws after 100 writes in 30 s. A burst goes out at once; after it, writes are spaced.
const WINDOW_MS: f64 = 30_000.0;
const BURST: usize = 35;
const SPACING_MS: u32 = 600;

#[derive(Default)]
struct Writer {
    /// The fragment as it was last written or read.
    known: String,
    /// What the current history entry is about.
    topic: Option<String>,
    recent: VecDeque<f64>,
    unwritten: Option<String>,
    timer: Option<Timeout>,
}

impl Writer {
    fn write(&mut self, href: &str, push: bool) {
        let written = window().history().and_then(|history| match push {
            true => history.push_state_with_url(&JsValue::NULL, "", Some(href)),
            false => history.replace_state_with_url(&JsValue::NULL, "", Some(href)),
        });
        // A frame may forbid history; the page works on without it.
        if written.is_ok() {
            self.known = fragment();
            self.recent.push_back(js_sys::Date::now());
        }
    }

    fn flush(&mut self) {
        self.timer = None;
        if let Some(href) = self.unwritten.take() {
            self.write(&href, false);
        }
    }

    fn is_within_burst(&mut self) -> bool {
        let now = js_sys::Date::now();
        self.recent.retain(|time| now - time < WINDOW_MS);
        self.recent.len() < BURST
    }
}

/// What the address bar should show.
#[derive(PartialEq)]
pub struct Location {
    pub href: String,
    /// A new topic adds a history entry; any other change replaces the current one.
    pub topic: String,
    /// Whether it came from the browser, and so need not be written back.
    pub has_just_arrived: bool,
}

/// `on_arrive` hears each fragment that the reader brings, by a link or by Back.
#[hook]
pub fn use_history(location: Location, on_arrive: Callback<String>) {
    let writer = use_mut_ref(|| Writer { known: fragment(), ..Writer::default() });

    use_effect_with((), {
        let writer = writer.clone();
        move |()| {
            // popstate comes at once, so Play cannot overwrite a followed link before it is read.
            let listeners = ["popstate", "hashchange"].map(|event| {
                let (writer, on_arrive) = (writer.clone(), on_arrive.clone());
                EventListener::new(&window(), event, move |_| {
                    let mut writer = writer.borrow_mut();
                    if writer.known != fragment() {
                        (writer.known, writer.unwritten) = (fragment(), None);
                        on_arrive.emit(fragment());
                    }
                })
            });
            move || drop(listeners)
        }
    });

    use_effect_with(location, move |Location { href, topic, has_just_arrived }| {
        let mut this = writer.borrow_mut();
        let is_new_entry = this.topic.replace(topic.clone()).as_ref() != Some(topic);
        if *has_just_arrived {
            return;
        }
        if is_new_entry {
            this.flush();
            return this.write(href, true);
        }
        this.unwritten = Some(href.clone());
        if this.is_within_burst() {
            this.flush();
        } else if this.timer.is_none() {
            let writer = writer.clone();
            this.timer = Some(Timeout::new(SPACING_MS, move || writer.borrow_mut().flush()));
        }
    });
}
