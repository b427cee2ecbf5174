//! Keeps the browser's address and the state in step.

use std::collections::VecDeque;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::{Address, View};
use crate::ui::browser::{fragment, window};
use crate::ui::state::{Action, State};

/// Safari throws after 100 writes in 30 s. A burst goes out at once; after it, writes are spaced.
const WINDOW_MS: f64 = 30_000.0;
const BURST: usize = 35;
const SPACING_MS: u32 = 600;

#[derive(Default)]
struct Writer {
    /// The fragment as it was last written or read.
    known: String,
    /// What the current history entry is about.
    entry: Option<(View, u64)>,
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

/// A new n or view adds a history entry; any other change replaces the current one.
#[hook]
pub fn use_history(state: &UseReducerHandle<State>) {
    let writer = use_mut_ref(|| Writer { known: fragment(), ..Writer::default() });

    use_effect_with((), {
        let (writer, dispatcher) = (writer.clone(), state.dispatcher());
        move |()| {
            // popstate comes at once, so Play cannot overwrite a followed link before it is read.
            let listeners = ["popstate", "hashchange"].map(|event| {
                let (writer, dispatcher) = (writer.clone(), dispatcher.clone());
                EventListener::new(&window(), event, move |_| {
                    let mut writer = writer.borrow_mut();
                    if writer.known != fragment() {
                        (writer.known, writer.unwritten) = (fragment(), None);
                        dispatcher.dispatch(Action::Arrive(fragment()));
                    }
                })
            });
            move || drop(listeners)
        }
    });

    use_effect_with(
        (state.address.clone(), state.has_just_arrived),
        move |(address, has_just_arrived): &(Address, bool)| {
            let mut this = writer.borrow_mut();
            let is_new_entry =
                this.entry.replace((address.view, address.n)) != Some((address.view, address.n));
            if *has_just_arrived {
                return;
            }
            if is_new_entry {
                this.flush();
                return this.write(&address.href(), true);
            }
            this.unwritten = Some(address.href());
            if this.is_within_burst() {
                this.flush();
            } else if this.timer.is_none() {
                let writer = writer.clone();
                this.timer = Some(Timeout::new(SPACING_MS, move || writer.borrow_mut().flush()));
            }
        },
    );
}
