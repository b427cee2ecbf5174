//! The browser: keys, clipboard, downloads, history and workers.

pub mod browser;
pub mod busy;
pub mod card;
mod control;
pub mod copying;
pub mod delay;
pub mod fit;
pub mod full_screen;
pub mod history;
pub mod jobs;
pub mod keys;
pub mod leaving;
pub mod listeners;
pub mod memory;
pub mod motion;
mod optional;
pub mod pinch;
pub mod policy;
pub mod printing;
pub mod scrolling;
pub mod second_tap;
pub mod size;
pub mod storage;
pub mod theme;
pub mod wake_lock;
